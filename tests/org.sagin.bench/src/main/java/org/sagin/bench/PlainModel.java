package org.sagin.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.Variable;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.SlotProblem.Feeder;
import org.sagin.solver.SlotProblem.Isl;
import org.sagin.solver.SlotProblem.Request;

/**
 * The convex form of a slot's {@code total} objective as one ojAlgo MILP, written as a newcomer
 * would write it. Tangents stand in for the convex terms, as in the HiGHS baseline. It shares
 * nothing with our solver but the problem's records. Rates are in Gbit/s, and times in ms.
 */
final class PlainModel {
  private static final int FIRST_TANGENTS = 6;

  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final SlotProblem problem;
  private final Map<Integer, Feeder> feeders = new HashMap<>();
  private final Map<Isl, Variable> links = new LinkedHashMap<>();
  private final Map<List<Integer>, Hop> hops = new LinkedHashMap<>();
  private final Map<Integer, Expression> terminals = new HashMap<>();
  private final Map<Integer, Expression> bands = new HashMap<>();
  private final List<Job> jobs = new ArrayList<>();
  private final Expression cost = model.addExpression().weight(1);
  private final Expression count = model.addExpression();
  private int held;

  /** A feeder with its share, or else one direction of a laser link with its switch. */
  private record Hop(
      @Nullable Feeder feeder, double full, double lag, Variable open, List<Variable> users) {}

  private record Way(
      List<Hop> hops, List<Variable> given, Variable part, Variable rate, Variable time) {
    double lag() {
      return hops.stream().mapToDouble(Hop::lag).sum();
    }
  }

  private record Job(double size, Variable served, List<Way> ways) {}

  /** A feasible plan's objective and its convex form, in ms. */
  record Worth(double value, double convex, int served) {}

  PlainModel(SlotProblem problem) {
    this.problem = problem;
    problem.feeders().forEach(feeder -> feeders.put(feeder.satellite(), feeder));
    problem.requests().forEach(this::add);
    for (Hop hop : hops.values()) {
      if (hop.feeder() == null) {
        load(hop).upper(0).set(hop.open(), -hop.full());
      } else {
        DoubleStream.of(0.01, 0.1, 0.3, 1).forEach(share -> cutFeeder(hop, share));
      }
    }
  }

  /** Finds how many requests can be served, and holds the model to that. */
  void serveTheMost() {
    ExpressionsBasedModel most = new ExpressionsBasedModel();
    Map<Variable, Variable> open = new HashMap<>();
    Map<Integer, Expression> ends = new HashMap<>();
    links.forEach(
        (isl, link) -> {
          Variable twin = most.addVariable().binary();
          open.put(link, twin);
          limitTerminals(most, ends, isl, twin);
        });
    for (Job job : jobs) {
      Variable served = most.addVariable().lower(0).upper(1).weight(1);
      List<Hop> last = job.ways().stream().map(w -> w.hops().get(w.hops().size() - 1)).toList();
      if (last.stream().allMatch(hop -> hop.feeder() == null)) {
        Expression needs = most.addExpression().upper(0).set(served, 1);
        last.forEach(hop -> needs.set(open.get(hop.open()), -1));
      }
    }
    count.lower(Math.round(most.maximise().getValue()));
  }

  /** Solves the model with the tangents that it has so far. */
  Result minimise(boolean relaxed, long millis) {
    ExpressionsBasedModel copy = model.copy(relaxed);
    copy.options.time_abort = millis;
    copy.options.time_suffice = millis;
    return copy.minimise();
  }

