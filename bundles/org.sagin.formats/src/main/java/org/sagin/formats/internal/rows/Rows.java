package org.sagin.formats.internal.rows;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Numbers;
import org.sagin.formats.internal.text.Source;
import org.sagin.formats.internal.text.Times;

/** One file's stream of rows to a sink, with what the file has shown of its spelling so far. */
public final class Rows {
  private static final int REMEMBERED_NAMES = 4096;

  /** What to take from a map file, which may hold both. */
  public enum Wanted {
    POINTS,
    TRACKS
  }

  private final Source source;
  private final RowSink sink;
  private final Numbers numbers = new Numbers(this::doubt);

  /** A pair such as "33.9,-118.4" is text to a spreadsheet, and says nothing of its numbers. */
  private final Numbers pairs = new Numbers(this::doubt);

  private final Times times;
  private final Map<String, Optional<Column>> columns = new HashMap<>();
  private final Set<String> seen = new HashSet<>();

  public Rows(Source source, RowSink sink) {
    this.source = source;
    this.sink = sink;
    this.times = new Times(source, numbers);
    if (source.syntax() != Source.Syntax.LINES) {
      numbers.presumePoint();
    }
  }

  /** Reads a table or a JSON file, and names its format. */
  public String readRecords() throws IOException {
    if (source.syntax() == Source.Syntax.JSON) {
      return new JsonRows(this).read();
    }
    return new TableRows(this).read();
  }

  /** Reads a table, JSON, KML or GPX file, and names its format. */
  public String readPlaces(Wanted wanted) throws IOException {
    if (source.syntax() != Source.Syntax.XML) {
      return readRecords();
    }
    String root = Xml.root(source);
    if (root.equals("gpx")) {
      Xml.walk(source, new GpxRows(this, wanted == Wanted.TRACKS));
      return "GPX";
    }
    if (root.equals("kml") || root.equals("document")) {
      Xml.walk(source, new KmlRows(this, wanted == Wanted.TRACKS));
      return "KML";
    }
    throw source.fault(
        1,
        "unknown-format",
        "this XML file is neither KML nor GPX: its root is " + Ledger.quote(root),
        "check that this is the right file");
  }

  /** A new, empty row that starts on this line. */
  public Row start(long line) {
    return new Row(this, line, null);
  }

  /** Hands a row to the sink, counting it if it is faulty. */
  public void deliver(Row row) {
    try {
      sink.accept(row);
    } catch (BadRecord fault) {
      source.ledger().reject(fault, row.line());
    }
  }

  /** Whether the file has columns of all these names, which tells its publisher. */
  public boolean saw(String... names) {
    return seen.containsAll(Set.of(names));
  }

  @Nullable Column column(String name) {
    Optional<Column> column = columns.get(name);
    if (column == null) {
      column = Optional.ofNullable(sink.vocabulary().find(name));
      column.ifPresent(found -> seen.add(found.name()));
      if (columns.size() < REMEMBERED_NAMES) {
        columns.put(name, column);
      }
    }
    return column.orElse(null);
  }

  Source source() {
    return source;
  }

  RowSink sink() {
    return sink;
  }

  Numbers numbers() {
    return numbers;
  }

  Numbers pairs() {
    return pairs;
  }

  private void doubt(String cell) {
    source
        .ledger()
        .guess(
            "thousands",
            "numbers such as "
                + Ledger.quote(cell)
                + " were read as thousands; if that is a decimal mark, write them with one more digit");
  }

  Times times() {
    return times;
  }
}
