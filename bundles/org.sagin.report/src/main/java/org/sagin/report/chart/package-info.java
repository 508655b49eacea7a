/** Charts as plain SVG, for the report and for print. They need no fonts, display or script. */
@NullMarked
package org.sagin.report.chart;

import org.jspecify.annotations.NullMarked;
