/** The sections of a run's report, each made from the run's tally. */
@NullMarked
package org.sagin.report.internal.section;

import org.jspecify.annotations.NullMarked;
