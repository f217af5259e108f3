@NullMarked
package org.quench.report.internal.pdf;

import org.jspecify.annotations.NullMarked;
