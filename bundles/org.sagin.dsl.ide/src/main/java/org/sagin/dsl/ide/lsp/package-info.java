/** The editor services over the Language Server Protocol. No class here knows the language. */
@NullMarked
package org.sagin.dsl.ide.lsp;

import org.jspecify.annotations.NullMarked;
