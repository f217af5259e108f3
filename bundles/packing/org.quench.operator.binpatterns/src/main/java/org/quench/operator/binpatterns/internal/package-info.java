@NullMarked
package org.quench.operator.binpatterns.internal;

import org.jspecify.annotations.NullMarked;
