@NullMarked
package org.quench.operator.general.internal;

import org.jspecify.annotations.NullMarked;
