/** Coastlines and great circles in degrees, cut so that they can be drawn on a flat world map. */
@NullMarked
package org.sagin.report.map;

import org.jspecify.annotations.NullMarked;
