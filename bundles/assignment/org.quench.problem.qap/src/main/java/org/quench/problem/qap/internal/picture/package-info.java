@NullMarked
package org.quench.problem.qap.internal.picture;

import org.jspecify.annotations.NullMarked;
