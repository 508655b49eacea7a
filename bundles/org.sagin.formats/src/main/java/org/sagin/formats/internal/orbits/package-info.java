/** Element sets from TLE and OMM. */
@NullMarked
package org.sagin.formats.internal.orbits;

import org.jspecify.annotations.NullMarked;
