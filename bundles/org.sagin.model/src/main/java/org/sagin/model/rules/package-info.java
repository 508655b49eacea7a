/** The rules that EMF's validation applies to the generated models. */
@NullMarked
package org.sagin.model.rules;

import org.jspecify.annotations.NullMarked;
