/** Variables that each take one of several values, and the moves that operators report on them. */
@Export
@Version("0.1.0")
@NullMarked
package org.quench.space.choices;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
