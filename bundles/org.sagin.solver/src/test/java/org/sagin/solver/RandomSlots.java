package org.sagin.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sagin.solver.SlotProblem.Feeder;
import org.sagin.solver.SlotProblem.Isl;
import org.sagin.solver.SlotProblem.Request;
import org.sagin.solver.SlotProblem.Satellite;
import org.sagin.solver.SlotProblem.Station;

/** Seeded slots, small enough for brute force, with every kind of route. */
public final class RandomSlots {
  private static final int SATELLITES = 6;

  private RandomSlots() {}

  /** With rates and sizes like those of a real shell. */
  public static SlotProblem small(long seed) {
    return draw(seed, 1);
  }

  /** With rates, bands and sizes that differ by many orders of magnitude. */
  public static SlotProblem wild(long seed) {
    return draw(seed, 8);
  }

  /** The same slot with its feeders 25 dB weaker, as a modem in the rain would leave them. */
  public static SlotProblem derated(SlotProblem problem) {
    List<Feeder> weak =
        problem.feeders().stream()
            .map(up -> new Feeder(up.station(), up.satellite(), up.snr() / 300, up.distance()))
            .toList();
    return new SlotProblem(
            problem.packetBits(),
            problem.satellites(),
            problem.stations(),
            weak,
            problem.isls(),
            problem.requests())
        .withDerated(true);
  }

  /** Ten satellites with too few terminals for their many requests, each held by one or two. */
  public static SlotProblem congested(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int count = 10;
    List<Satellite> satellites = new ArrayList<>();
    List<Isl> isls = new ArrayList<>();
    for (int a = 0; a < count; a++) {
      satellites.add(new Satellite("S" + a, 1 + random.nextInt(2)));
      for (int b = 0; b < a; b++) {
        if (random.nextBoolean()) {
          isls.add(new Isl(a, b, around(6e8, 1, random), distance(random)));
        }
      }
    }
    List<Request> requests = new ArrayList<>();
    while (requests.size() < 50) {
      List<Integer> holders = random.ints(2, 0, count).distinct().boxed().toList();
      requests.add(
          new Request(
              "r" + requests.size(), 1 + random.nextInt(3000), random.nextInt(count), holders));
    }
    return new SlotProblem(1080, satellites, List.of(), List.of(), isls, requests);
  }

  private static SlotProblem draw(long seed, double decades) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Satellite> satellites = new ArrayList<>();
    List<Feeder> feeders = new ArrayList<>();
    List<Isl> isls = new ArrayList<>();
    for (int a = 0; a < SATELLITES; a++) {
      int terminals = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(2);
      satellites.add(new Satellite("S-" + a / 3 + "-" + a % 3, terminals));
      if (random.nextInt(5) < 2) {
        feeders.add(
            new Feeder(random.nextInt(2), a, around(1e3, decades, random), distance(random)));
      }
      for (int b = 0; b < a; b++) {
        if (random.nextInt(5) < 3) {
          isls.add(new Isl(a, b, around(6e8, decades, random), distance(random)));
        }
      }
    }
    List<Request> requests = new ArrayList<>();
    for (int count = 1 + random.nextInt(6); requests.size() < count; ) {
      int tenths = random.nextBoolean() ? 0 : 3;
      requests.add(
          new Request(
              "r" + requests.size(),
              1 + (long) around(1e3, 2 * Math.sqrt(decades), random),
              random.nextInt(SATELLITES),
              IntStream.range(0, SATELLITES)
                  .filter(s -> random.nextInt(10) < tenths)
                  .boxed()
                  .toList()));
    }
    List<Station> stations =
        List.of(
            new Station("G0", around(1e8, decades, random)),
            new Station("G1", around(1e8, decades, random)));
    return new SlotProblem(1080, satellites, stations, feeders, isls, requests);
  }

  private static double around(double middle, double decades, Random random) {
    return middle * Math.pow(10, decades * (random.nextDouble() - 0.5));
  }

  private static double distance(Random random) {
    return 1e6 + 4e6 * random.nextDouble();
  }
}
