@NullMarked
package org.quench.problem.flowshop.internal;

import org.jspecify.annotations.NullMarked;
