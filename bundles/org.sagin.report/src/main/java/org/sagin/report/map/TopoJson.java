package org.sagin.report.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads a bundled TopoJSON file that holds one quantised MultiPolygon. */
final class TopoJson {
  private List<List<List<Double>>> polygons = List.of();
  private List<List<List<Double>>> arcs = List.of();
  private List<Double> scale = List.of();
  private List<Double> translate = List.of();

  private TopoJson() {}

  /** The polygons, each as its outer ring and then its holes. */
  static List<List<List<MapPoint>>> polygons(String resource) {
    TopoJson topology = new TopoJson();
    try (InputStream in = TopoJson.class.getResourceAsStream(resource);
        JsonParser json = new JsonFactory().createParser(in)) {
      topology.read(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return topology.polygons.stream()
        .map(rings -> rings.stream().map(topology::ring).toList())
        .toList();
  }

  private void read(JsonParser json) throws IOException {
    while (json.nextToken() != null) {
      if (json.currentToken() == JsonToken.START_ARRAY) {
        switch (json.getParsingContext().pathAsPointer().toString()) {
          case "/objects/land/geometries/0/arcs" -> polygons = list(json, () -> table(json));
          case "/arcs" -> arcs = list(json, () -> table(json));
          case "/transform/scale" -> scale = list(json, json::getDoubleValue);
          case "/transform/translate" -> translate = list(json, json::getDoubleValue);
          default -> {}
        }
      }
    }
  }

  /** Joins arcs, whose points are steps from the one before. A negative index means backwards. */
  private List<MapPoint> ring(List<Double> indexes) {
    List<MapPoint> ring = new ArrayList<>();
    for (double stored : indexes) {
      int index = (int) stored;
      List<MapPoint> arc = new ArrayList<>();
      double x = 0;
      double y = 0;
      for (List<Double> step : arcs.get(index < 0 ? ~index : index)) {
        x += step.get(0);
        y += step.get(1);
        arc.add(
            new MapPoint(x * scale.get(0) + translate.get(0), y * scale.get(1) + translate.get(1)));
      }
      if (index < 0) {
        Collections.reverse(arc);
      }
      ring.addAll(arc.subList(ring.isEmpty() ? 0 : 1, arc.size()));
    }
    return ring;
  }

  private static List<List<Double>> table(JsonParser json) throws IOException {
    return list(json, () -> list(json, json::getDoubleValue));
  }

  private static <T> List<T> list(JsonParser json, Element<T> element) throws IOException {
    List<T> list = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      list.add(element.read());
    }
    return list;
  }

  private interface Element<T> {
    T read() throws IOException;
  }
}
