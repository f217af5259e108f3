/** The keywords and sections of TSPLIB's format, which VRPLIB's extends. Not an API. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.quench.tsplib;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
