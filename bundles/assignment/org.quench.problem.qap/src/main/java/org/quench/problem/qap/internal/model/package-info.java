@NullMarked
package org.quench.problem.qap.internal.model;

import org.jspecify.annotations.NullMarked;
