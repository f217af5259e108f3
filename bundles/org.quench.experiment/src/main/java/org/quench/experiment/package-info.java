/** Plans, runs, resumes and tunes experiments. */
@Export
@Version("0.1.0")
@NullMarked
package org.quench.experiment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
