package org.sagin.solver.internal.json;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.SlotProblem.Feeder;
import org.sagin.solver.SlotProblem.Isl;
import org.sagin.solver.SlotProblem.Request;
import org.sagin.solver.SlotProblem.Satellite;
import org.sagin.solver.SlotProblem.Seam;
import org.sagin.solver.SlotProblem.Station;

/** Reads {@code sagin-slot/1}, and refuses what the solver could not plan. */
public final class ProblemReader {
  public static final String FORMAT = "sagin-slot/1";

  /** Whole numbers up to this are exact as doubles. */
  static final long MOST_COUNT = 1_000_000_000_000_000L;

  /** Rates, bands and ratios in this range keep every product in the solver finite. */
  private static final double LEAST = 1e-30;

  private static final double MOST = 1e30;

  private final Map<String, Integer> satellites = new HashMap<>();
  private final Map<String, Integer> stations = new HashMap<>();
  private final Map<String, Integer> requests = new HashMap<>();
  private final Set<String> shells = new HashSet<>();
  private final Set<Integer> fed = new HashSet<>();
  private final Set<List<Integer>> linked = new HashSet<>();

  private ProblemReader() {}

  public static SlotProblem read(Path file) {
    JsonValue root = JsonValue.read(file, "problem");
    root.format(FORMAT);
    return read(root);
  }

  /** Reads a document that is known to have this format. */
  public static SlotProblem read(JsonValue root) {
    ProblemReader reader = new ProblemReader();
    return new SlotProblem(
        root.field("packetBits").whole(1, MOST_COUNT),
        root.field("satellites").each(reader::satellite),
        root.field("stations").each(reader::station),
        root.field("feeders").each(reader::feeder),
        root.field("isls").each(reader::isl),
        root.field("requests").each(reader::request),
        root.optional("seams").map(seams -> seams.each(reader::seam)).orElse(List.of()),
        root.optional("derated").map(JsonValue::truth).orElse(false));
  }

  private Seam seam(JsonValue entry) {
    String shell = entry.field("shell").text();
    if (!shells.add(shell)) {
      throw entry.fault("the shell \"" + shell + "\" is given twice in seams");
    }
    Optional<JsonValue> phasing = entry.optional("phasing");
    return new Seam(
        shell, phasing.isPresent(), phasing.map(f -> (int) f.whole(0, 1_000_000_000)).orElse(0));
  }

  private Satellite satellite(JsonValue entry) {
    return new Satellite(
        declare(satellites, entry), (int) entry.field("terminals").whole(0, 1_000_000_000));
  }

  private Station station(JsonValue entry) {
    String id = declare(stations, entry);
    if (satellites.containsKey(id)) {
      throw entry.fault("\"" + id + "\" names both a satellite and a station; rename one");
    }
    return new Station(id, entry.field("bandwidthHz").number(LEAST, MOST));
  }

  private Feeder feeder(JsonValue entry) {
    JsonValue name = entry.field("satellite");
    int satellite = satelliteIndex(name);
    if (!fed.add(satellite)) {
      throw entry.fault("\"" + name.text() + "\" has a second feeder; a satellite has at most one");
    }
    return new Feeder(
        entry.field("station").among(stations, "stations"),
        satellite,
        entry.field("snr").number(LEAST, MOST),
        entry.field("distanceM").number(0, MOST));
  }

  private Isl isl(JsonValue entry) {
    int a = satelliteIndex(entry.field("a"));
    int b = satelliteIndex(entry.field("b"));
    if (a == b || !linked.add(List.of(Math.min(a, b), Math.max(a, b)))) {
      String link = "the link \"" + entry.field("a").text() + "\" - \"" + entry.field("b").text();
      throw entry.fault(link + (a == b ? "\" joins a satellite to itself" : "\" is given twice"));
    }
    return new Isl(
        a,
        b,
        entry.field("capacityBps").number(LEAST, MOST),
        entry.field("distanceM").number(0, MOST));
  }

  private Request request(JsonValue entry) {
    return new Request(
        declare(requests, entry),
        entry.field("packets").whole(1, MOST_COUNT),
        satelliteIndex(entry.field("satellite")),
        entry.field("holders").each(this::satelliteIndex));
  }

  private int satelliteIndex(JsonValue name) {
    return name.among(satellites, "satellites");
  }

  private static String declare(Map<String, Integer> known, JsonValue entry) {
    String id = entry.field("id").text();
    if (known.putIfAbsent(id, known.size()) != null) {
      throw entry.fault("the id \"" + id + "\" is given twice in " + entry.name());
    }
    return id;
  }
}
