/** Running totals over slots, in memory that does not grow with their number. */
@NullMarked
package org.sagin.report.internal.tally;

import org.jspecify.annotations.NullMarked;
