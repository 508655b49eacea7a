package org.sagin.report.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * A CSV table in UTF-8, written cell by cell. Text that a spreadsheet would take for a formula gets
 * a leading apostrophe, while numbers stay numbers, negative ones too.
 */
public final class CsvTable implements Closeable {
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private final CsvWriter writer;
  private final String[] row;
  private int column;

  /** Starts a table with this header, such as {@code slot,time}. Closing it closes the stream. */
  public CsvTable(OutputStream stream, String header) throws IOException {
    writer =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .bufferSize(1 << 16)
            .build(stream, StandardCharsets.UTF_8);
    row = header.split(",", -1);
    endRow();
  }

  public CsvTable text(String text) {
    return cell(looksLikeFormula(text) ? "'" + text : text);
  }

  public CsvTable whole(long number) {
    return cell(Long.toString(number));
  }

  /** A number, or an empty cell for NaN. */
  public CsvTable number(double number) {
    return cell(Double.isFinite(number) ? Decimal.significant(number, Decimal.DIGITS) : "");
  }

  /** Writes the row, which must have a cell for each column. */
  public void endRow() throws IOException {
    column = 0;
    try {
      writer.writeRecord(row);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private CsvTable cell(String content) {
    row[column++] = content;
    return this;
  }

  private static boolean looksLikeFormula(String text) {
    for (int i = 0; i < text.length(); i++) {
      char first = text.charAt(i);
      if (first > ' ') {
        return FORMULA_STARTS.indexOf(first) >= 0;
      }
    }
    return false;
  }
}
