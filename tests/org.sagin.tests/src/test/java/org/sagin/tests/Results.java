package org.sagin.tests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a folder of results as a user's script would. */
record Results(Path folder) {
  static final ObjectMapper JSON = new ObjectMapper();

  /** A table's row, by the names of its columns. */
  record Row(NamedCsvRecord cells) {
    String text(String column) {
      return cells.getField(column);
    }

    double number(String column) {
      return Double.parseDouble(text(column));
    }

    boolean is(String column, Object value) {
      return text(column).equals(value.toString());
    }
  }

  List<Row> rows(String name) throws IOException {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve(name))) {
      return csv.stream().map(Row::new).toList();
    }
  }

  List<Row> rows(String name, int slot) throws IOException {
    return rows(name).stream().filter(row -> row.is("slot", slot)).toList();
  }

  List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  JsonNode json(String name) throws IOException {
    return JSON.readTree(folder.resolve(name).toFile());
  }

  /** The text of each file whose name matches, hidden ones too, but none in a folder below. */
  Map<String, String> texts(String pattern) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (file.getFileName().toString().matches(pattern)) {
          texts.put(file.getFileName().toString(), Files.readString(file));
        }
      }
    }
    return texts;
  }
}
