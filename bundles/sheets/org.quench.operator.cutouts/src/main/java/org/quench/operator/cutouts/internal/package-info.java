@NullMarked
package org.quench.operator.cutouts.internal;

import org.jspecify.annotations.NullMarked;
