/**
 * Other people's files, read into the network's values. Start at {@link Orbits}, {@link Flights},
 * {@link Sites} and {@link Airports}. A file's format is told from its content.
 */
@NullMarked
package org.sagin.formats;

import org.jspecify.annotations.NullMarked;
