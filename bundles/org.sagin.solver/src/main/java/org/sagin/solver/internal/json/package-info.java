/** The stored forms of slot problems and plans. */
@NullMarked
package org.sagin.solver.internal.json;

import org.jspecify.annotations.NullMarked;
