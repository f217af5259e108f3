@NullMarked
package org.quench.problem.jobshop.internal.chart;

import org.jspecify.annotations.NullMarked;
