@NullMarked
package org.quench.operator.strings.internal;

import org.jspecify.annotations.NullMarked;
