package org.sagin.solver.internal.optimal;

import java.util.Arrays;
import org.sagin.solver.internal.Buckets;
import org.sagin.solver.internal.FeederRate;

/**
 * The load on each feeder, the shares that suit those loads, and what more load would cost.
 *
 * <p>A station's cost is the least Σ L²/C(ω) over its shares. There L²·C′/C² is the same ν for all
 * its feeders, so √ν = Σ L·√C′/(C/ω), and a unit of flow has the price 2√ν/√C′. The factors beside
 * L and √ν move only with the logarithm of ω: they are kept, and brought up to date by {@link
 * #settle}.
 *
 * <p>A relay feeder whose links are open only by the fraction z, its presence, has the rate
 * z·C(ω/z).
 */
final class Bands {
  /** An idle feeder is priced at this share. Its slope at zero is infinite. */
  private static final double LEAST_SHARE = 1e-5;

  private static final double LEAST_PRESENCE = 1e-2;

  private final Part part;
  private final Buckets feedersOf;
  private final boolean fixed;

  /** By feeder. With fixed shares, each feeder counts as a station of its own. */
  private final int[] station;

  /** By station: √ν. */
  private final double[] level;

  private final double[] load;
  private final double[] presence;

  /** The share, over the presence, at which the factors below were taken. */
  private final double[] share;

  private final double[] settledLoad;
  private final double[] levelPerLoad;
  private final double[] pricePerLevel;

  /** How fast the price rises with the feeder's own load, beside the station's level. */
  private final double[] ownSlope;

  /** What the feeder earns at its price above what its share costs, over ν. */
  private final double[] surplus;

  /** With the shares free, and only the settled requests' load. */
  Bands(Part part) {
    this(part, false);
    for (int feeder = 0; feeder < load.length; feeder++) {
      takeFactors(feeder, 1);
      add(feeder, part.feeders.get(feeder).settledLoad);
    }
    settleAll();
    guessIdleShares();
  }

  /** With the shares given, by the slot's feeder numbers. */
  Bands(Part part, double[] shares) {
    this(part, true);
    for (int feeder = 0; feeder < load.length; feeder++) {
      Part.Feeder given = part.feeders.get(feeder);
      share[feeder] = shares[given.index];
      levelPerLoad[feeder] = 1 / Math.sqrt(given.rate.at(share[feeder]));
      pricePerLevel[feeder] = 2 * levelPerLoad[feeder];
      add(feeder, given.settledLoad);
    }
  }

  private Bands(Part part, boolean fixed) {
    this.part = part;
    this.fixed = fixed;
    int feeders = part.feeders.size();
    station = new int[feeders];
    Arrays.setAll(station, feeder -> fixed ? feeder : part.feeders.get(feeder).station);
    level = new double[fixed ? feeders : part.stations];
    feedersOf = new Buckets(level.length, station);
    load = new double[feeders];
    presence = new double[feeders];
    Arrays.fill(presence, 1);
    share = new double[feeders];
    settledLoad = new double[feeders];
    levelPerLoad = new double[feeders];
    pricePerLevel = new double[feeders];
    ownSlope = new double[feeders];
    surplus = new double[feeders];
  }

  Bands(Bands other) {
    part = other.part;
    feedersOf = other.feedersOf;
    fixed = other.fixed;
    station = other.station;
    level = other.level.clone();
    load = other.load.clone();
    presence = other.presence.clone();
    share = other.share.clone();
    settledLoad = other.settledLoad.clone();
    levelPerLoad = other.levelPerLoad.clone();
    pricePerLevel = other.pricePerLevel.clone();
    ownSlope = other.ownSlope.clone();
    surplus = other.surplus.clone();
  }

  int stations() {
    return level.length;
  }

  int station(int feeder) {
    return station[feeder];
  }

  double share(int feeder) {
    return share[feeder];
  }

  /** The cost of one more unit of flow. */
  double price(int feeder) {
    return level[station[feeder]] * pricePerLevel[feeder]
        + ownSlope[feeder] * (load[feeder] - settledLoad[feeder]);
  }

  /** The root of the curvature that a feeder's load has through its station's level. */
  double sharedCurvatureRoot(int feeder) {
    return Math.sqrt(pricePerLevel[feeder] * levelPerLoad[feeder]);
  }

  /** The curvature that a feeder's load has beside that. */
  double ownCurvature(int feeder) {
    return ownSlope[feeder];
  }

  double presence(int feeder) {
    return presence[feeder];
  }

  void setPresence(int feeder, double fraction) {
    presence[feeder] = Math.min(1, Math.max(LEAST_PRESENCE, fraction));
  }

