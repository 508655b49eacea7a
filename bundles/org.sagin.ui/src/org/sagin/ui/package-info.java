/** What the parts of the workbench share: the perspective, icons and the scenario at hand. */
@NullMarked
package org.sagin.ui;

import org.jspecify.annotations.NullMarked;
