@NullMarked
package org.quench.operator.choices.internal;

import org.jspecify.annotations.NullMarked;
