package org.sagin.formats.internal.rows;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sagin.formats.ImportException;
import org.sagin.formats.Limits;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Source;
import org.sagin.formats.internal.text.Words;

/**
 * Where a table starts. Its header is the first line that names what the reader needs, under any
 * separator, so that titles and notes above it do no harm.
 *
 * @param linesAbove the lines before the first row of data, the header among them
 */
record Header(char separator, List<String> names, int linesAbove) {
  private static final int LINES_TRIED = 200;
  private static final String SEPARATORS = ",;\t|";

  static Header find(Source source, RowSink sink) {
    List<String> lines = source.head().lines().limit(LINES_TRIED).toList();
    int nearest = -1;
    int mostFields = -1;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      for (int s = 0; s < SEPARATORS.length() && !line.isBlank(); s++) {
        char separator = SEPARATORS.charAt(s);
        List<String> cells = split(line, separator);
        Set<Field> fields = fields(cells, sink);
        if (sink.suffices(fields)) {
          noteAbove(source, lines.subList(0, i));
          return new Header(separator, cells, i + 1);
        }
        List<String> known = sink.namesOfHeaderless(cells);
        if (!known.isEmpty()) {
          int first = i;
          while (first > 0 && split(lines.get(first - 1), separator).size() == cells.size()) {
            first--;
          }
          noteAbove(source, lines.subList(0, first));
          return new Header(separator, known, first);
        }
        if (fields.size() > mostFields) {
          mostFields = fields.size();
          nearest = i;
        }
      }
    }
    throw notFound(source, sink, nearest + 1, nearest < 0 ? "" : lines.get(nearest));
  }

  private static void noteAbove(Source source, List<String> lines) {
    long count = lines.stream().filter(line -> !Words.key(line).isEmpty()).count();
    if (count > 0) {
      source
          .ledger()
          .note("passed over " + Ledger.count(count, "line", "lines") + " above the table");
    }
  }

  /** A tolerant CSV parser: a row's faults are judged later, one row at a time. */
  static CsvReader.CsvReaderBuilder parser(char separator, String sample) {
    // FastCSV tolerates either spaces before a quote or text after one, but not both.
    boolean spaced = separator != '\t' && sample.contains(separator + " \"");
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(spaced)
        .allowExtraCharsAfterClosingQuote(!spaced)
        .maxBufferSize(Limits.LINE_CHARACTERS);
  }

  private static List<String> split(String line, char separator) {
    if (line.indexOf(separator) < 0 || line.chars().filter(c -> c == separator).count() > 9999) {
      return List.of(line);
    }
    try {
      return parser(separator, line).ofSingleCsvRecord(line).getFields();
    } catch (CsvParseException noRow) {
      return List.of(line);
    }
  }

  private static Set<Field> fields(List<String> names, RowSink sink) {
    Set<Field> fields = EnumSet.noneOf(Field.class);
    for (String name : names) {
      Column column = sink.vocabulary().find(name);
      if (column != null) {
        fields.add(column.field());
      }
    }
    return fields;
  }

  private static ImportException notFound(Source source, RowSink sink, int line, String text) {
    return source.fault(
        line,
        "unknown-format",
        "no line names the columns of a table, which needs "
            + sink.needs()
            + "; the nearest is "
            + Ledger.quote(text),
        "add or rename the header's columns, or check that this is the right file");
  }
}
