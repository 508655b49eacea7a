/** From tables, JSON, KML and GPX to rows of named fields, which the readers interpret. */
@NullMarked
package org.sagin.formats.internal.rows;

import org.jspecify.annotations.NullMarked;
