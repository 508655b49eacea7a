package org.sagin.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sagin.report.text.Words;

/** A table that the reader can sort. A long one shows its first rows, and can be searched. */
public final class Table {
  private static final int SHOWN_AT_FIRST = 12;

  /** Folding away fewer rows than this would save no room. */
  private static final int LEAST_FOLDED = 5;

  private final List<String> headers;
  private final List<List<Cell>> rows = new ArrayList<>();
  private boolean folds = true;

  public Table(List<String> headers) {
    this.headers = List.copyOf(headers);
  }

  public Table(String... headers) {
    this(List.of(headers));
  }

  public Table row(List<Cell> cells) {
    if (cells.size() != headers.size()) {
      throw new IllegalArgumentException(cells.size() + " cells for " + headers);
    }
    rows.add(List.copyOf(cells));
    return this;
  }

  public Table row(Cell... cells) {
    return row(List.of(cells));
  }

  /** Shows all rows from the start, however many. */
  public Table unfolded() {
    folds = false;
    return this;
  }

  Map<String, Object> model() {
    boolean folded = folds && rows.size() >= SHOWN_AT_FIRST + LEAST_FOLDED;
    List<Map<String, Object>> columns = new ArrayList<>();
    for (String header : headers) {
      boolean numeric = !rows.isEmpty() && rows.get(0).get(columns.size()).isNumeric();
      columns.add(Map.of("text", header, "numeric", numeric));
    }
    List<Map<String, Object>> body = new ArrayList<>();
    for (List<Cell> row : rows) {
      body.add(
          Map.of(
              "hidden",
              folded && body.size() >= SHOWN_AT_FIRST,
              "cells",
              row.stream().map(Cell::model).toList()));
    }
    return Map.of(
        "columns", columns,
        "rows", body,
        "folded", folded,
        "shown", SHOWN_AT_FIRST,
        "count", Words.count(rows.size()));
  }
}
