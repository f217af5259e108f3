/** The base for a problem of hard and soft rules over a grid of choices, such as a roster. */
@Export
@Version("0.1.0")
@NullMarked
package org.quench.rules;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
