package org.sagin.network;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sagin.network.Snapshot.Kind;
import org.sagin.network.Snapshot.Node;
import org.sagin.network.geometry.Points;
import org.sagin.network.instant.SlotPoser;
import org.sagin.network.mesh.MeshSlot;
import org.sagin.network.scheduling.NewFeeders;
import org.sagin.network.scheduling.ScheduleCursor;
import org.sagin.network.scheduling.Scheduler;
import org.sagin.network.scheduling.Timetable;
import org.sagin.solver.Plan;
import org.sagin.solver.Reason;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.Solver;
import org.sagin.solver.SolverSettings;
import org.sagin.solver.mesh.MeshRouter;

/**
 * Plans the slots of one world by one method. It is safe to share between threads, and a slot's
 * result does not depend on which others were planned.
 *
 * <p>It makes instant plans, unless it is given a {@linkplain #withSchedule schedule}. A mesh
 * plan's slot needs the schedule of all before it, so the planner remembers what it has worked out:
 * the next slot costs one step, and the way back to an earlier one only a few. Keep the planner to
 * keep that.
 */
public final class SlotPlanner implements Serializable {
  private static final long serialVersionUID = 1L;

  private final World world;
  private final SolverSettings settings;
  private final @Nullable Schedule schedule;
  private transient @Nullable Timetable timetable;

  /** Hears how far the schedule is on its way to a slot. It may throw to stop the work. */
  @FunctionalInterface
  public interface Steps {
    void done(int done, int all);
  }

  public SlotPlanner(World world, SolverSettings settings) {
    this(world, settings, null);
  }

  private SlotPlanner(World world, SolverSettings settings, @Nullable Schedule schedule) {
    this.world = world;
    this.settings = settings;
    this.schedule = schedule;
  }

  /**
   * A planner of mesh plans on this schedule, or for null of instant ones. Of the settings, a mesh
   * plan heeds the gap and the time limit.
   */
  public SlotPlanner withSchedule(@Nullable Schedule contacts) {
    return new SlotPlanner(world, settings, contacts);
  }

  /**
   * The same planner for a world that has only the stations at these indices of {@link
   * World#stations}. A listed schedule loses the rows of the others. It is cheap to make.
   */
  public SlotPlanner withOnlyStations(List<Integer> built) {
    World smaller = world.withOnlyStations(built);
    return new SlotPlanner(smaller, settings, schedule == null ? null : schedule.within(smaller));
  }

  /**
   * A stand-in for a slot of this planner's schedule that needs none of the slots before it. It has
   * the lasers and the aircraft's links of a schedule for other stations, and feeders of its own.
   *
   * @param other from a planner that differs only by {@link #withOnlyStations}
   */
  public ScheduledSlot borrowed(ScheduledSlot other) {
    boolean listed = schedule != null && schedule.method() == Schedule.Method.LISTED;
    return new ScheduledSlot(
        NewFeeders.in(other.contacts(), world.outlook(), listed ? scheduler() : null));
  }

  /** How many requests a slot has, without planning it. */
  public int requestsIn(int slot) {
    return world.requests().in(Objects.checkIndex(slot, world.timeline().slots())).wishes().size();
  }

