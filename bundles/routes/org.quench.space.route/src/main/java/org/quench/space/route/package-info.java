/** Routes for a fleet: the places and vehicles, and a plan that a search can change. Not an API. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.quench.space.route;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
