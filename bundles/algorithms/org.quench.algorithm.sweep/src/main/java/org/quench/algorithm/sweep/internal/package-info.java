@NullMarked
package org.quench.algorithm.sweep.internal;

import org.jspecify.annotations.NullMarked;
