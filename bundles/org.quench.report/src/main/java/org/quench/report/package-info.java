/** Turns logs into tables, tests and plots. */
@Export
@Version("0.1.0")
@NullMarked
package org.quench.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
