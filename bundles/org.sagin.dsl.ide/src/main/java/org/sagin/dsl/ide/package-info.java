/**
 * Editor services for the workbench and the language server alike. Start at {@link
 * org.sagin.dsl.ide.Draft}.
 */
@NullMarked
package org.sagin.dsl.ide;

import org.jspecify.annotations.NullMarked;
