package org.sagin.solver;

import java.io.Serializable;
import java.util.List;

/**
 * One slot's requests that go through a satellite, with at least the links and holders that they
 * could use. Satellites and stations are referred to by their index in this problem's lists.
 *
 * @param satellites a whole Walker shell where the {@link Association#GRID} association is to be
 *     used
 * @param feeders at most one for each satellite
 * @param isls at most one for each pair of satellites
 * @param seams how the {@link Association#GRID} association closes each shell. One that is not
 *     listed has its last plane joined to the same seats of its first
 * @param derated whether rain, a modem or a cap has lowered some feeder's SNR. The problem is the
 *     same either way, but the optimal method then searches in a way that suits weak feeders
 */
public record SlotProblem(
    long packetBits,
    List<Satellite> satellites,
    List<Station> stations,
    List<Feeder> feeders,
    List<Isl> isls,
    List<Request> requests,
    List<Seam> seams,
    boolean derated)
    implements Serializable {

  /** The speed of light in m/s. */
  public static final double LIGHT_SPEED = 299_792_458.0;

  public SlotProblem {
    satellites = List.copyOf(satellites);
    stations = List.copyOf(stations);
    feeders = List.copyOf(feeders);
    isls = List.copyOf(isls);
    requests = List.copyOf(requests);
    seams = List.copyOf(seams);
  }

  /** A problem that is not derated. */
  public SlotProblem(
      long packetBits,
      List<Satellite> satellites,
      List<Station> stations,
      List<Feeder> feeders,
      List<Isl> isls,
      List<Request> requests,
      List<Seam> seams) {
    this(packetBits, satellites, stations, feeders, isls, requests, seams, false);
  }

  /** A problem that lists no seams. */
  public SlotProblem(
      long packetBits,
      List<Satellite> satellites,
      List<Station> stations,
      List<Feeder> feeders,
      List<Isl> isls,
      List<Request> requests) {
    this(packetBits, satellites, stations, feeders, isls, requests, List.of());
  }

  public SlotProblem withDerated(boolean derated) {
    return new SlotProblem(
        packetBits, satellites, stations, feeders, isls, requests, seams, derated);
  }

  /**
   * Where a Walker shell's last plane meets its first.
   *
   * @param shell the NAME in its satellites' ids
   * @param closed false for a star, whose planes pass each other there in opposite directions
   * @param phasing how many seats further on a satellite of the last plane finds its neighbour
   */
  public record Seam(String shell, boolean closed, int phasing) implements Serializable {}

  /** A satellite with its number of laser terminals. */
  public record Satellite(String id, int terminals) implements Serializable {}

  /** A ground station with the band, in Hz, that its feeders share. */
  public record Station(String id, double bandwidth) implements Serializable {}

  /** A link from a station up to a satellite. The SNR is linear, at the station's full band. */
  public record Feeder(int station, int satellite, double snr, double distance)
      implements Serializable {}

  /** A laser link that could be opened, with its capacity each way in bit/s. */
  public record Isl(int a, int b, double capacity, double distance) implements Serializable {}

  /** A file to be gathered at a serving satellite, and the satellites that hold it. */
  public record Request(String id, long packets, int satellite, List<Integer> holders)
      implements Serializable {
    public Request {
      holders = List.copyOf(holders);
    }
  }
}
