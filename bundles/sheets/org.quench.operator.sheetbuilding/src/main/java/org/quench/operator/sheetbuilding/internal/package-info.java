@NullMarked
package org.quench.operator.sheetbuilding.internal;

import org.jspecify.annotations.NullMarked;
