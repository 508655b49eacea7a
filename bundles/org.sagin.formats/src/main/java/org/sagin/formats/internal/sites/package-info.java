/** Named points: ground sites and airports. */
@NullMarked
package org.sagin.formats.internal.sites;

import org.jspecify.annotations.NullMarked;
