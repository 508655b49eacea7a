package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.optimal.FeederShare.LEAST_SHARE;

import java.util.Arrays;
import org.sagin.solver.internal.Buckets;

/**
 * The stations' bands: the flow on each feeder, the shares that suit those flows, and the price of
 * more flow.
 *
 * <p>A station's cost is the least Σ L²/C(ω) over its shares. There L²·C′/C² is the same for all
 * its feeders, and is the price ν of the whole band. So √ν = Σ L·√C′/(C/ω), and a unit of flow has
 * the price 2√ν/√C′. {@link #add} keeps √ν up to date, and {@link #fitShare} the factors in it.
 */
final class Bands {
  private static final double LEAST_OPENING = 1e-2;

  private final boolean sharesGiven;
  private final FeederShare[] feeders;
  private final Buckets feedersOf;

  /** By band: √ν. */
  private final double[] rootPrice;

  /** With the shares free, and only the flow of the requests that have no choice. */
  Bands(Part part) {
    this(part, false);
    for (int feeder = 0; feeder < feeders.length; feeder++) {
      feeders[feeder].moveTo(1);
      add(feeder, part.feeders.get(feeder).settledLoad);
    }
    fitShares();
    guessIdleShares();
  }

  /** With the shares given, by the slot's feeder numbers. */
  Bands(Part part, double[] shares) {
    this(part, true);
    for (int feeder = 0; feeder < feeders.length; feeder++) {
      feeders[feeder].fixAt(shares[part.feeders.get(feeder).index]);
      add(feeder, part.feeders.get(feeder).settledLoad);
    }
  }

  private Bands(Part part, boolean sharesGiven) {
    this.sharesGiven = sharesGiven;
    int[] bandOf = new int[part.feeders.size()];
    Arrays.setAll(bandOf, feeder -> sharesGiven ? feeder : part.feeders.get(feeder).station);
    feeders = new FeederShare[bandOf.length];
    Arrays.setAll(feeders, feeder -> new FeederShare(part.feeders.get(feeder), bandOf[feeder]));
    rootPrice = new double[sharesGiven ? feeders.length : part.stations];
    feedersOf = new Buckets(rootPrice.length, bandOf);
  }

  Bands(Bands other) {
    sharesGiven = other.sharesGiven;
    feedersOf = other.feedersOf;
    rootPrice = other.rootPrice.clone();
    feeders = new FeederShare[other.feeders.length];
    Arrays.setAll(feeders, feeder -> new FeederShare(other.feeders[feeder]));
  }

  int count() {
    return rootPrice.length;
  }

  int band(int feeder) {
    return feeders[feeder].band;
  }

  double share(int feeder) {
    return feeders[feeder].share;
  }

  /** The cost of one more unit of flow. */
  double price(int feeder) {
    FeederShare one = feeders[feeder];
    return rootPrice[one.band] * one.pricePerRootPrice
        + one.ownCurvature * (one.flow - one.fittedFlow);
  }

  /** The root of the curvature that a feeder's flow has through its band's price. */
  double sharedCurvatureRoot(int feeder) {
    return Math.sqrt(feeders[feeder].pricePerRootPrice * feeders[feeder].rootPricePerFlow);
  }

  /** The curvature that a feeder's flow has beside that. */
  double ownCurvature(int feeder) {
    return feeders[feeder].ownCurvature;
  }

  /** How far the links that relay from the feeder are open. */
  double opening(int feeder) {
    return feeders[feeder].opening;
  }

  void setOpening(int feeder, double fraction) {
    feeders[feeder].opening = Math.min(1, Math.max(LEAST_OPENING, fraction));
  }

  void add(int feeder, double flow) {
    FeederShare one = feeders[feeder];
    one.flow += flow;
    rootPrice[one.band] += one.rootPricePerFlow * flow;
  }

