@NullMarked
package org.quench.algorithm.rr.internal;

import org.jspecify.annotations.NullMarked;
