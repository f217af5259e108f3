@NullMarked
package org.quench.problem.routing.internal.bound;

import org.jspecify.annotations.NullMarked;
