package org.sagin.tests;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sagin.tests.Results.Row;

/** A row of {@code nodes.csv}, with the ellipsoid's normal below it. */
record Node(String id, String kind, Vector3D at, Vector3D up) {

  static Map<String, Node> byId(Results export) throws IOException {
    Map<String, Node> nodes = new LinkedHashMap<>();
    for (Row row : export.rows("nodes.csv")) {
      Vector3D up =
          new Vector3D(
              Math.toRadians(row.number("longitude_deg")),
              Math.toRadians(row.number("latitude_deg")));
      nodes.put(row.text("id"), new Node(row.text("id"), row.text("kind"), position(row), up));
    }
    return nodes;
  }

  static Vector3D position(Row row) {
    return new Vector3D(row.number("x_m"), row.number("y_m"), row.number("z_m"));
  }

  double distance(Node other) {
    return at.distance(other.at);
  }

  double elevationDegrees(Node above) {
    return 90 - Math.toDegrees(Vector3D.angle(up, above.at.subtract(at)));
  }
}
