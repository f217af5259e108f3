@NullMarked
package org.quench.operator.bothends.internal;

import org.jspecify.annotations.NullMarked;
