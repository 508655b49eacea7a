/** Reads half-typed text by the Xtext grammar, and never gives up on it. */
@NullMarked
package org.sagin.dsl.ide.internal;

import org.jspecify.annotations.NullMarked;
