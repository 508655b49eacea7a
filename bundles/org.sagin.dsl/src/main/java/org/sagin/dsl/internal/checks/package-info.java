/** The checks that need only the text, one class a topic. */
@NullMarked
package org.sagin.dsl.internal.checks;

import org.jspecify.annotations.NullMarked;
