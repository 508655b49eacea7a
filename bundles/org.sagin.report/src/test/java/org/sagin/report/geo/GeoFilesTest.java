package org.sagin.report.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sagin.network.Catalog;
import org.sagin.network.Demand;
import org.sagin.network.Geodetic;
import org.sagin.network.Outcome;
import org.sagin.network.PlannedFlight;
import org.sagin.network.Position;
import org.sagin.network.Site;
import org.sagin.network.SlotPlanner;
import org.sagin.network.SlotResult;
import org.sagin.network.Snapshot;
import org.sagin.network.StationaryFlight;
import org.sagin.network.Timeline;
import org.sagin.network.WalkerShell;
import org.sagin.network.World;
import org.sagin.report.OutputFolder;
import org.sagin.solver.SolverSettings;

class GeoFilesTest {
  private static final Instant START = Instant.parse("2024-06-01T00:00:00Z");
  private static final Timeline TIMELINE =
      new Timeline(START, Duration.ofMinutes(10), Duration.ofMinutes(1));
  private static final String ODD_NAME = "St. \"John's\" #1";
  private static final SlotPlanner PLANNER =
      new SlotPlanner(
          World.builder(TIMELINE)
              .constellation(
                  new WalkerShell(
                      "Leo", 240, 12, 1, 1_200_000, Math.toRadians(53), Math.toRadians(30), 2))
              .stations(List.of(new Site(ODD_NAME, Geodetic.ofDegrees(40, 170, 0))))
              .gateways(List.of(new Site("Mast", Geodetic.ofDegrees(0, 179.5, 0))))
              .flights(
                  List.of(
                      new StationaryFlight("document", Geodetic.ofDegrees(0, -179.5, 11_000)),
                      new PlannedFlight(
                          "Late",
                          Geodetic.ofDegrees(40, 175, 0),
                          Geodetic.ofDegrees(40, -170, 0),
                          START.plusSeconds(240),
                          250,
                          11_000)))
              .catalog(
                  new Catalog(
                      1080, List.of(new Catalog.FileType("film", 2000, 2000, 1, 1, 0, List.of()))))
              .demand(new Demand(1, 0, 1, List.of()))
              .build(),
          SolverSettings.DEFAULT);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 700, 1_000_000})
  void czmlHoldsEverySlotsNodesAndLinksHoweverOftenItIsFlushed(int mostHeld) throws IOException {
    JsonNode packets = czml(mostHeld);
    assertThat(packets.get(0).at("/clock/interval").asText())
        .isEqualTo("2024-06-01T00:02:00Z/2024-06-01T00:10:00Z");
    assertThat(packets.findValuesAsText("id")).containsOnlyOnce("document");
    for (int slot = 2; slot <= 9; slot++) {
      Map<String, Position> positions = positions(packets, slot);
      List<Snapshot.Node> nodes = PLANNER.snapshot(slot).nodes();
      assertThat(positions).hasSize(nodes.size());
      nodes.forEach(
          node -> assertThat(positions.get(node.id()).distanceTo(node.position())).isLessThan(1));
      assertThat(links(packets, slot)).isEqualTo(plannedLinks(PLANNER.plan(slot))).isNotEmpty();
    }
  }

  @Test
  void czmlPlacesASiteOnTheEllipsoidAndEscapesReferences() throws IOException {
    JsonNode packets = czml(1_000_000);
    Position mast = positions(packets, 2).get("Mast");
    assertThat(mast.x()).isCloseTo(6_378_137 * Math.cos(Math.toRadians(179.5)), within(1.0));
    assertThat(packets.findValues("references").stream().map(pair -> pair.get(0).asText()))
        .contains("St\\. \"John's\" \\#1#position");
    assertThat(packets.findValuesAsText("availability"))
        .contains("2024-06-01T00:04:00Z/2024-06-01T00:10:00Z");
  }

  @Test
  void geoJsonHasAPointForEachNodeAndCutsLinksAtTheAntimeridian() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    GeoJson.write(PLANNER.snapshot(5), PLANNER.plan(5), bytes);
    Map<String, JsonNode> points = new HashMap<>();
    Map<String, JsonNode> lines = new HashMap<>();
    for (JsonNode feature : new ObjectMapper().readTree(bytes.toByteArray()).get("features")) {
      JsonNode properties = feature.get("properties");
      if (properties.has("id")) {
        points.put(properties.get("id").asText(), feature);
      } else {
        lines.put(properties.get("from").asText() + " > " + properties.get("to").asText(), feature);
      }
    }
    assertThat(points).hasSize(244);
    assertThat(points.get(ODD_NAME).at("/geometry/coordinates")).hasToString("[170,40,0]");
    assertThat(points.get("document").at("/properties/served").asInt()).isEqualTo(1);
    assertThat(lines.keySet()).isEqualTo(plannedLinks(PLANNER.plan(5)));
    assertThat(lines.get("Mast > document").get("geometry"))
        .hasToString(
            "{\"type\":\"MultiLineString\",\"coordinates\":[[[179.5,0],[180,0]],[[-180,0],[-179.5,0]]]}");
  }

  private JsonNode czml(int mostHeld) throws IOException {
    try (OutputFolder out = OutputFolder.open(folder, "run");
        CzmlFile czml = new CzmlFile(out, "Test", TIMELINE, 2, 9, PLANNER::snapshot, mostHeld)) {
      for (int slot = 2; slot <= 9; slot++) {
        czml.accept(PLANNER.plan(slot));
      }
      czml.finish();
      out.publish();
    }
    return new ObjectMapper().readTree(folder.resolve("network.czml").toFile());
  }

  private static Map<String, Position> positions(JsonNode packets, int slot) {
    Map<String, Position> positions = new HashMap<>();
    for (JsonNode packet : packets) {
      JsonNode numbers = packet.at("/position/cartesian");
      int first = numbers.size() == 3 ? 0 : 1;
      for (int i = first; i < numbers.size(); i += 4) {
        if (first == 0
            || Instant.parse(packet.at("/position/epoch").asText())
                .plusSeconds(numbers.get(i - 1).asLong())
                .equals(TIMELINE.timeOf(slot))) {
          positions.put(
              packet.get("name").asText(),
              new Position(
                  numbers.get(i).asDouble(),
                  numbers.get(i + 1).asDouble(),
                  numbers.get(i + 2).asDouble()));
        }
      }
    }
    return positions;
  }

  private static Set<String> links(JsonNode packets, int slot) {
    Instant time = TIMELINE.timeOf(slot);
    Set<String> names = new HashSet<>();
    for (JsonNode packet : packets) {
      JsonNode availability = packet.path("availability");
      List<JsonNode> intervals = new ArrayList<>();
      (availability.isTextual() ? List.of(availability) : availability).forEach(intervals::add);
      for (JsonNode interval : packet.has("polyline") ? intervals : List.<JsonNode>of()) {
        String[] ends = interval.asText().split("/");
        if (!time.isBefore(Instant.parse(ends[0])) && time.isBefore(Instant.parse(ends[1]))) {
          names.add(packet.get("name").asText());
        }
      }
    }
    return names;
  }

  private static Set<String> plannedLinks(SlotResult result) {
    Set<String> names = new HashSet<>();
    result.plan().links().forEach(link -> names.add(link.a() + " > " + link.b()));
    result.plan().shares().forEach(share -> names.add(share.station() + " > " + share.satellite()));
    result.outcomes().stream()
        .filter(Outcome.Served.class::isInstance)
        .forEach(
            outcome -> names.add(outcome.lastHop().via() + " > " + outcome.request().aircraft()));
    return names;
  }
}
