/** The simple methods that others are measured against. docs/methods.md describes them. */
@NullMarked
package org.sagin.solver.internal.baseline;

import org.jspecify.annotations.NullMarked;
