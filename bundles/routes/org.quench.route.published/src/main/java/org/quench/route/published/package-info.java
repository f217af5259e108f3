/**
 * The routing files that researchers publish: VRPLIB's, Solomon's, Li and Lim's, and their
 * solutions. Not an API.
 */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.quench.route.published;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
