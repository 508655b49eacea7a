/** A slot problem in, a plan out. All quantities are SI. Start at {@link Solver}. */
@NullMarked
package org.sagin.solver;

import org.jspecify.annotations.NullMarked;
