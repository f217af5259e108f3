@NullMarked
package org.quench.operator.plantpath.internal.window;

import org.jspecify.annotations.NullMarked;
