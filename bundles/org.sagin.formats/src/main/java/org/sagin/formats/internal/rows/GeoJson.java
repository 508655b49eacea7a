package org.sagin.formats.internal.rows;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.sagin.formats.Limits;

/** What GeoJSON and its dialects say of a {@link Geometry}: its type, coordinates and times. */
final class GeoJson {
  /** Keys under which the dialects list the times of a line's vertices. */
  private static final Set<String> TIMES =
      Set.of("coordtimes", "times", "time", "timestamps", "timestamp", "datetimes", "when");

  private final Rows rows;
  private final JsonParser json;

  GeoJson(Rows rows, JsonParser json) {
    this.rows = rows;
    this.json = json;
  }

  boolean listsTimes(String key) {
    return rows.wantsTracks() && TIMES.contains(key.toLowerCase(Locale.ROOT));
  }

  /**
   * The vertices in the array at whose start the parser stands; none of a shape that is unwanted.
   *
   * @param type empty if the object has not given it yet
   */
  List<List<String>> coordinates(String type) throws IOException {
    List<List<String>> vertices = new ArrayList<>();
    if (type.contains("Polygon") || (type.contains("Line") && !rows.wantsTracks())) {
      json.skipChildren();
    } else {
      gatherInnermostArrays(vertices);
    }
    return vertices;
  }

  /** Adds an object's vertices to a geometry, which it asks for only if they are a shape. */
  static void add(String type, List<List<String>> vertices, Supplier<Geometry> geometry) {
    if (type.contains("Line") || type.equals("MovingPoint")) {
      geometry.get().addLine(vertices);
    } else if (type.equals("MultiPoint") || vertices.size() == 1) {
      geometry.get().addPoints(vertices);
    }
  }

  private void gatherInnermostArrays(List<List<String>> vertices) throws IOException {
    List<String> vertex = new ArrayList<>(4);
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.isExpectedStartArrayToken()) {
        gatherInnermostArrays(vertices);
      } else if (json.isExpectedStartObjectToken()) {
        json.skipChildren();
      } else if (vertex.size() < 4) {
        vertex.add(json.getText());
      }
    }
    if (!vertex.isEmpty()) {
      rows.source().checkCount(vertices.size(), Limits.FIXES, "positions", Json.line(json));
      vertices.add(vertex);
    }
  }
}
