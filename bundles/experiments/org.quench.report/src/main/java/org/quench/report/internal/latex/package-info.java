@NullMarked
package org.quench.report.internal.latex;

import org.jspecify.annotations.NullMarked;
