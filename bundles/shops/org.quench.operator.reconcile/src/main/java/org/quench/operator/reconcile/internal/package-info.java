@NullMarked
package org.quench.operator.reconcile.internal;

import org.jspecify.annotations.NullMarked;