  /** Adds tangents at a solution, where it was too hopeful. */
  void refine(Result x) {
    for (Job job : jobs) {
      for (Way way : job.ways()) {
        double part = at(x, way.part());
        double rate = Math.max(at(x, way.rate()), 1e-9);
        if (part > 1e-6 && job.size() * part * part / rate > at(x, way.time()) * (1 + 1e-6)) {
          cutTime(way, job.size(), Math.max(rate / part, 1e-4));
        }
        if (way.hops().size() == 2 && part > 1e-6) {
          double second = at(x, way.given().get(1));
          cutRelay(way, second / Math.max(at(x, way.given().get(0)) + second, 1e-9));
        }
      }
    }
    for (Hop hop : hops.values()) {
      if (hop.feeder() != null && used(x, hop) > room(hop, at(x, hop.open())) + 1e-7) {
        cutFeeder(hop, Math.max(at(x, hop.open()), 1e-5));
      }
    }
  }

  /** Scales each hop's rates to its true capacity, and splits each file in the best way. */
  Worth worth(Result x) {
    double value = 0;
    double convex = 0;
    int served = held;
    for (Job job : jobs) {
      if (at(x, job.served()) > 0.5) {
        double[] rates = job.ways().stream().mapToDouble(way -> trueRate(x, way)).toArray();
        double[] lags = job.ways().stream().mapToDouble(Way::lag).toArray();
        value += fill(job.size(), rates, lags, 1);
        double level = fill(job.size(), rates, lags, 0.5);
        for (int i = 0; i < rates.length; i++) {
          double time = Math.max(level - lags[i] / 2, 0);
          convex += rates[i] * time / job.size() * (lags[i] + time);
        }
        served++;
      }
    }
    return new Worth(value, convex, served);
  }

  /** The least T at which the paths have carried the file, if each starts after scale × its lag. */
  private static double fill(double size, double[] rates, double[] lags, double scale) {
    double level = Double.POSITIVE_INFINITY;
    for (int round = 0; round < rates.length; round++) {
      double rate = 0;
      double lead = 0;
      for (int i = 0; i < rates.length; i++) {
        if (scale * lags[i] < level) {
          rate += rates[i];
          lead += rates[i] * scale * lags[i];
        }
      }
      level = (size + lead) / rate;
    }
    return level;
  }

  private double trueRate(Result x, Way way) {
    double slowness = 0;
    for (int i = 0; i < way.hops().size(); i++) {
      Hop hop = way.hops().get(i);
      double part = at(x, way.given().get(i)) / Math.max(used(x, hop), 1e-12);
      slowness += 1 / (part * room(hop, at(x, hop.open())));
    }
    return 1 / slowness;
  }

  private void add(Request request) {
    if (request.holders().contains(request.satellite())) {
      held++;
      return;
    }
    List<List<Hop>> routes = routes(request);
    if (routes.isEmpty()) {
      return;
    }
    double size = request.packets() * problem.packetBits() / 1e6;
    Job job = new Job(size, model.addVariable().binary(), new ArrayList<>());
    count.set(job.served(), 1);
    Expression whole = model.addExpression().lower(0).set(job.served(), -1);
    for (List<Hop> route : routes) {
      Way way = way(route, size);
      whole.set(way.part(), 1);
      job.ways().add(way);
    }
    jobs.add(job);
  }

  private List<List<Hop>> routes(Request request) {
    int here = request.satellite();
    List<Isl> near = problem.isls().stream().filter(l -> l.a() == here || l.b() == here).toList();
    List<List<Hop>> routes = new ArrayList<>();
    for (Isl isl : near) {
      if (request.holders().contains(isl.a() + isl.b() - here)) {
        routes.add(List.of(laser(isl, here)));
      }
    }
    Feeder own = feeders.get(here);
    if (own != null) {
      routes.add(List.of(radio(own)));
    }
    if (routes.isEmpty()) {
      for (Isl isl : near) {
        Feeder relay = feeders.get(isl.a() + isl.b() - here);
        if (relay != null) {
          routes.add(List.of(radio(relay), laser(isl, here)));
        }
      }
    }
    return routes;
  }

