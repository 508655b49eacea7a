package org.sagin.solver.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sagin.solver.Route;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.SlotProblem.Feeder;
import org.sagin.solver.SlotProblem.Isl;
import org.sagin.solver.SlotProblem.Request;

/**
 * A slot problem with the candidate paths of each request: the one place that holds the routing
 * rule. A path goes up at most one feeder and then across at most one laser link. Requests, links
 * and feeders are numbered as in the problem, and a request's paths are numbered consecutively.
 */
public final class Slot {
  /** Stands for no link, no feeder or no path. */
  public static final int NONE = -1;

  private final SlotProblem problem;
  private final @Nullable Route[] routes;
  private final int[] firstPath;
  private int paths;
  private int[] pathRequest = new int[64];
  private int[] pathIsl = new int[64];
  private int[] pathFeeder = new int[64];

  public Slot(SlotProblem problem) {
    this.problem = problem;
    int satellites = problem.satellites().size();
    int[] feederOf = new int[satellites];
    Arrays.fill(feederOf, NONE);
    for (int feeder = 0; feeder < problem.feeders().size(); feeder++) {
      feederOf[feeder(feeder).satellite()] = feeder;
    }
    int[] ends = new int[2 * problem.isls().size()];
    for (int isl = 0; isl < problem.isls().size(); isl++) {
      ends[2 * isl] = isl(isl).a();
      ends[2 * isl + 1] = isl(isl).b();
    }
    Buckets endsAt = new Buckets(satellites, ends);
    routes = new Route[requests()];
    firstPath = new int[requests() + 1];
    boolean[] holds = new boolean[satellites];
    for (int request = 0; request < requests(); request++) {
      List<Integer> holders = request(request).holders();
      holders.forEach(holder -> holds[holder] = true);
      routes[request] = addPaths(request, holds, feederOf, ends, endsAt);
      firstPath[request + 1] = paths;
      holders.forEach(holder -> holds[holder] = false);
    }
  }

  private @Nullable Route addPaths(
      int request, boolean[] holds, int[] feederOf, int[] ends, Buckets endsAt) {
    int here = request(request).satellite();
    if (holds[here]) {
      return Route.HELD;
    }
    int[] ownEnds = endsAt.of(here);
    for (int end : ownEnds) {
      if (holds[ends[end ^ 1]]) {
        addPath(request, end / 2, NONE);
      }
    }
    boolean cached = paths > firstPath[request];
    if (feederOf[here] != NONE) {
      addPath(request, NONE, feederOf[here]);
      return cached ? Route.CACHED : Route.FEEDER;
    }
    if (cached) {
      return Route.CACHED;
    }
    for (int end : ownEnds) {
      if (feederOf[ends[end ^ 1]] != NONE) {
        addPath(request, end / 2, feederOf[ends[end ^ 1]]);
      }
    }
    return paths > firstPath[request] ? Route.RELAY : null;
  }

  private void addPath(int request, int isl, int feeder) {
    if (paths == pathIsl.length) {
      pathRequest = Arrays.copyOf(pathRequest, 2 * paths);
      pathIsl = Arrays.copyOf(pathIsl, 2 * paths);
      pathFeeder = Arrays.copyOf(pathFeeder, 2 * paths);
    }
    pathRequest[paths] = request;
    pathIsl[paths] = isl;
    pathFeeder[paths++] = feeder;
  }

  public SlotProblem problem() {
    return problem;
  }

  public int requests() {
    return problem.requests().size();
  }

  public Request request(int request) {
    return problem.requests().get(request);
  }

  public Isl isl(int isl) {
    return problem.isls().get(isl);
  }

  public Feeder feeder(int feeder) {
    return problem.feeders().get(feeder);
  }

  public int terminals(int satellite) {
    return problem.satellites().get(satellite).terminals();
  }

  public double bits(int request) {
    return (double) request(request).packets() * problem.packetBits();
  }

  /** Null where the request has no route. */
  public @Nullable Route route(int request) {
    return routes[request];
  }

  public int paths() {
    return paths;
  }

  public int firstPath(int request) {
    return firstPath[request];
  }

  /** One past the request's last path. */
  public int endPath(int request) {
    return firstPath[request + 1];
  }

  public int pathRequest(int path) {
    return pathRequest[path];
  }

  /** The path's laser link, or {@link #NONE}. */
  public int pathIsl(int path) {
    return pathIsl[path];
  }

  /** The path's feeder, or {@link #NONE}. */
  public int pathFeeder(int path) {
    return pathFeeder[path];
  }

  /** The direction in which the path crosses its link: 2·isl towards a, 2·isl + 1 towards b. */
  public int pathArc(int path) {
    int isl = pathIsl[path];
    return isl == NONE
        ? NONE
        : 2 * isl + (isl(isl).a() == request(pathRequest[path]).satellite() ? 0 : 1);
  }

  /** The path's propagation time in seconds. */
  public double propagation(int path) {
    double across = pathIsl[path] == NONE ? 0 : isl(pathIsl[path]).distance();
    double up = pathFeeder[path] == NONE ? 0 : feeder(pathFeeder[path]).distance();
    return (up + across) / SlotProblem.LIGHT_SPEED;
  }

  /** The feeder's rate as a function of its share. */
  public FeederRate feederRate(int feeder) {
    Feeder link = feeder(feeder);
    return new FeederRate(problem.stations().get(link.station()).bandwidth(), link.snr());
  }
}
