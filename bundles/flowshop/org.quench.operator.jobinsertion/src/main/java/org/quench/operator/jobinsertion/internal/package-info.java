@NullMarked
package org.quench.operator.jobinsertion.internal;

import org.jspecify.annotations.NullMarked;
