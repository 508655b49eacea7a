/** Editing services, written once for the workbench and the language server. */
@NullMarked
package org.sagin.dsl.ide;

import org.jspecify.annotations.NullMarked;
