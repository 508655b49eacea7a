package org.sagin.solver.internal.paper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sagin.solver.Objective;
import org.sagin.solver.internal.Buckets;
import org.sagin.solver.internal.Candidates;
import org.sagin.solver.internal.Score;
import org.sagin.solver.internal.Slot;

/**
 * A slot's candidate links and paths in the order in which {@link Relaxation} sweeps them: link by
 * link, and last the paths that need none. Times are in milliseconds.
 */
final class RelaxedPaths {
  static final double MILLISECOND = 1e-3;

  final Slot slot;

  /** By candidate link: its index in the problem. */
  final int[] isl;

  /** Candidate link i joins the satellites ends[2i] and ends[2i + 1]. */
  final int[] ends;

  /** By candidate link: the time that a bit takes on it. */
  final double[] bitTime;

  /** Link i has the paths from first[i] to first[i + 1]; the paths without a link follow. */
  final int[] first;

  final int[] request;

  /** By path: its feeder, or one past the last feeder if it has none. */
  final int[] feeder;

  /** By path: 0 or 1, the direction in which it crosses its link. */
  final int[] direction;

  /** By path: the root of the file's size in bits. */
  final double[] weight;

  final double[] delay;

  RelaxedPaths(Slot slot, Objective objective) {
    this.slot = slot;
    isl = Candidates.of(slot).stream().toArray();
    ends = new int[2 * isl.length];
    bitTime = new double[isl.length];
    first = new int[isl.length + 1];
    int unlinked = slot.problem().isls().size();
    int[] keys = new int[slot.paths()];
    Arrays.setAll(keys, path -> slot.pathIsl(path) == Slot.NONE ? unlinked : slot.pathIsl(path));
    Buckets pathsOn = new Buckets(unlinked + 1, keys);
    for (int link = 0; link < isl.length; link++) {
      ends[2 * link] = slot.isl(isl[link]).a();
      ends[2 * link + 1] = slot.isl(isl[link]).b();
      bitTime[link] = 1 / slot.isl(isl[link]).capacity() / MILLISECOND;
      first[link + 1] = first[link] + pathsOn.of(isl[link]).length;
    }
    int[] paths =
        IntStream.concat(Arrays.stream(isl), IntStream.of(unlinked))
            .flatMap(key -> Arrays.stream(pathsOn.of(key)))
            .toArray();
    request = new int[paths.length];
    feeder = new int[paths.length];
    direction = new int[paths.length];
    weight = new double[paths.length];
    delay = new double[paths.length];
    for (int i = 0; i < paths.length; i++) {
      int path = paths[i];
      request[i] = slot.pathRequest(path);
      feeder[i] = slot.pathFeeder(path) == Slot.NONE ? feeders() : slot.pathFeeder(path);
      direction[i] = slot.pathArc(path) & 1;
      weight[i] = Math.sqrt(slot.bits(request[i]));
      delay[i] = Score.delay(slot, objective, path) / MILLISECOND;
    }
  }

  int links() {
    return isl.length;
  }

  int paths() {
    return request.length;
  }

  int feeders() {
    return slot.problem().feeders().size();
  }

  /** By feeder: the time that a bit takes on it at these shares; 0 at the index for no feeder. */
  double[] feederBitTimes(double[] shares) {
    double[] times = new double[feeders() + 1];
    for (int index = 0; index < feeders(); index++) {
      times[index] =
          shares[index] > 0 ? 1 / slot.feederRate(index).at(shares[index]) / MILLISECOND : 0;
    }
    return times;
  }
}
