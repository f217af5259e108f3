/**
 * Rectangles on sheets: the parts and the stock, and a plan that a search can change. Not an API.
 */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.quench.space.sheet;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
