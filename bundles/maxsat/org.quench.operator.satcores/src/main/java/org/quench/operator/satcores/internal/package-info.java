@NullMarked
package org.quench.operator.satcores.internal;

import org.jspecify.annotations.NullMarked;
