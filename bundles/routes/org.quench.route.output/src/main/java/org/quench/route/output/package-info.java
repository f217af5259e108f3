/** Routes for a dispatcher: the drivers' sheets, written and read back, and the map. Not an API. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.quench.route.output;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
