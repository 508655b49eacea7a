/** The network for other tools: CZML for Cesium, and GeoJSON for maps. */
@NullMarked
package org.sagin.report.geo;

import org.jspecify.annotations.NullMarked;
