/** From bytes to clean text, numbers and times, however the file was saved. */
@NullMarked
package org.sagin.formats.internal.text;

import org.jspecify.annotations.NullMarked;
