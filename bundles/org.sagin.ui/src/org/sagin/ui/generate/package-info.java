/** The commands that write results, and the editor that shows a report. */
@NullMarked
package org.sagin.ui.generate;

import org.jspecify.annotations.NullMarked;
