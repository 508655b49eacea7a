/** Numbers and tables as text that is the same in every locale. */
@NullMarked
package org.sagin.report.text;

import org.jspecify.annotations.NullMarked;
