package org.sagin.formats.internal.rows;

import org.sagin.formats.internal.text.Unit;

/**
 * A recognised column or key.
 *
 * @param name the vocabulary's spelling of it
 * @param rank of several columns for one field, the lowest that has a value counts
 */
public record Column(Field field, String name, int rank, Unit unit) {
  static final Column PART = new Column(Field.PART, "", 0, Unit.UNSTATED);

  Column in(Unit stated) {
    return new Column(field, name, rank, stated);
  }
}
