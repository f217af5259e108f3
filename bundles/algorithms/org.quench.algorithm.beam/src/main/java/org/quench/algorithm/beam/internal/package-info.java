@NullMarked
package org.quench.algorithm.beam.internal;

import org.jspecify.annotations.NullMarked;
