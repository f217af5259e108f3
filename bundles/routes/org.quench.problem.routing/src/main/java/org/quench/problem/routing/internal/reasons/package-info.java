@NullMarked
package org.quench.problem.routing.internal.reasons;

import org.jspecify.annotations.NullMarked;
