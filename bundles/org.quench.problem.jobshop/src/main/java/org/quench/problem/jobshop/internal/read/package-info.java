@NullMarked
package org.quench.problem.jobshop.internal.read;

import org.jspecify.annotations.NullMarked;
