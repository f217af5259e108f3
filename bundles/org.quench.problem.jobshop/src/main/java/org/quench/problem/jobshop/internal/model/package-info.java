@NullMarked
package org.quench.problem.jobshop.internal.model;

import org.jspecify.annotations.NullMarked;
