@NullMarked
package org.quench.operator.routebuilding.internal;

import org.jspecify.annotations.NullMarked;
