@NullMarked
package org.quench.problem.qap.internal.result;

import org.jspecify.annotations.NullMarked;