  void add(int feeder, double flow) {
    load[feeder] += flow;
    level[station[feeder]] += levelPerLoad[feeder] * flow;
  }

  /** Moves one feeder's share to where its load puts it. An idle relay keeps its last share. */
  void settle(int feeder) {
    if (fixed) {
      return;
    }
    for (int step = 0; step < 3; step++) {
      double own = levelPerLoad[feeder] * load[feeder];
      double others = Math.max(0, level[station[feeder]] - own);
      if (isIdle(feeder)) {
        level[station[feeder]] = others;
        load[feeder] = 0;
        settledLoad[feeder] = 0;
        if (part.feeders.get(feeder).direct && share[feeder] != LEAST_SHARE) {
          takeFactors(feeder, LEAST_SHARE);
        }
        return;
      }
      double next = Math.max(LEAST_SHARE, own / (own + others) / presence[feeder]);
      double change = Math.abs(next - share[feeder]) / next;
      settledLoad[feeder] = load[feeder];
      if (change > 1e-5) {
        takeFactors(feeder, next);
        level[station[feeder]] = others + levelPerLoad[feeder] * load[feeder];
      }
      if (change < 0.1) {
        return;
      }
    }
  }

  /** Sizes are at least 1, so a load this small is what rounding left of none. */
  private boolean isIdle(int feeder) {
    return load[feeder] < 1e-7;
  }

  void settleAll() {
    for (int each = 0; each < level.length; each++) {
      sumLevel(each);
      for (int feeder : feedersOf.of(each)) {
        settle(feeder);
      }
    }
  }

  /** Prices each idle relay at the share that it would probably get. */
  void guessIdleShares() {
    for (int feeder = 0; feeder < load.length; feeder++) {
      Part.Feeder relay = part.feeders.get(feeder);
      if (isIdle(feeder) && !relay.direct && relay.likelyLoad > 0) {
        double own = levelPerLoad[feeder] * relay.likelyLoad;
        takeFactors(feeder, Math.max(LEAST_SHARE, own / (own + level[station[feeder]])));
      }
    }
  }

  /**
   * Lowers an idle feeder's share, and so its price and its surplus. For a relay whose link is open
   * and unused: the guess of its share was too high, and its surplus would only weaken the bound.
   */
  void shrinkIfIdle(int feeder, double factor) {
    if (isIdle(feeder) && share[feeder] > LEAST_SHARE) {
      takeFactors(feeder, Math.max(LEAST_SHARE, factor * share[feeder]));
    }
  }

  private void sumLevel(int each) {
    double sum = 0;
    for (int feeder : feedersOf.of(each)) {
      sum += isIdle(feeder) ? 0 : levelPerLoad[feeder] * load[feeder];
    }
    level[each] = sum;
  }

  private void takeFactors(int feeder, double at) {
    FeederRate rate = part.feeders.get(feeder).rate;
    double perShare = rate.perShare(at);
    double slope = rate.slope(at, perShare);
    double root = Math.sqrt(slope);
    double intercept = rate.intercept(at);
    // The elasticity of the price in the share, −ω·C″/2C′.
    double elasticity = intercept / at * rate.snr() / (rate.snr() + at) / (2 * slope);
    share[feeder] = at;
    levelPerLoad[feeder] = root / perShare;
    pricePerLevel[feeder] = 2 / root;
    ownSlope[feeder] =
        2 / (presence[feeder] * at * perShare) * elasticity / (slope / perShare + elasticity);
    surplus[feeder] = intercept / slope;
  }

  /** The station's cost at shares that sum to 1, with every feeder fully present. */
  double cost(int each) {
    sumLevel(each);
    if (fixed) {
      return level[each] * level[each];
    }
    double cost = 0;
    for (int feeder : feedersOf.of(each)) {
      if (!isIdle(feeder)) {
        double given = levelPerLoad[feeder] * load[feeder] / level[each];
        cost += load[feeder] * load[feeder] / part.feeders.get(feeder).rate.at(given);
      }
    }
    return cost;
  }

  /** The most that the feeder can earn at its price, less the cost of its share at ν a band. */
  double surplus(int feeder) {
    return level[station[feeder]] * level[station[feeder]] * surplus[feeder];
  }

  /** What all the bands are worth at their prices: Σ ν. */
  double worth() {
    double worth = 0;
    for (double root : level) {
      worth += root * root;
    }
    return worth;
  }

  /** The stations' term of the lower bound, before the feeders' surplus is taken off. */
  double boundTerm() {
    double term = -worth();
    for (int feeder = 0; feeder < load.length; feeder++) {
      term += price(feeder) * part.feeders.get(feeder).settledLoad;
    }
    return term;
  }
}
