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
import org.sagin.formats.internal.rows.JsonEnvelopes.Envelope;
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
          "speed",
          "identification",
          "lastposition",
          "last_position");

  private static final Set<String> CODES = Set.of("code", "icao", "iata");
  private static final List<String> POINT = List.of("longitude", "latitude", "altitude_m");

  private final Rows rows;
  private final Source source;
  private final JsonParser json;

  private Envelope envelope = Envelope.NONE;

  /** Listed objects that are no record. They count as skipped unless they are part of one. */
  private final List<Long> strayLines = new ArrayList<>();

  private long strays;
  private long records;
  private String format = "JSON";

  JsonRows(Rows rows) throws IOException {
    this.rows = rows;
    this.source = rows.source();
    this.json = parser(source);
  }

  /** A parser at the start of the text, which is closed with the source. */
  static JsonParser parser(Source source) throws IOException {
    return JSON.createParser(source.open());
  }

  String read() throws IOException {
    try (json) {
      JsonEnvelopes envelopes = new JsonEnvelopes(rows);
      for (boolean first = true; json.nextToken() != null; first = false) {
        envelope = envelopes.next();
        if (first && !envelope.columns().isEmpty()) {
          json.skipChildren();
          JsonColumns.read(rows, envelope.columns(), envelope.values());
        } else {
          value("", envelope.values(), true);
        }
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

  private void value(String key, @Nullable Row outer, boolean listed) throws IOException {
    if (json.isExpectedStartObjectToken()) {
      object(key, outer, listed);
    } else if (json.isExpectedStartArrayToken()) {
      array(key, outer);
    }
  }

  private void array(String key, @Nullable Row outer) throws IOException {
    List<String> names = key.equals("data") ? envelope.header() : rows.sink().namesOfTuples(key);
    if (json.nextToken() == JsonToken.VALUE_STRING) {
      List<String> own = rows.sink().namesOfKeyedTuple(key);
      if (!own.isEmpty()) {
        Row row = new Row(rows, line(), outer);
        row.put("flight_id", key);
        deliverTuple(own, row);
        return;
      }
    }
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      if (json.isExpectedStartArrayToken() && !names.isEmpty()) {
        Row row = new Row(rows, line(), outer);
        json.nextToken();
        deliverTuple(names, row);
      } else {
        value("", outer, true);
      }
    }
  }

  private void deliverTuple(List<String> names, Row row) throws IOException {
    tuple(names, row);
    records++;
    rows.deliver(row);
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
        json.nextToken();
        tuple(POINT, row);
      } else if (json.isExpectedStartObjectToken() && rows.sink().isAside(key)) {
        aside(key, row);
      } else {
        value(key, row, false);
      }
    }
  }

  /** Takes an object for no more than its code, as with {@code "origin": {"code": "EGLL", ...}}. */
  private void aside(String key, Row row) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      boolean isCode = CODES.contains(json.currentName());
      if (json.nextToken().isScalarValue() && isCode) {
        row.put(key, json.getText());
      }
      json.skipChildren();
    }
  }

  /** Reads an array's cells, from its first, at which the parser stands. */
  private void tuple(List<String> names, Row row) throws IOException {
    for (int i = 0; json.currentToken() != JsonToken.END_ARRAY; i++, json.nextToken()) {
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
