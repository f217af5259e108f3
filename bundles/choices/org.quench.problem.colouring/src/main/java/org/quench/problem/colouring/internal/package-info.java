@NullMarked
package org.quench.problem.colouring.internal;

import org.jspecify.annotations.NullMarked;
