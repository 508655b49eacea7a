package org.sagin.network;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sagin.generator.scenario.ScenarioLoader;
import org.sagin.solver.SlotProblem;

/**
 * The steps before the solver, for one slot of 10,080 satellites and 5,000 aircraft. It stands in
 * this package to reach them one by one.
 */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class WorldBenchmark {
  private World world;
  private Instant time;
  private Sky elementSets;
  private Points satellites;
  private GroundSites stations;
  private List<Observer> aircraft;

  @Setup
  public void load() {
    Path root = Path.of(System.getProperty("sagin.root", "."));
    world =
        new ScenarioLoader()
            .load(root.resolve("tests/org.sagin.bench/scenarios/shell.sagin"))
            .world();
    time = world.timeline().timeOf(1);
    satellites = world.sky().positionsAt(time);
    stations = new GroundSites(world.stations(), world.link(LinkKind.FEEDER));
    aircraft =
        world.flights().stream()
            .map(flight -> Observer.at(Objects.requireNonNull(flight.placeAt(time))))
            .toList();
    List<ElementSet> sets = IntStream.range(0, satellites.size()).mapToObj(this::set).toList();
    elementSets =
        new Sky(
            List.of(new ElementConstellation("Sets", sets, 3)),
            world.timeline(),
            EarthOrientation.UNIFORM);
  }

  /** An orbit like Starlink's. */
  private ElementSet set(int number) {
    double turn = 2 * Math.PI;
    return new ElementSet(
        number,
        "",
        world.timeline().start(),
        15.1 * turn / 86_400,
        1e-4,
        Math.toRadians(53),
        turn * (number % 72) / 72,
        0,
        turn * (number % 139) / 139,
        1e-4);
  }

  @Benchmark
  public Object propagateWalker() {
    return world.sky().positionsAt(time);
  }

  @Benchmark
  public Object propagateSgp4() {
    return elementSets.positionsAt(time);
  }

  /** Indexes the satellites, then finds each aircraft's satellite and that one's station. */
  @Benchmark
  public int visibility() {
    Visibility visibility =
        new Visibility(satellites, stations, world.link(LinkKind.ACCESS), world.link(LinkKind.ISL));
    int sum = 0;
    for (Observer one : aircraft) {
      int satellite = visibility.servingSatellite(one);
      sum += satellite == PointIndex.NONE ? 0 : visibility.feedingStation(satellite);
    }
    return sum;
  }

  /** All that comes before the solver: flights, demand, propagation, visibility and links. */
  @Benchmark
  public SlotProblem pose() {
    return world.poser().pose(1).problem();
  }
}