  /** Moves one feeder's share to where its flow puts it. An idle relay keeps its last share. */
  void fitShare(int feeder) {
    if (sharesGiven) {
      return;
    }
    FeederShare one = feeders[feeder];
    for (int step = 0; step < 3; step++) {
      double own = one.rootPrice();
      double others = Math.max(0, rootPrice[one.band] - own);
      if (one.isIdle()) {
        rootPrice[one.band] = others;
        one.flow = 0;
        one.fittedFlow = 0;
        if (one.feeder.direct && one.share != LEAST_SHARE) {
          one.moveTo(LEAST_SHARE);
        }
        return;
      }
      double next = Math.max(one.leastShare, own / (own + others) / one.opening);
      double change = Math.abs(next - one.share) / next;
      one.fittedFlow = one.flow;
      if (change > 1e-5) {
        one.moveTo(next);
        rootPrice[one.band] = others + one.rootPrice();
      }
      if (change < 0.1) {
        return;
      }
    }
  }

  void fitShares() {
    for (int band = 0; band < count(); band++) {
      sumRootPrice(band);
      for (int feeder : feedersOf.of(band)) {
        fitShare(feeder);
      }
    }
  }

  /** Until the next call, lets no relay's share fall below a part of what it is now. */
  void keepRelayShares(double part) {
    for (int feeder = 0; part > 0 && feeder < feeders.length; feeder++) {
      FeederShare one = feeders[feeder];
      if (!one.feeder.direct) {
        one.leastShare = Math.max(LEAST_SHARE, part * one.share);
      }
    }
  }

  /** Prices each idle relay at the share that it would probably get. */
  void guessIdleShares() {
    for (FeederShare relay : feeders) {
      if (relay.isIdle() && !relay.feeder.direct && relay.feeder.likelyLoad > 0) {
        double own = relay.rootPricePerFlow * relay.feeder.likelyLoad;
        relay.moveTo(Math.max(LEAST_SHARE, own / (own + rootPrice[relay.band])));
      }
    }
  }

  /**
   * Lowers an idle feeder's share, and so its price and its surplus. For a relay whose link is open
   * and unused: the guess of its share was too high, and its surplus would only weaken the bound.
   */
  void shrinkIfIdle(int feeder, double factor) {
    FeederShare one = feeders[feeder];
    if (one.isIdle() && one.share > one.leastShare) {
      one.moveTo(Math.max(one.leastShare, factor * one.share));
    }
  }

  private void sumRootPrice(int band) {
    double sum = 0;
    for (int feeder : feedersOf.of(band)) {
      sum += feeders[feeder].isIdle() ? 0 : feeders[feeder].rootPrice();
    }
    rootPrice[band] = sum;
  }

  /** The band's cost at shares that sum to 1, with every relay's links fully open. */
  double cost(int band) {
    sumRootPrice(band);
    if (sharesGiven) {
      return rootPrice[band] * rootPrice[band];
    }
    double cost = 0;
    for (int feeder : feedersOf.of(band)) {
      FeederShare one = feeders[feeder];
      if (!one.isIdle()) {
        cost += one.flow * one.flow / one.feeder.rate.at(one.rootPrice() / rootPrice[band]);
      }
    }
    return cost;
  }

  /** The most that flow can pay the feeder at its price, less the cost of its share at ν a band. */
  double surplus(int feeder) {
    FeederShare one = feeders[feeder];
    return rootPrice[one.band] * rootPrice[one.band] * one.surplusPerPrice;
  }

  /** What all the bands are worth at their prices: Σ ν. */
  double worth() {
    double worth = 0;
    for (double root : rootPrice) {
      worth += root * root;
    }
    return worth;
  }

  /** The stations' term of the lower bound, before the feeders' surplus is taken off. */
  double boundTerm() {
    double term = -worth();
    for (int feeder = 0; feeder < feeders.length; feeder++) {
      term += price(feeder) * feeders[feeder].feeder.settledLoad;
    }
    return term;
  }
}
