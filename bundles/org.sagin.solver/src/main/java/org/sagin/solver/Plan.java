package org.sagin.solver;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a slot problem. It names nodes by id, so it can be read without the problem.
 *
 * @param value the objective in seconds, summed over the served requests
 * @param lowerBound no plan that serves as many has a smaller value; null if the method proves none
 * @param servesMost whether it is proven that no plan serves more
 * @param solveSeconds the wall time from the problem to this plan
 * @param links the open laser links
 * @param shares the feeders that have a part of their station's band
 * @param deliveries the served requests, in the problem's order
 * @param unserved the other requests, in the problem's order
 * @param trace the iterations of the paper's algorithms; empty for other methods
 */
public record Plan(
    Objective objective,
    double value,
    @Nullable Double lowerBound,
    boolean servesMost,
    double solveSeconds,
    List<Link> links,
    List<Share> shares,
    List<Delivery> deliveries,
    List<Unserved> unserved,
    List<Iteration> trace)
    implements Serializable {

  public Plan {
    links = List.copyOf(links);
    shares = List.copyOf(shares);
    deliveries = List.copyOf(deliveries);
    unserved = List.copyOf(unserved);
    trace = List.copyOf(trace);
  }

  /** (value − lower bound) / value, or null where no bound was proved. */
  public @Nullable Double gap() {
    if (lowerBound == null) {
      return null;
    }
    return value == 0 ? 0 : (value - lowerBound) / value;
  }

  /** An open laser link, with its capacity each way in bit/s. */
  public record Link(String a, String b, double capacity, double distance)
      implements Serializable {}

  /** A feeder's part of its station's band, and the rate in bit/s that this gives it. */
  public record Share(String station, String satellite, double share, double rate)
      implements Serializable {}

  /**
   * How one file reaches its serving satellite.
   *
   * @param gather the time until the last packet is there, propagation included
   * @param value this request's part of the objective
   * @param paths none where the satellite holds the file; a path may have a rate but no packet
   */
  public record Delivery(String request, Route route, double gather, double value, List<Path> paths)
      implements Serializable {
    public Delivery {
      paths = List.copyOf(paths);
    }
  }

  /**
   * One of a delivery's parallel paths.
   *
   * @param nodes from the source to the serving satellite
   * @param rates the rate in bit/s that it has on each hop
   * @param propagation over all its hops, in seconds
   */
  public record Path(List<String> nodes, List<Double> rates, double propagation, long packets)
      implements Serializable {
    public Path {
      nodes = List.copyOf(nodes);
      rates = List.copyOf(rates);
    }

    /** The rate from end to end. Relays store and forward, so the hops' times add up. */
    public double rate() {
      double secondsPerBit = 0;
      for (double rate : rates) {
        secondsPerBit += 1 / rate;
      }
      return 1 / secondsPerBit;
    }
  }

  /** A request that is not served, and why. */
  public record Unserved(String request, Reason reason) implements Serializable {}

  /**
   * One round of one of the paper's algorithms.
   *
   * @param algorithm 1 for the exact penalty method, 2 for the alternating one
   * @param round counted from 0, the starting point
   * @param value the objective in seconds after this round
   */
  public record Iteration(int algorithm, int round, double value) implements Serializable {}
}
