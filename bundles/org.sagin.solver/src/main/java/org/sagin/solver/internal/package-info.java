/** What all methods share: the routing rule, an allocation, and the step from it to a plan. */
@NullMarked
package org.sagin.solver.internal;

import org.jspecify.annotations.NullMarked;
