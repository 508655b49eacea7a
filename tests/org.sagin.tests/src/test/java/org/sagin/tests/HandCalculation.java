package org.sagin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.assertj.core.data.Percentage;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sagin.tests.Results.Row;

/**
 * Works out a slot's links and last hops again from its exported positions, by the formulas of
 * docs/model.md with the default radios. It tries every pair, and uses none of the product's code.
 */
final class HandCalculation {
  private static final double LIGHT = 299_792_458;
  private static final double PACKET_BITS = 1080;
  private static final Percentage CLOSE = withinPercentage(1e-4);

  private static final Radio LASER = new Radio(193e12, 50e6, 5, 90 + 90 - 5.2, 7);
  private static final Radio FEEDER = new Radio(30e9, 100e6, 10, 52 + 40 - 5.2, 16);
  private static final Radio ACCESS = new Radio(15e9, 100e6, 5, 40 + 30 - 5.2, 7);
  private static final Radio DIRECT = new Radio(18e9, 100e6, 10, 52 + 30 - 2.5, 7);

  private final Map<String, Node> nodes;
  private final Map<String, List<Node>> kinds = new HashMap<>();
  private final Map<Node, Optional<Node>> stations = new HashMap<>();
  private final JsonNode problem;
  private final double elevation;
  private final double range;

  private record Radio(double hertz, double band, double watts, double netGainDb, double leastDb) {
    double snr(double metres) {
      double pathDb = 20 * Math.log10(4 * Math.PI * metres * hertz / LIGHT);
      double noiseDbm = -174 + 10 * Math.log10(band);
      return 1e3 * watts * Math.pow(10, (netGainDb - pathDb - noiseDbm) / 10);
    }

    boolean closes(double metres) {
      return 10 * Math.log10(snr(metres)) >= leastDb;
    }

    double capacity(double metres) {
      return band * Math.log(1 + snr(metres)) / Math.log(2);
    }
  }

  /** Takes the least elevation of feeders and access links in degrees, and the lasers' range. */
  HandCalculation(Results export, double elevation, double range) throws IOException {
    nodes = Node.byId(export);
    problem = export.json("problem.json");
    this.elevation = elevation;
    this.range = range;
  }

  /** Checks a run's rows of the same slot, and the exported problem. */
  void check(List<Row> deliveries) {
    assertThat(deliveries).isNotEmpty();
    deliveries.forEach(this::checkLastHop);
    Set<String> fed = new HashSet<>();
    for (JsonNode feeder : problem.get("feeders")) {
      Node satellite = node(feeder, "satellite");
      Node station = node(feeder, "station");
      assertThat(stationOf(satellite)).contains(station);
      assertThat(feeder.get("snr").asDouble())
          .isCloseTo(FEEDER.snr(station.distance(satellite)), CLOSE);
      fed.add(satellite.id());
    }
    Set<Set<String>> lasers = new HashSet<>();
    for (JsonNode isl : problem.get("isls")) {
      Node a = node(isl, "a");
      Node b = node(isl, "b");
      assertThat(neighbours(a, b)).as("%s", isl).isTrue();
      assertThat(isl.get("capacityBps").asDouble()).isCloseTo(LASER.capacity(a.distance(b)), CLOSE);
      lasers.add(Set.of(a.id(), b.id()));
    }
    for (JsonNode request : problem.get("requests")) {
      if (request.get("holders").isEmpty()) {
        checkNoWayIsMissing(node(request, "satellite"), fed, lasers);
      }
    }
  }

  private void checkLastHop(Row delivery) {
    Node aircraft = nodes.get(delivery.text("aircraft"));
    Optional<Node> gateway = nearest("gateway", aircraft, site -> sees(site, aircraft, DIRECT, 0));
    Optional<Node> via =
        gateway.or(() -> nearest("satellite", aircraft, s -> sees(aircraft, s, ACCESS, elevation)));
    assertThat(delivery.is("reason", "no-coverage")).as(aircraft.id()).isEqualTo(via.isEmpty());
    assertThat(delivery.is("route", "direct")).as(aircraft.id()).isEqualTo(gateway.isPresent());
    if (!delivery.is("route", "unserved")) {
      double metres = via.orElseThrow().distance(aircraft);
      double capacity = (gateway.isPresent() ? DIRECT : ACCESS).capacity(metres);
      double lastHop = delivery.number("packets") * PACKET_BITS / capacity + metres / LIGHT;
      assertThat(delivery.text("via")).isEqualTo(via.orElseThrow().id());
      assertThat(delivery.number("delay_s"))
          .isCloseTo(delivery.number("gather_s") + lastHop, CLOSE);
    }
  }

  /** With no cache in reach there must be the satellite's own feeder, or else every relay. */
  private void checkNoWayIsMissing(Node serving, Set<String> fed, Set<Set<String>> lasers) {
    if (stationOf(serving).isPresent()) {
      assertThat(fed.contains(serving.id())).as(serving.id()).isTrue();
      return;
    }
    for (Node relay : all("satellite")) {
      if (relay != serving && neighbours(serving, relay) && stationOf(relay).isPresent()) {
        assertThat(fed.contains(relay.id()) && lasers.contains(Set.of(serving.id(), relay.id())))
            .as("%s through %s", serving.id(), relay.id())
            .isTrue();
      }
    }
  }

  private Optional<Node> stationOf(Node satellite) {
    return stations.computeIfAbsent(
        satellite, s -> nearest("station", s, site -> sees(site, s, FEEDER, elevation)));
  }

  private boolean neighbours(Node a, Node b) {
    if (a.distance(b) > range) {
      return false;
    }
    Vector3D along = b.at().subtract(a.at());
    double part = Math.max(0, Math.min(1, -a.at().dotProduct(along) / along.getNormSq()));
    return a.at().add(part, along).getNorm() >= 6_378_137 + 80_000 && LASER.closes(a.distance(b));
  }

  private static boolean sees(Node lower, Node upper, Radio radio, double leastElevation) {
    return lower.elevationDegrees(upper) >= leastElevation && radio.closes(lower.distance(upper));
  }

  /** No radio link of a low orbit is as long as 5,000 km, which saves most of the trigonometry. */
  private Optional<Node> nearest(String kind, Node to, Predicate<Node> linked) {
    return all(kind).stream()
        .filter(node -> node.distance(to) < 5e6 && linked.test(node))
        .min(Comparator.comparingDouble(to::distance));
  }

  private List<Node> all(String kind) {
    return kinds.computeIfAbsent(
        kind, unused -> nodes.values().stream().filter(node -> node.kind().equals(kind)).toList());
  }

  private Node node(JsonNode entry, String key) {
    return nodes.get(entry.get(key).asText());
  }
}
