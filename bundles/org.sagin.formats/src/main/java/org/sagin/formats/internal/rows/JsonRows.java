package org.sagin.formats.internal.rows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.ImportException;
import org.sagin.formats.Limits;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Source;

/**
 * The records of a JSON file, or of JSON lines, wherever they are nested. A record is an object
 * with the keys that the reader needs, or an array in a list whose columns are known. It can see
 * the values of the objects around it, such as a snapshot's time.
 */
final class JsonRows {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.DEPTH)
                  .maxStringLength(Limits.LINE_CHARACTERS)
                  .build())
          .build();

  /** Keys whose object is a part of its record, and not a record of its own. */
  private static final Set<String> PARTS =
      Set.of(
          "geometry",
          "properties",
          "attributes",
          "location",
          "position",
          "coordinates",
          "coords",
          "geo",
          "altitude",
          "speed");

  private static final List<String> POINT = List.of("longitude", "latitude", "altitude_m");
  private static final int MOST_COLUMNS = 1000;

  private final Rows rows;
  private final Source source;
  private final JsonParser json;

  /** The names of the columns of {@code data}, as pandas writes them. */
  private final List<String> columnNames = new ArrayList<>();

  /** Listed objects that are no record. They count as skipped unless they are part of one. */
  private final List<Long> strayLines = new ArrayList<>();

  private long strays;
  private long records;
  private String format = "JSON";

  JsonRows(Rows rows) throws IOException {
    this.rows = rows;
    this.source = rows.source();
    this.json = JSON.createParser(source.open());
  }

  String read() throws IOException {
    try (json) {
      Row envelope = envelope();
      while (json.nextToken() != null) {
        value("", envelope, true);
      }
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
    if (strays > 0) {
      String reason = "without " + rows.sink().needs();
      strayLines.forEach(line -> source.ledger().skip(reason, line, 0));
      source.ledger().skip(reason, 0, strays);
    }
    return format;
  }

  /** The outermost object's own values, read ahead since they may come after its records. */
  private @Nullable Row envelope() throws IOException {
    try (JsonParser ahead = JSON.createParser(source.open())) {
      if (ahead.nextToken() != JsonToken.START_OBJECT) {
        return null;
      }
      Row row = rows.start(1);
      while (ahead.nextToken() == JsonToken.FIELD_NAME) {
        String key = ahead.currentName();
        if (ahead.nextToken().isScalarValue()) {
          row.put(key, ahead.getText());
        } else if (key.equals("columns") && ahead.isExpectedStartArrayToken()) {
          while (ahead.nextToken() != JsonToken.END_ARRAY) {
            source.checkCount(columnNames.size(), MOST_COLUMNS, "columns", 0);
            columnNames.add(ahead.getText());
            ahead.skipChildren();
          }
        } else {
          ahead.skipChildren();
        }
      }
      // The first of many JSON lines is a record, and says nothing of the others.
      return rows.sink().suffices(row.fields()) ? null : row;
    } catch (JsonProcessingException e) {
      return null; // The main pass meets the same fault, and reports it with its place.
    }
  }

  private void value(String key, @Nullable Row outer, boolean listed) throws IOException {
    if (json.isExpectedStartObjectToken()) {
      object(key, outer, listed);
    } else if (json.isExpectedStartArrayToken()) {
      List<String> names = key.equals("data") ? columnNames : rows.sink().namesOfTuples(key);
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (json.isExpectedStartArrayToken() && !names.isEmpty()) {
          Row row = new Row(rows, line(), outer);
          tuple(names, row);
          records++;
          rows.deliver(row);
        } else {
          value("", outer, true);
        }
      }
    }
  }

  private void object(String key, @Nullable Row outer, boolean listed) throws IOException {
    Row row = new Row(rows, line(), outer);
    long recordsBefore = records;
    long straysBefore = strays;
    members(row);
    boolean isRecord = rows.sink().suffices(row.fields());
    if (isRecord || (listed && records == recordsBefore)) {
      strays = straysBefore;
      strayLines.subList((int) Math.min(strays, strayLines.size()), strayLines.size()).clear();
    }
    if (isRecord) {
      if (!key.isEmpty() && !row.has(Field.NAME)) {
        row.put("name", key);
      }
      records++;
      rows.deliver(row);
    } else if (listed && records == recordsBefore && strays++ < Ledger.LINES) {
      strayLines.add(row.line());
    }
  }

  private void members(Row row) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken().isScalarValue()) {
        row.put(key, json.getText());
      } else if (json.isExpectedStartObjectToken()
          && PARTS.contains(key.toLowerCase(Locale.ROOT))) {
        members(row);
      } else if (json.isExpectedStartArrayToken() && key.equals("coordinates")) {
        format = "GeoJSON";
        tuple(POINT, row);
      } else {
        value(key, row, false);
      }
    }
  }

  private void tuple(List<String> names, Row row) throws IOException {
    for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
      if (json.isExpectedStartObjectToken()) {
        members(row);
      } else if (json.isExpectedStartArrayToken()) {
        json.skipChildren();
      } else if (i < names.size()) {
        row.put(names.get(i), json.getText());
      }
    }
  }

  private long line() {
    return json.currentTokenLocation().getLineNr();
  }

  private ImportException malformed(JsonProcessingException e) {
    var place = e.getLocation() == null ? json.currentLocation() : e.getLocation();
    if (e instanceof StreamConstraintsException) {
      return source.fault(
          place.getLineNr(),
          "too-large",
          "the JSON is nested deeper than the limit of "
              + Limits.DEPTH
              + " levels, or a value is too long",
          "check that this is the right file");
    }
    boolean cut = String.valueOf(e.getOriginalMessage()).contains("end-of-input");
    return source.fault(
        place.getLineNr(),
        "malformed-json",
        cut
            ? "the JSON ends before it is complete"
            : "the JSON is broken at column " + place.getColumnNr(),
        cut ? "download the file again" : "look there for a missing comma, quote or bracket");
  }
}
