/** The optimal method. docs/solver.md derives it. */
@NullMarked
package org.sagin.solver.internal.optimal;

import org.jspecify.annotations.NullMarked;
