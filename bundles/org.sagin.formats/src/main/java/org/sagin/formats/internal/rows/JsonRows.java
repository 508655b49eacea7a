package org.sagin.formats.internal.rows;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.ImportKind;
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
  /** Keys whose object is a part of its record, and not a record of its own. */
  private static final Set<String> PARTS =
      Set.of(
          "geometry",
          "properties",
          "tags",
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
          "last_position",
          "coordinateproperties",
          "temporalgeometry");

  /** A key that is a callsign, a registration or a transponder's address. */
  private static final Pattern AIRCRAFT =
      Pattern.compile(
          "[A-Z][A-Z0-9]{0,2}\\d{1,4}[A-Z]{0,2}|[A-Z]{1,2}-[A-Z]{3,4}|(?=.*[a-f])(?=.*\\d)[0-9a-f]{6}");

  private static final int MOST_NESTED_VALUES = 200;

  /** An object while it is read. */
  private static final class Open {
    final Row row;

    /** Its values, for the object around it in case it is no record; null if it is listed. */
    final @Nullable List<Map.Entry<String, String>> values;

    @Nullable Geometry geometry;

    Open(Row row, @Nullable List<Map.Entry<String, String>> values) {
      this.row = row;
      this.values = values;
    }
  }

  private final Rows rows;
  private final Source source;
  private final JsonParser json;
  private final GeoJson geo;

  private Envelope envelope = Envelope.NONE;

  /** Listed objects that are no record. They count as skipped unless they are part of one. */
  private final List<Long> strayLines = new ArrayList<>();

  private long strays;
  private long records;
  private String format = "JSON";

  JsonRows(Rows rows) throws IOException {
    this.rows = rows;
    this.source = rows.source();
    this.json = Json.parser(source);
    this.geo = new GeoJson(rows, json);
    rows.numbers().presumePoint();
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
          listed(envelope.values());
        }
      }
    } catch (JsonProcessingException e) {
      throw Json.malformed(source, json, e);
    }
    if (strays > 0) {
      String reason = "without " + rows.sink().needs();
      strayLines.forEach(line -> source.ledger().skip(reason, line, 0));
      source.ledger().skip(reason, 0, strays);
    }
    return format;
  }

  private void listed(@Nullable Row outer) throws IOException {
    if (json.isExpectedStartObjectToken()) {
      object("", outer, null);
    } else if (json.isExpectedStartArrayToken()) {
      array("", outer);
    }
  }

  private void array(String key, @Nullable Row outer) throws IOException {
    List<String> names = key.equals("data") ? envelope.header() : rows.sink().namesOfTuples(key);
    if (json.nextToken() == JsonToken.VALUE_STRING) {
      List<String> own = rows.sink().namesOfKeyedTuple(key);
      if (!own.isEmpty()) {
        Row row = new Row(rows, line(), outer);
        row.imply("flight_id", key);
        deliverTuple(own, row);
        return;
      }
    }
    ListedLines lines =
        rows.sink().kind() == ImportKind.ORBITS ? new ListedLines(rows, key, outer) : null;
    long before = records;
    long length = 0;
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      if (lines != null && json.hasToken(JsonToken.VALUE_STRING)) {
        records += lines.take(json.getText(), line());
      } else if (json.isExpectedStartArrayToken() && !names.isEmpty()) {
        Row row = new Row(rows, line(), outer);
        json.nextToken();
        deliverTuple(names, row);
      } else {
        listed(outer);
      }
      length++;
    }
    // Only the innermost lists count.
    if (length > 1 && records - before == length) {
      rows.countList();
    }
  }

  private void deliverTuple(List<String> names, Row row) throws IOException {
    tuple(names, row);
    records++;
    rows.deliver(row);
  }

  /** Reads an object that is listed, or else is the value of a key of {@code parent}. */
  private void object(String key, @Nullable Row outer, @Nullable Open parent) throws IOException {
    Open object = new Open(new Row(rows, line(), outer), parent == null ? null : new ArrayList<>());
    Row row = object.row;
    long recordsBefore = records;
    long straysBefore = strays;
    members(object);
    if (object.values != null && parent != null) {
      if (object.geometry == null
          && records == recordsBefore
          && !rows.sink().suffices(rows.columns().fieldsOf(object.values))) {
        object.values.forEach(value -> put(parent, key + "." + value.getKey(), value.getValue()));
        return;
      }
      object.values.forEach(value -> row.adopt(value.getKey(), value.getValue()));
    }
    if (!key.isEmpty() && !row.has(Field.NAME) && !rows.wantsTracks()) {
      row.imply("name", key);
    }
    boolean isRecord = object.geometry != null && object.geometry.deliver(row);
    if (!isRecord) {
      // What holds fixes is their flight, and no departure besides.
      Set<Field> fields = row.fields();
      isRecord =
          rows.sink().suffices(fields)
              && (records == recordsBefore || rows.sink().isLocated(fields));
      if (isRecord) {
        rows.deliver(row);
      }
    }
    if (isRecord || (parent == null && records == recordsBefore)) {
      strays = straysBefore;
      strayLines.subList((int) Math.min(strays, strayLines.size()), strayLines.size()).clear();
    }
    if (isRecord) {
      records++;
    } else if (parent == null && records == recordsBefore && strays++ < Ledger.LINES) {
      strayLines.add(row.line());
    }
  }

  /** A nested object's names become the file's columns only once it is known to be a record. */
  private void put(Open object, String key, String text) {
    if (object.values == null) {
      object.row.put(key, text);
    } else if (object.values.size() < MOST_NESTED_VALUES) {
      object.values.add(Map.entry(key, text));
      object.row.imply(key, text);
    }
  }

  private void members(Open object) throws IOException {
    members(object, "");
  }

  /** With the key of a part, as in {@code "altitude": {"value": 9, "unit": "ft"}}. */
  private void members(Open object, String part) throws IOException {
    String type = "";
    List<List<String>> vertices = List.of();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken token = json.nextToken();
      if (rows.sink().kind() == ImportKind.ORBITS
          && token == JsonToken.VALUE_STRING
          && ListedLines.isWhole(json.getText())
          && rows.columns().implied(key).meaning == null) {
        records += new ListedLines(rows, key, object.row).take(json.getText(), line());
      } else if (token.isScalarValue()) {
        type = key.equals("type") ? json.getText() : type;
        if (token != JsonToken.VALUE_NULL || !key.matches("geometry|coordinates|coords")) {
          put(
              object,
              !part.isEmpty() && key.matches("value|units?") ? part + "." + key : key,
              json.getText());
        }
      } else if (token == JsonToken.START_OBJECT) {
        nested(key, object);
      } else if (key.equals("coordinates")) {
        format = "GeoJSON";
        vertices = geo.coordinates(type);
      } else {
        list(key, object);
      }
    }
    GeoJson.add(type, vertices, () -> geometry(object));
  }

  private void nested(String key, Open object) throws IOException {
    if (PARTS.contains(key.toLowerCase(Locale.ROOT))) {
      members(object, key.equalsIgnoreCase("altitude") || key.equalsIgnoreCase("speed") ? key : "");
    } else if (rows.sink().isAside(key)) {
      aside(key, object);
    } else {
      object(key, object.row, object);
    }
  }

  private void list(String key, Open object) throws IOException {
    Column column = rows.columns().implied(key).meaning;
    if (key.equals("geometries")) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (json.isExpectedStartObjectToken()) {
          members(object);
        } else {
          json.skipChildren();
        }
      }
    } else if (column != null && column.field() == Field.TLE) {
      put(object, key, String.join("\n", scalars(object.row)));
    } else if (column != null
        && column.field() == Field.POSITION
        && column.name().contains("lat")) {
      put(object, key, String.join(", ", scalars(object.row)));
    } else if (geo.listsTimes(key)) {
      geometry(object).time(scalars(object.row));
    } else if (rows.wantsTracks() && AIRCRAFT.matcher(key).matches()) {
      Row named = new Row(rows, line(), object.row);
      named.imply("name", key);
      array(key, named);
    } else {
      array(key, object.row);
    }
  }

  private Geometry geometry(Open object) {
    if (object.geometry == null) {
      object.geometry = new Geometry(rows);
    }
    return object.geometry;
  }

  /** The values in an array and in those within it. An object in it may be a record. */
  private List<String> scalars(Row outer) throws IOException {
    List<String> values = new ArrayList<>();
    for (int depth = 1; depth > 0; ) {
      JsonToken token = json.nextToken();
      if (token == JsonToken.START_OBJECT) {
        object("", outer, null);
      } else if (token.isScalarValue()) {
        source.checkCount(values.size(), Limits.FIXES, "values in a list", line());
        values.add(json.getText());
      } else {
        depth += token == JsonToken.START_ARRAY ? 1 : -1;
      }
    }
    return values;
  }

  /** Takes the values of an object that is never a record, as {@code origin.code} and the like. */
  private void aside(String key, Open object) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = key + "." + json.currentName();
      if (json.nextToken().isScalarValue()) {
        put(object, name, json.getText());
      } else if (json.isExpectedStartObjectToken() && name.length() < MOST_NESTED_VALUES) {
        aside(name, object);
      } else {
        json.skipChildren();
      }
    }
  }

  /** Reads an array's cells, from its first, at which the parser stands. */
  private void tuple(List<String> names, Row row) throws IOException {
    for (int i = 0; json.currentToken() != JsonToken.END_ARRAY; i++, json.nextToken()) {
      if (json.isExpectedStartObjectToken()) {
        members(new Open(row, null));
      } else if (json.isExpectedStartArrayToken()) {
        json.skipChildren();
      } else if (i < names.size()) {
        row.put(names.get(i), json.getText());
      }
    }
  }

  private long line() {
    return Json.line(json);
  }
}
