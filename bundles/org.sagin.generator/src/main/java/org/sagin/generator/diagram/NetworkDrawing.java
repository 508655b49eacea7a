package org.sagin.generator.diagram;

import java.util.ArrayList;
import java.util.List;
import org.sagin.generator.diagram.Drawing.Box;
import org.sagin.generator.diagram.Drawing.Target;
import org.sagin.model.network.Aircraft;
import org.sagin.model.network.Network;
import org.sagin.model.network.Node;
import org.sagin.model.network.Repeat;
import org.sagin.model.network.Satellite;
import org.sagin.model.network.Sheet;
import org.sagin.model.network.Station;

/** Places the Network diagram: each node is centred on its longitude and latitude. */
final class NetworkDrawing {
  private static final List<String> LAYERS =
      List.of(
          "network.base",
          "network.idle",
          "network.quiet",
          "network.caches",
          "network.isls",
          "network.feeders",
          "network.accesses",
          "network.directs",
          "network.rates",
          "network.key");
  private static final int BUSY_SIZE = 16;
  private static final int IDLE_SIZE = 10;

  private NetworkDrawing() {}

  static Drawing of(NetworkFile file, MapFrame frame) {
    Network network = file.network();
    Sheet sheet = network.getSheet();
    Target whole = file.target(network);
    List<Box> boxes = new ArrayList<>();
    boxes.add(
        Box.node(
            "network.outline",
            file.target(sheet),
            frame.left(),
            frame.top(),
            frame.width(),
            frame.width() / 2));
    for (Node node : sheet.getNodes()) {
      int size = node.inUse() ? BUSY_SIZE : IDLE_SIZE;
      boxes.add(centred(mapping(node), file.target(node), frame.x(node), frame.y(node), size));
    }
    for (Repeat repeat : sheet.getRepeats()) {
      Node node = repeat.getNode();
      boxes.add(
          centred(
              "network.repeat",
              file.target(repeat),
              frame.repeatedX(node),
              frame.y(node),
              IDLE_SIZE));
    }
    boxes.add(Box.node("network.caption", whole, 10, 10, 440, 80));
    boxes.add(Box.node("network.legend", whole, 460, 10, 720, 80));
    return new Drawing("network", "Network, slot " + network.getSlot(), whole, LAYERS, boxes);
  }

  private static String mapping(Node node) {
    if (node instanceof Satellite) {
      return node.inUse() ? "network.satellite" : "network.idleSatellite";
    } else if (node instanceof Aircraft) {
      return node.inUse() ? "network.aircraft" : "network.quietAircraft";
    }
    return node instanceof Station ? "network.station" : "network.gateway";
  }

  private static Box centred(String mapping, Target target, double x, double y, int size) {
    return Box.node(
        mapping,
        target,
        (int) Math.round(x) - size / 2,
        (int) Math.round(y) - size / 2,
        size,
        size);
  }
}
