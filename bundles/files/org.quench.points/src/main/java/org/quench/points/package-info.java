/** Finds and reads the coordinates in a table of places. Not an API. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.quench.points;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
