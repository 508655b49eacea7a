/** A report as one HTML file that needs no network. All text goes in escaped. */
@NullMarked
package org.sagin.report.page;

import org.jspecify.annotations.NullMarked;
