@NullMarked
package org.quench.operator.sequence.internal;

import org.jspecify.annotations.NullMarked;
