/** The workings behind the language's public types. */
@NullMarked
package org.sagin.dsl.internal;

import org.jspecify.annotations.NullMarked;
