package org.sagin.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.sagin.solver.SlotProblem.Feeder;
import org.sagin.solver.SlotProblem.Isl;
import org.sagin.solver.SlotProblem.Request;

/**
 * Tries every maximal set of links, and shares out each by hill climbing on the objective as the
 * model defines it. It shares no code with the solver, and knows no convex form and no prices.
 */
final class BruteForce {
  private final SlotProblem problem;

  /** By request; null where its satellite holds the file. */
  private final List<List<Way>> ways = new ArrayList<>();

  /** A link or a feeder of -1 is not on the way. */
  private record Way(Request request, int link, int feeder, double distance) {}

  BruteForce(SlotProblem problem) {
    this.problem = problem;
    problem.requests().forEach(request -> ways.add(ways(request)));
  }

  int mostServed() {
    int[] most = {0};
    eachLinkSet(open -> most[0] = Math.max(most[0], served(open)));
    return most[0];
  }

  /** The value of a real plan that serves the most, a hair above the optimum. */
  double leastValue(Objective objective) {
    int most = mostServed();
    double[] least = {Double.POSITIVE_INFINITY};
    eachLinkSet(
        open -> {
          if (served(open) == most) {
            least[0] = Math.min(least[0], value(open, objective));
          }
        });
    return least[0];
  }

  private List<Way> ways(Request request) {
    int here = request.satellite();
    if (request.holders().contains(here)) {
      return null;
    }
    List<Way> near = new ArrayList<>();
    List<Way> relayed = new ArrayList<>();
    for (int up = 0; up < problem.feeders().size(); up++) {
      Feeder feeder = problem.feeders().get(up);
      if (feeder.satellite() == here) {
        near.add(new Way(request, -1, up, feeder.distance()));
      }
    }
    for (int link = 0; link < problem.isls().size(); link++) {
      Isl isl = problem.isls().get(link);
      int there = isl.a() == here ? isl.b() : isl.b() == here ? isl.a() : -1;
      if (request.holders().contains(there)) {
        near.add(new Way(request, link, -1, isl.distance()));
      }
      for (int up = 0; up < problem.feeders().size(); up++) {
        Feeder feeder = problem.feeders().get(up);
        if (feeder.satellite() == there) {
          relayed.add(new Way(request, link, up, isl.distance() + feeder.distance()));
        }
      }
    }
    return near.isEmpty() ? relayed : near;
  }

  private void eachLinkSet(Consumer<boolean[]> action) {
    int[] useful =
        ways.stream()
            .filter(each -> each != null)
            .flatMap(List::stream)
            .mapToInt(Way::link)
            .filter(link -> link >= 0)
            .distinct()
            .toArray();
    int[] spare = problem.satellites().stream().mapToInt(each -> each.terminals()).toArray();
    extend(useful, 0, new boolean[problem.isls().size()], spare, action);
  }

  private void extend(
      int[] links, int next, boolean[] open, int[] spare, Consumer<boolean[]> action) {
    if (next == links.length) {
      if (Arrays.stream(links).allMatch(link -> open[link] || !fits(link, spare))) {
        action.accept(open);
      }
      return;
    }
    extend(links, next + 1, open, spare, action);
    if (fits(links[next], spare)) {
      Isl isl = problem.isls().get(links[next]);
      int[] left = spare.clone();
      left[isl.a()]--;
      left[isl.b()]--;
      open[links[next]] = true;
      extend(links, next + 1, open, left, action);
      open[links[next]] = false;
    }
  }

  private boolean fits(int link, int[] spare) {
    return spare[problem.isls().get(link).a()] > 0 && spare[problem.isls().get(link).b()] > 0;
  }

  private static List<Way> usable(List<Way> all, boolean[] open) {
    return all.stream().filter(way -> way.link() < 0 || open[way.link()]).toList();
  }

  private int served(boolean[] open) {
    return (int) ways.stream().filter(all -> all == null || !usable(all, open).isEmpty()).count();
  }

