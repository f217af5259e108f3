@NullMarked
package org.quench.benchmarks;

import org.jspecify.annotations.NullMarked;