  /** Empty unless it makes mesh plans. */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule);
  }

  /**
   * The same as {@link #plan(int)}, and tells of each slot whose schedule has to be worked out
   * first. If that is stopped, the steps so far are kept.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted on the way
   */
  public SlotResult plan(int slot, Steps steps) {
    return schedule == null ? planInstant(slot) : route(scheduled(slot, steps)).result();
  }

  /** A slot of a mesh plan with its contacts. */
  public ScheduledSlot scheduled(int slot, Steps steps) {
    Objects.checkIndex(slot, world.timeline().slots());
    return new ScheduledSlot(timetable().at(slot, steps::done));
  }

  /** A mesh plan's schedule from the start, apart from what this planner remembers. */
  public ScheduleStream scheduleStream() {
    return new ScheduleStream(
        new ScheduleCursor(world.outlook(), scheduler()), world.timeline().slots());
  }

  /** Draws the requests of a slot that a planner of this world has scheduled, and routes them. */
  public RoutedSlot route(ScheduledSlot scheduled) {
    int slot = scheduled.slot();
    MeshSlot posed =
        new MeshSlot(
            world.outlook(),
            scheduled.contacts(),
            world.linkModel().inWeather(slot),
            world.requests().in(slot));
    MeshRouter router =
        MeshRouter.DEFAULT.withGap(settings.gap()).withTimeLimit(settings.timeLimit());
    return new RoutedSlot(world, slot, posed, router.solve(posed.problem()));
  }

  /** What to tell the user of the schedule in these slots: how many of a file's rows are dark. */
  public List<String> scheduleWarnings(int firstSlot, int lastSlot) {
    return schedule == null ? List.of() : schedule.warnings(world.outlook(), firstSlot, lastSlot);
  }

  private synchronized Timetable timetable() {
    if (timetable == null) {
      timetable = new Timetable(world.outlook(), scheduler());
    }
    return timetable;
  }

  private Scheduler scheduler() {
    if (schedule == null) {
      throw new IllegalStateException("an instant plan has no schedule");
    }
    return schedule.scheduler(world.outlook());
  }

  /** Draws the slot's requests, solves its problem and works out every delay. */
  public SlotResult plan(int slot) {
    return plan(slot, (done, all) -> {});
  }

  private SlotResult planInstant(int slot) {
    Instant time = timeOf(slot);
    SlotPoser.Posed posed = world.poser().pose(slot);
    Plan plan = Solver.solve(posed.problem(), settings);
    InstantAccount account = new InstantAccount(plan, world.poser().linksOf(posed, plan));
    List<Outcome> outcomes = outcomes(posed, plan, account);
    return new SlotResult(
        slot,
        time,
        posed.airborne(),
        plan,
        outcomes,
        feeders(posed.problem(), plan),
        account
            .close()
            .withRainedOut(
                RainedOut.among(
                    outcomes,
                    posed.down(),
                    lost -> posed.missingAFeeder().contains(lost.request().id()))));
  }

  /** The problem that an instant plan solves. Its satellites are {@link World#satellites}. */
  public SlotProblem problem(int slot) {
    Objects.checkIndex(slot, world.timeline().slots());
    return world.poser().pose(slot).problem();
  }

  /** Whether any aircraft asks for a file in a slot. It plans nothing. */
  public boolean hasRequests(int slot) {
    return !world
        .requests()
        .in(Objects.checkIndex(slot, world.timeline().slots()))
        .wishes()
        .isEmpty();
  }

  /** Where everything is. An aircraft that takes off within the slot is there if it asks. */
  public Snapshot snapshot(int slot) {
    Instant time = timeOf(slot);
    List<Node> nodes = new ArrayList<>();
    List<SlotProblem.Satellite> satellites = world.satellites();
    Points positions = world.sky().positionsAt(time);
    for (int i = 0; i < positions.size(); i++) {
      if (positions.has(i)) {
        Position position = positions.get(i);
        nodes.add(new Node(satellites.get(i).id(), Kind.SATELLITE, position, position.geodetic()));
      }
    }
    world.stations().forEach(site -> nodes.add(node(site.id(), Kind.STATION, site.place())));
    world.gateways().forEach(site -> nodes.add(node(site.id(), Kind.GATEWAY, site.place())));
    for (int aircraft = 0; aircraft < world.flights().size(); aircraft++) {
      Flight flight = world.flights().get(aircraft);
      Geodetic place = flight.placeAt(time);
      if (place == null) {
        place = world.requests().takeOffPlace(slot, aircraft);
      }
      if (place != null) {
        nodes.add(node(flight.id(), Kind.AIRCRAFT, place));
      }
    }
    Set<String> out =
        nodes.stream()
            .map(Node::id)
            .filter(id -> world.isOut(id, time))
            .collect(Collectors.toSet());
    return new Snapshot(slot, time, nodes, out);
  }

  private Instant timeOf(int slot) {
    return world.timeline().timeOf(Objects.checkIndex(slot, world.timeline().slots()));
  }

  private static Node node(String id, Kind kind, Geodetic place) {
    return new Node(id, kind, place.position(), place);
  }

  private List<Outcome> outcomes(SlotPoser.Posed posed, Plan plan, InstantAccount account) {
    Map<String, Reason> reasons = new HashMap<>();
    plan.unserved().forEach(unserved -> reasons.put(unserved.request(), unserved.reason()));
    List<Outcome> outcomes = new ArrayList<>(posed.accesses().size());
    for (SlotPoser.Access access : posed.accesses()) {
      Outcome.Request request = access.request();
      Outcome.LastHop lastHop = access.lastHop();
      if (lastHop != null && (access.isDirect() || account.isDelivered(request))) {
        outcomes.add(account.serve(request, lastHop, world));
      } else {
        Reason reason = reasons.getOrDefault(request.id(), Reason.NO_COVERAGE);
        outcomes.add(new Outcome.Unserved(request, lastHop, reason));
      }
    }
    return outcomes;
  }

  private static List<SlotResult.Feeder> feeders(SlotProblem problem, Plan plan) {
    Map<String, SlotProblem.Feeder> bySatellite = new HashMap<>();
    for (SlotProblem.Feeder feeder : problem.feeders()) {
      bySatellite.put(problem.satellites().get(feeder.satellite()).id(), feeder);
    }
    List<SlotResult.Feeder> inUse = new ArrayList<>();
    for (Plan.Share share : plan.shares()) {
      SlotProblem.Feeder feeder = Objects.requireNonNull(bySatellite.get(share.satellite()));
      inUse.add(new SlotResult.Feeder(share, feeder.snr(), feeder.distance()));
    }
    return inUse;
  }
}
