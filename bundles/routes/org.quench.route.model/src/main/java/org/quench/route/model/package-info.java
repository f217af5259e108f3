/** A routing instance with its user's names, units and rows. Not an API. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.quench.route.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
