@NullMarked
package org.quench.problem.routing.internal;

import org.jspecify.annotations.NullMarked;
