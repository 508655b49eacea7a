package org.sagin.formats.internal.rows;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.ImportException;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Source;
import org.sagin.formats.internal.text.Unit;
import org.sagin.formats.internal.text.Words;

/** The rows of a table whose cells are parted by commas, semicolons, tabs or bars. */
final class TableRows {

  private static final Set<String> TOTALS = Set.of("Total", "TOTAL", "Totals", "Sum", "Summe");

  private final Rows rows;
  private final Source source;
  private final Header header;
  private final @Nullable Column[] columns;
  private boolean first = true;
  private long fullRows;
  private long shortRows;
  private long lastShortLine;

  TableRows(Rows rows) {
    this.rows = rows;
    this.source = rows.source();
    this.header = Header.find(source, rows.sink());
    this.columns = header.names().stream().map(rows::column).toArray(Column[]::new);
  }

  String read() throws IOException {
    if (header.separator() == ',') {
      rows.numbers().presumePoint();
    }
    Reader text = new BufferedReader(source.open());
    for (int skipped = 0, c = 0; skipped < header.linesAbove() && c >= 0; ) {
      c = text.read();
      skipped += c == '\n' ? 1 : 0;
    }
    long line = header.linesAbove();

    try (var table = Header.parser(header.separator(), source.head()).ofCsvRecord(text)) {
      for (CsvRecord record : table) {
        line = header.linesAbove() + record.getStartingLineNumber();
        take(record.getFields(), line);
      }
    } catch (CsvParseException e) {
      if (e.getCause() instanceof ImportException below) {
        throw below;
      }
      throw source.fault(
          line + 1,
          "malformed-table",
          "a row from here on is past the limit of a million characters, or its quotes do not pair",
          "look for a quote that is never closed");
    }
    if (lastShortLine == line && shortRows == 1 && fullRows > 2) {
      source
          .ledger()
          .guess(
              "cut",
              "the last row (line "
                  + line
                  + ") has fewer cells than all the others, so the file may be cut short");
    }
    return "CSV";
  }

  private void take(List<String> cells, long line) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isBlank()) {
      width--;
    }
    if (isEmpty(cells) || (first && takeUnits(cells))) {
      return;
    }
    first = false;
    for (String cell : cells) {
      checkQuotes(cell, line);
    }
    if (cells.get(0).startsWith("#") && width < columns.length) {
      source.ledger().skip("marked as a comment", line, 1);
    } else if (TOTALS.contains(cells.get(0))) {
      source.ledger().skip("giving totals", line, 1);
    } else if (cells.equals(header.names())) {
      source.ledger().skip("repeating the header", line, 1);
    } else if (width > columns.length) {
      String separator = String.valueOf(header.separator());
      source
          .ledger()
          .reject(
              new BadRecord("with more cells than the header", String.join(separator, cells)),
              line);
    } else {
      if (cells.size() < columns.length) {
        shortRows++;
        lastShortLine = line;
      } else {
        fullRows++;
      }
      Row row = rows.start(line);
      for (int i = 0; i < columns.length; i++) {
        row.put(columns[i], i < width ? cells.get(i) : "");
      }
      rows.deliver(row);
    }
  }

  private static boolean isEmpty(List<String> cells) {
    for (String cell : cells) {
      if (!Words.isNothing(cell.strip())) {
        return false;
      }
    }
    return true;
  }

  /** Takes a row of units below the header, if that is what this is. */
  private boolean takeUnits(List<String> cells) {
    if (cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))) {
      return false;
    }
    boolean found = false;
    for (int i = 0; i < Math.min(cells.size(), columns.length); i++) {
      Unit unit = Unit.spelled(Words.key(cells.get(i)));
      Column column = columns[i];
      if (unit != null && column != null) {
        columns[i] = column.in(unit);
        found = true;
      }
    }
    first = !found;
    return found;
  }

  /** A stray quote makes one cell of the rows that follow, which would vanish without a word. */
  private void checkQuotes(String cell, long line) {
    int lineEnd = cell.indexOf('\n');
    if (lineEnd >= 0
        && cell.substring(lineEnd)
            .lines()
            .anyMatch(
                rest ->
                    rest.chars().filter(c -> c == header.separator()).count()
                        >= columns.length - 1)) {
      throw source.fault(
          line,
          "malformed-table",
          "a quote in this row is not closed, and swallows the rows that follow",
          "close it or remove it");
    }
  }
}
