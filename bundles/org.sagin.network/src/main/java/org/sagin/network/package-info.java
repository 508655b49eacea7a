/**
 * The world that is planned, in immutable values: SI units, radians and linear ratios. Build a
 * {@link World}, then plan its slots with a {@link SlotPlanner}.
 */
@NullMarked
package org.sagin.network;

import org.jspecify.annotations.NullMarked;
