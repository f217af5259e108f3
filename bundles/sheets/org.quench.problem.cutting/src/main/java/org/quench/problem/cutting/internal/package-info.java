@NullMarked
package org.quench.problem.cutting.internal;

import org.jspecify.annotations.NullMarked;
