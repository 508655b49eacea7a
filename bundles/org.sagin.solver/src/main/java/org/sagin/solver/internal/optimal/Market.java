package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the stars' weighted choices use together, and the prices that follow from it: of terminals,
 * of feeders' flow, and of leaving a request unserved. At any of these prices, the stars' least
 * priced costs and {@link #boundTerm} add up to a lower bound.
 */
final class Market {
  /** How fast a shared price or a reward moves with the weights. */
  private static final double SWAY = 1;

  /** The part of its share that an open and idle relay loses in a sweep. */
  private static final double SHRINK = 0.5;

  final Bands bands;
  private final Part part;
  private final int[] group;
  private final Limits terminals;
  private final Limits unserved;

  /** By link end: the weight of the choices there that open the link. */
  private final double[] wanted;

  /** The links that stars at both ends can use. They split the price of its terminals. */
  private final int[] duplex;

  /** By link: the multiplier of its first end's part of that price. */
  private final double[] firstPart;

  /** By feeder: the weight of the open links that relay from it. */
  private final double[] relays;

  /**
   * By feeder: the multiplier of the part of its surplus that goes to the links that relay from it.
   * A feeder with no open link has no surplus, so the bound need not count that part.
   */
  private final double[] rewarded;

  /** Starts with no use. Scales are by star: of a link's worth, and of its dearest request's. */
  Market(Part part, MostServed served, Bands bands, double[] linkScale, double[] requestScale) {
    this.part = part;
    this.bands = bands;
    int stars = part.stars.length;
    group = new int[stars];
    double[] allowance = new double[stars];
    double[] penalty = new double[stars];
    double[] scale = new double[part.satellites()];
    int[] askers = new int[part.satellites()];
    for (int index = 0; index < stars; index++) {
      group[index] = served.group(index);
      allowance[group[index]] += served.unserved(index);
      penalty[group[index]] = Math.max(penalty[group[index]], requestScale[index]);
      for (Star.Arm arm : part.stars[index].arms) {
        for (int end = arm.end() & ~1; end <= (arm.end() | 1); end++) {
          scale[part.satelliteAt[end]] += Math.log(linkScale[index]);
          askers[part.satelliteAt[end]]++;
        }
      }
    }
    Arrays.setAll(scale, satellite -> Math.exp(scale[satellite] / askers[satellite]));
    terminals =
        new Limits(
            Arrays.stream(part.terminals).asDoubleStream().toArray(),
            scale,
            new double[scale.length]);
    unserved = new Limits(allowance, penalty, penalty.clone());
    wanted = new double[2 * part.links()];
    duplex = IntStream.range(0, part.links()).filter(this::isDuplex).toArray();
    firstPart = new double[part.links()];
    Arrays.fill(firstPart, 0.5);
    relays = new double[part.feeders.size()];
    rewarded = new double[relays.length];
    Arrays.fill(rewarded, 1);
  }

  Market(Market other) {
    part = other.part;
    group = other.group;
    duplex = other.duplex;
    bands = new Bands(other.bands);
    terminals = new Limits(other.terminals);
    unserved = new Limits(other.unserved);
    wanted = other.wanted.clone();
    firstPart = other.firstPart.clone();
    relays = other.relays.clone();
    rewarded = other.rewarded.clone();
  }

  /** How far the link is open. */
  double opening(int link) {
    return Math.max(wanted[2 * link], wanted[2 * link + 1]);
  }

  /** Changes a choice's weight. Its feeders are left to be settled. */
  void weigh(int star, Choice choice, double change) {
    choice.weight += change;
    choice.load(bands, change);
    unserved.use(group[star], change * choice.unserved);
    for (int index : choice.arms) {
      Star.Arm arm = choice.star.arms[index];
      double before = opening(arm.link());
      wanted[arm.end()] += change;
      terminals.use(choice.star.satellite, opening(arm.link()) - before);
      terminals.use(part.neighbour(arm), opening(arm.link()) - before);
      if (isOnlyRelay(arm.feeder())) {
        relays[arm.feeder()] += change;
        bands.setPresence(arm.feeder(), relays[arm.feeder()]);
      }
    }
  }

  double penalty(int star) {
    return unserved.price(group[star]);
  }

  double price(Star.Arm arm) {
    double price = terminalsPrice(arm.link());
    if (price > 0 && isDuplex(arm.link())) {
      price *= arm.end() % 2 == 0 ? firstPart(arm.link()) : 1 - firstPart(arm.link());
    }
    return isOnlyRelay(arm.feeder())
        ? price - rewarded(arm.feeder()) * bands.surplus(arm.feeder())
        : price;
  }

  double price(int star, Choice choice) {
    double price =
        choice.pricedCost(bands) + (choice.unserved == 0 ? 0 : choice.unserved * penalty(star));
    for (int arm : choice.arms) {
      price += price(choice.star.arms[arm]);
    }
    return price;
  }

  /** How fast the price gap between two choices closes as weight moves from one to the other. */
  double curvature(int star, Choice from, Choice to) {
    int more = to.unserved - from.unserved;
    int wider = to.arms.length - from.arms.length;
    return more * more * unserved.curvature(group[star], more * from.weight)
        + wider * wider * terminals.curvature(to.star.satellite, wider * from.weight)
        + armsCurvature(to, from, from.weight)
        + armsCurvature(from, to, -from.weight)
        + feedersCurvature(from, to);
  }

  private double armsCurvature(Choice choice, Choice without, double change) {
    double sum = 0;
    for (int index : choice.arms) {
      if (!without.has(index)) {
        Star.Arm arm = choice.star.arms[index];
        sum += terminals.curvature(part.neighbour(arm), change);
        sum += isDuplex(arm.link()) ? SWAY * terminalsPrice(arm.link()) : 0;
        sum +=
            isOnlyRelay(arm.feeder()) && relays[arm.feeder()] + Math.max(0, change) > 1
                ? SWAY * bands.surplus(arm.feeder())
                : 0;
      }
    }
    return sum;
  }

  private double feedersCurvature(Choice from, Choice to) {
    return overlap(to, to) - 2 * overlap(from, to) + overlap(from, from);
  }

  /** The feeders' curvature, as a bilinear form in two choices' loads. */
  private double overlap(Choice one, Choice other) {
    double sum = 0;
    for (int i = 0; i < one.lanes(); i++) {
      for (int j = 0; one.feederLoad[i] > 0 && j < other.lanes(); j++) {
        int first = one.feeder(i);
        int second = other.feeder(j);
        if (other.feederLoad[j] > 0 && bands.station(first) == bands.station(second)) {
          double own = first == second ? bands.ownCurvature(first) * bands.presence(first) : 0;
          sum +=
              one.feederLoad[i]
                  * other.feederLoad[j]
                  * (own + bands.sharedCurvatureRoot(first) * bands.sharedCurvatureRoot(second));
        }
      }
    }
    return sum;
  }

  /** Moves every multiplier towards its price. */
  void follow() {
    terminals.follow();
    unserved.follow();
    for (int link : duplex) {
      firstPart[link] += Limits.FOLLOW * (firstPart(link) - firstPart[link]);
    }
    for (int feeder = 0; feeder < relays.length; feeder++) {
      rewarded[feeder] += Limits.FOLLOW * (rewarded(feeder) - rewarded[feeder]);
      if (relays[feeder] > 1e-6) {
        bands.shrinkIfIdle(feeder, 1 - SHRINK * Math.min(1, relays[feeder]));
      }
    }
    bands.settleAll();
  }

  double[] terminalPrices() {
    return terminals.prices();
  }

  /** The lower bound's terms that belong to no star. The bands must be settled. */
  double boundTerm() {
    double term =
        part.settledDelay + bands.boundTerm() + terminals.boundTerm() + unserved.boundTerm();
    for (int feeder = 0; feeder < relays.length; feeder++) {
      term -= bands.surplus(feeder) * (isOnlyRelay(feeder) ? 1 - rewarded(feeder) : 1);
    }
    return term;
  }

  /** How far prices and use are from agreeing, in seconds. */
  double mismatch() {
    double sum = terminals.mismatch() + unserved.mismatch();
    for (int link : duplex) {
      double paid =
          firstPart(link) * wanted[2 * link] + (1 - firstPart(link)) * wanted[2 * link + 1];
      sum += terminalsPrice(link) * (opening(link) - paid);
    }
    return sum;
  }

  private double terminalsPrice(int link) {
    return terminals.price(part.satelliteAt[2 * link])
        + terminals.price(part.satelliteAt[2 * link + 1]);
  }

  private double firstPart(int link) {
    return fraction(firstPart[link] + SWAY * (wanted[2 * link] - wanted[2 * link + 1]));
  }

  private double rewarded(int feeder) {
    return fraction(rewarded[feeder] + SWAY * (1 - relays[feeder]));
  }

  private boolean isDuplex(int link) {
    return part.armAt[2 * link] != NONE && part.armAt[2 * link + 1] != NONE;
  }

  private boolean isOnlyRelay(int feeder) {
    return feeder != NONE && !part.feeders.get(feeder).direct;
  }

  private static double fraction(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
