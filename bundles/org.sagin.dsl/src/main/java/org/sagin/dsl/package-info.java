/** The scenario language: its grammar, its parser and the problems that it reports. */
@NullMarked
package org.sagin.dsl;

import org.jspecify.annotations.NullMarked;
