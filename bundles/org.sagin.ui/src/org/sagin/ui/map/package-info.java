/** One planned slot as a drawing on a world map. Nothing here needs a display. */
@NullMarked
package org.sagin.ui.map;

import org.jspecify.annotations.NullMarked;