  private Way way(List<Hop> route, double size) {
    List<Variable> given = new ArrayList<>();
    for (Hop hop : route) {
      given.add(positive());
      hop.users().add(given.get(given.size() - 1));
    }
    Variable rate = route.size() == 1 ? given.get(0) : positive();
    Way way = new Way(route, given, positive().upper(1), rate, positive());
    cost.set(way.part(), way.lag()).set(way.time(), 1);
    Hop last = route.get(route.size() - 1);
    if (last.feeder() == null) {
      model.addExpression().upper(0).set(way.part(), 1).set(last.open(), -1);
    }
    for (int i = 0; i < FIRST_TANGENTS; i++) {
      cutTime(way, size, 6 * Math.pow(0.3, i));
      if (route.size() == 2) {
        cutRelay(way, i / (FIRST_TANGENTS - 1.0));
      }
    }
    return way;
  }

  private Hop laser(Isl isl, int to) {
    Variable link = links.get(isl);
    if (link == null) {
      link = model.addVariable().binary();
      links.put(isl, link);
      limitTerminals(model, terminals, isl, link);
    }
    Hop hop = new Hop(null, isl.capacity() / 1e9, lag(isl.distance()), link, new ArrayList<>());
    return hops.computeIfAbsent(List.of(isl.a() + isl.b() - to, to), unused -> hop);
  }

  private Hop radio(Feeder feeder) {
    return hops.computeIfAbsent(
        List.of(feeder.satellite()),
        unused -> {
          Variable share = positive().upper(1);
          bands
              .computeIfAbsent(feeder.station(), s -> model.addExpression().upper(1))
              .set(share, 1);
          double band = problem.stations().get(feeder.station()).bandwidth() / 1e9;
          return new Hop(feeder, band, lag(feeder.distance()), share, new ArrayList<>());
        });
  }

  private void limitTerminals(
      ExpressionsBasedModel in, Map<Integer, Expression> limits, Isl isl, Variable link) {
    for (int end : new int[] {isl.a(), isl.b()}) {
      int most = problem.satellites().get(end).terminals();
      limits.computeIfAbsent(end, unused -> in.addExpression().upper(most)).set(link, 1);
    }
  }

  /** The tangent of size · part² / rate, where rate / part is as given. */
  private void cutTime(Way way, double size, double ratio) {
    Expression cut = model.addExpression().upper(0).set(way.time(), -1);
    cut.set(way.part(), 2 * size / ratio).set(way.rate(), -size / (ratio * ratio));
  }

  /** 1 / (1/a + 1/b) is the least of w²a + (1 − w)²b over w. */
  private void cutRelay(Way way, double w) {
    Expression cut = model.addExpression().upper(0).set(way.rate(), 1);
    cut.set(way.given().get(0), -w * w).set(way.given().get(1), -(1 - w) * (1 - w));
  }

  private void cutFeeder(Hop hop, double share) {
    double step = share * 1e-6;
    double slope = (room(hop, share + step) - room(hop, share - step)) / (2 * step);
    load(hop).upper(room(hop, share) - slope * share).set(hop.open(), -slope);
  }

  private Expression load(Hop hop) {
    Expression load = model.addExpression();
    hop.users().forEach(user -> load.set(user, 1));
    return load;
  }

  private static double room(Hop hop, double open) {
    Feeder feeder = hop.feeder();
    if (feeder == null) {
      return hop.full() * Math.round(open);
    }
    return open <= 0 ? 0 : open * hop.full() * Math.log1p(feeder.snr() / open) / Math.log(2);
  }

  private double used(Result x, Hop hop) {
    return hop.users().stream().mapToDouble(user -> at(x, user)).sum();
  }

  private double at(Result x, Variable variable) {
    return Math.max(0, x.doubleValue(model.indexOf(variable)));
  }

  private Variable positive() {
    return model.addVariable().lower(0);
  }

  private static double lag(double distance) {
    return 1e3 * distance / SlotProblem.LIGHT_SPEED;
  }
}
