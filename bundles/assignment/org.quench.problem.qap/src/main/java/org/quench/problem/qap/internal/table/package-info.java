@NullMarked
package org.quench.problem.qap.internal.table;

import org.jspecify.annotations.NullMarked;
