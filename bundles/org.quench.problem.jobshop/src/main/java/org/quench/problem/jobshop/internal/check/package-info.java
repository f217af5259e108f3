@NullMarked
package org.quench.problem.jobshop.internal.check;

import org.jspecify.annotations.NullMarked;