  private double value(boolean[] open, Objective objective) {
    Claims claims = new Claims();
    List<ToDoubleFunction<double[]>> times = new ArrayList<>();
    for (List<Way> all : ways) {
      List<Way> usable = all == null ? List.of() : usable(all, open);
      if (!usable.isEmpty()) {
        times.add(time(usable, claims, objective));
      }
    }
    return claims.least(parts -> times.stream().mapToDouble(t -> t.applyAsDouble(parts)).sum());
  }

  /** One request's time, from the part of its resource that each claim gets. */
  private ToDoubleFunction<double[]> time(List<Way> usable, Claims claims, Objective objective) {
    List<Way> nearestFirst = new ArrayList<>(usable);
    nearestFirst.sort((one, other) -> Double.compare(one.distance(), other.distance()));
    List<ToDoubleFunction<double[]>> rates =
        nearestFirst.stream().map(way -> rate(way, claims)).toList();
    return parts -> {
      double bits = (double) usable.get(0).request().packets() * problem.packetBits();
      double sum = 0;
      double time = Double.POSITIVE_INFINITY;
      for (int i = 0; i < rates.size(); i++) {
        double rate = rates.get(i).applyAsDouble(parts);
        sum += rate;
        bits +=
            objective == Objective.TOTAL ? rate * nearestFirst.get(i).distance() / 299792458 : 0;
        time = Math.min(time, bits / sum);
      }
      return time;
    };
  }

  private ToDoubleFunction<double[]> rate(Way way, Claims claims) {
    int across = claims.of("link " + way.link() + " to " + way.request().satellite(), way);
    double capacity =
        way.link() < 0 ? Double.POSITIVE_INFINITY : problem.isls().get(way.link()).capacity();
    if (way.feeder() < 0) {
      return parts -> parts[across] * capacity;
    }
    Feeder feeder = problem.feeders().get(way.feeder());
    int share = claims.of("station " + feeder.station(), feeder);
    int up = claims.of("feeder " + way.feeder(), way);
    double band = problem.stations().get(feeder.station()).bandwidth();
    return parts -> {
      double whole = parts[share] * band * Math.log(1 + feeder.snr() / parts[share]) / Math.log(2);
      return 1 / (1 / (parts[up] * whole) + 1 / (parts[across] * capacity));
    };
  }

  /** Weighted claims on resources. Each resource goes to its claims in proportion. */
  private static final class Claims {
    private final Map<String, Integer> resources = new HashMap<>();
    private final Map<List<Object>, Integer> numbers = new HashMap<>();
    private final List<Integer> resourceOf = new ArrayList<>();

    int of(String resource, Object claimant) {
      return numbers.computeIfAbsent(
          List.of(resource, claimant),
          key -> {
            resourceOf.add(resources.computeIfAbsent(resource, name -> resources.size()));
            return resourceOf.size() - 1;
          });
    }

    double least(ToDoubleFunction<double[]> value) {
      double[] weights = new double[resourceOf.size()];
      Arrays.fill(weights, 1);
      double least = value.applyAsDouble(parts(weights));
      for (double factor = 2; factor > 1.01; ) {
        double before = least;
        for (int move = 0; move < 2 * weights.length; move++) {
          double kept = weights[move / 2];
          weights[move / 2] = move % 2 == 0 ? kept * factor : kept / factor;
          double tried = value.applyAsDouble(parts(weights));
          weights[move / 2] = tried < least ? weights[move / 2] : kept;
          least = Math.min(least, tried);
        }
        factor = least < before * (1 - 1e-5) ? factor : Math.sqrt(factor);
      }
      return least;
    }

    private double[] parts(double[] weights) {
      double[] sums = new double[resources.size()];
      for (int claim = 0; claim < weights.length; claim++) {
        sums[resourceOf.get(claim)] += weights[claim];
      }
      double[] parts = new double[weights.length];
      Arrays.setAll(parts, claim -> weights[claim] / sums[resourceOf.get(claim)]);
      return parts;
    }
  }
}
