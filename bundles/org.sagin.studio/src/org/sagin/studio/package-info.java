/** What the stand-alone product adds to the feature. */
@NullMarked
package org.sagin.studio;

import org.jspecify.annotations.NullMarked;
