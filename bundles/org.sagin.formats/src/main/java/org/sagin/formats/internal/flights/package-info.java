/** Tracks, traffic snapshots and schedules. */
@NullMarked
package org.sagin.formats.internal.flights;

import org.jspecify.annotations.NullMarked;
