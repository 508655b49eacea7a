/**
 * The Sirius viewpoint. {@code description/sagin.odesign} calls the public methods of the service
 * classes by name. Nothing here is compiled against Sirius.
 */
@NullMarked
package org.sagin.design;

import org.jspecify.annotations.NullMarked;
