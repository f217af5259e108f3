@NullMarked
package org.quench.operator.colouring.internal;

import org.jspecify.annotations.NullMarked;
