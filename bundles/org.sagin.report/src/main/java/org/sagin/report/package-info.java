/** Results as CSV, JSON and HTML, written as they stream in, and published whole or not at all. */
@NullMarked
package org.sagin.report;

import org.jspecify.annotations.NullMarked;
