package org.sagin.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sagin.solver.Objective;
import org.sagin.solver.Plan;
import org.sagin.solver.Reason;
import org.sagin.solver.Route;
import org.sagin.solver.SlotProblem.Feeder;
import org.sagin.solver.SlotProblem.Isl;

/** Turns a method's decisions into a plan: splits each file, and names what is in use. */
public final class PlanAssembly {
  /** Keeps a tight bound below the optimum also when either is rounded to seven digits. */
  private static final double BOUND_MARGIN = 1e-6;

  private final Slot slot;
  private final Objective objective;
  private final Allocation allocation;
  private final BitSet islsInUse = new BitSet();
  private final BitSet feedersInUse = new BitSet();
  private final List<Plan.Delivery> deliveries = new ArrayList<>();
  private final List<Plan.Unserved> unserved = new ArrayList<>();
  private double value;

  public PlanAssembly(Slot slot, Objective objective, Allocation allocation) {
    this.slot = slot;
    this.objective = objective;
    this.allocation = allocation;
    for (int request = 0; request < slot.requests(); request++) {
      answer(request);
    }
  }

  /** The objective in seconds, summed over the served requests. */
  public double value() {
    return value;
  }

  public int served() {
    return deliveries.size();
  }

  /** The plan of a method that began at this {@link System#nanoTime}. */
  public static Plan of(Slot slot, Objective objective, Outcome outcome, long began) {
    PlanAssembly assembly = new PlanAssembly(slot, objective, outcome.allocation());
    Proof proof = outcome.proof();
    List<Plan.Link> links = assembly.islsInUse.stream().mapToObj(assembly::link).toList();
    List<Plan.Share> shares = assembly.feedersInUse.stream().mapToObj(assembly::share).toList();
    return new Plan(
        objective,
        assembly.value,
        // A bound that meets the value can pass it by a rounding error.
        proof == null ? null : Math.min(proof.lowerBound(), assembly.value) * (1 - BOUND_MARGIN),
        proof != null && proof.servesMost(),
        (System.nanoTime() - began) / 1e9,
        links,
        shares,
        assembly.deliveries,
        assembly.unserved,
        outcome.trace());
  }

  private void answer(int request) {
    String id = slot.request(request).id();
    Route route = slot.route(request);
    int[] paths = pathsWithRate(request);
    if (route == null) {
      unserved.add(new Plan.Unserved(id, Reason.NO_ROUTE));
    } else if (route == Route.HELD) {
      deliveries.add(new Plan.Delivery(id, route, 0, 0, List.of()));
    } else if (paths.length == 0) {
      unserved.add(new Plan.Unserved(id, Reason.NO_TERMINAL));
    } else {
      deliveries.add(deliver(request, route, paths));
    }
  }

  private int[] pathsWithRate(int request) {
    int[] paths = new int[slot.endPath(request) - slot.firstPath(request)];
    int count = 0;
    for (int path = slot.firstPath(request); path < slot.endPath(request); path++) {
      if (allocation.rate(path) > 0) {
        paths[count++] = path;
      }
    }
    return Arrays.copyOf(paths, count);
  }

  private Plan.Delivery deliver(int request, Route route, int[] paths) {
    double[] rates = new double[paths.length];
    double[] delays = new double[paths.length];
    for (int i = 0; i < paths.length; i++) {
      rates[i] = allocation.rate(paths[i]);
      delays[i] = objective == Objective.TOTAL ? slot.propagation(paths[i]) : 0;
    }
    long packetBits = slot.problem().packetBits();
    double time = Split.time(slot.bits(request), rates, delays, paths.length);
    long[] packets = Split.packets(slot.request(request).packets(), packetBits, rates, delays);
    List<Plan.Path> used = new ArrayList<>(paths.length);
    double gather = 0;
    for (int i = 0; i < paths.length; i++) {
      if (packets[i] > 0) {
        gather =
            Math.max(
                gather, slot.propagation(paths[i]) + (double) packets[i] * packetBits / rates[i]);
      }
      if (packets[i] > 0 || delays[i] < time) {
        used.add(use(paths[i], packets[i]));
      }
    }
    value += time;
    return new Plan.Delivery(slot.request(request).id(), route, gather, time, used);
  }

  private Plan.Path use(int path, long packets) {
    List<String> nodes = new ArrayList<>(3);
    List<Double> rates = new ArrayList<>(2);
    int here = slot.request(slot.pathRequest(path)).satellite();
    if (slot.pathFeeder(path) != Slot.NONE) {
      feedersInUse.set(slot.pathFeeder(path));
      nodes.add(station(slot.feeder(slot.pathFeeder(path))));
      rates.add(allocation.feederRate[path]);
    }
    if (slot.pathIsl(path) != Slot.NONE) {
      islsInUse.set(slot.pathIsl(path));
      Isl isl = slot.isl(slot.pathIsl(path));
      nodes.add(satellite(isl.a() == here ? isl.b() : isl.a()));
      rates.add(allocation.islRate[path]);
    }
    nodes.add(satellite(here));
    return new Plan.Path(nodes, rates, slot.propagation(path), packets);
  }

  private Plan.Link link(int index) {
    Isl isl = slot.isl(index);
    return new Plan.Link(satellite(isl.a()), satellite(isl.b()), isl.capacity(), isl.distance());
  }

  private Plan.Share share(int index) {
    Feeder feeder = slot.feeder(index);
    double share = allocation.share[index];
    return new Plan.Share(
        station(feeder), satellite(feeder.satellite()), share, slot.feederRate(index).at(share));
  }

  private String satellite(int index) {
    return slot.problem().satellites().get(index).id();
  }

  private String station(Feeder feeder) {
    return slot.problem().stations().get(feeder.station()).id();
  }
}
