/** The Network view: it follows the active scenario, and plans its slots on demand. */
@NullMarked
package org.sagin.ui.network;

import org.jspecify.annotations.NullMarked;
