package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The problem in which each star may mix whole choices. Sweeps move weight to each star's cheapest
 * known choice and let the {@link StarPrices} follow; pricing finds new choices and proves a bound.
 */
final class Relaxation {
  private static final int MOST_IDLE_CHOICES = 6;
  private static final double NO_WEIGHT = 1e-9;

  final StarPrices prices;
  private final Part part;
  private final MostServed served;
  private final PartKernels kernels;
  private final Decisions decisions;

  /** By star. The weights of each star's choices sum to 1. */
  private final List<List<Choice>> mixes = new ArrayList<>();

  /**
   * What one round of pricing found, in seconds.
   *
   * @param bound no plan within the decisions has a smaller convex form
   * @param distance about how much further the bound could rise with more sweeps
   * @param unsearched how much further it might rise with more work on the stars
   */
  record Pricing(double bound, double distance, double unsearched) {}

  /** Starts from the links that serve the most. */
  Relaxation(Part part, MostServed served, PartKernels kernels) {
    this.part = part;
    this.served = served;
    this.kernels = kernels;
    decisions = new Decisions(part);
    LinkSetFlows start =
        new LinkSetFlows(part, served.links(), new Bands(part), kernels.balancer());
    double[] linkScale = new double[part.stars.length];
    double[] requestScale = new double[part.stars.length];
    for (int index = 0; index < linkScale.length; index++) {
      Star star = part.stars[index];
      for (Star.Arm arm : star.arms) {
        for (int request : arm.users()) {
          double alone =
              Math.max(arm.cachedDelay(), arm.relayDelay())
                  + star.size[request] * star.size[request] * arm.slowness();
          requestScale[index] = Math.max(requestScale[index], alone);
        }
      }
      linkScale[index] = requestScale[index] / 2;
      double[] worth = new double[star.requests()];
      kernels.balancer().worth(start.choices[index], start.bands, worth);
      for (double each : worth) {
        requestScale[index] = Math.max(requestScale[index], Double.isFinite(each) ? 1.5 * each : 0);
      }
      requestScale[index] *= star.needsLinks() ? 1 : 0;
    }
    prices = new StarPrices(part, served, start.bands, linkScale, requestScale);
    for (int star = 0; star < part.stars.length; star++) {
      start.choices[star].load(start.bands, -1);
      prices.addWeight(star, start.choices[star], 1);
      mixes.add(new ArrayList<>(List.of(start.choices[star])));
    }
    sweep();
    prices.bands.guessIdleShares();
  }

  /** A copy with one more decision. */
  Relaxation(Relaxation parent, int link, boolean open) {
    part = parent.part;
    served = parent.served;
    kernels = parent.kernels;
    decisions = parent.decisions.and(link, open);
    prices = new StarPrices(parent.prices);
    for (int star = 0; star < part.stars.length; star++) {
      mixes.add(new ArrayList<>());
      for (Choice inherited : parent.mixes.get(star)) {
        int[] arms = decisions.mend(inherited.star, inherited.arms);
        if (Arrays.equals(arms, inherited.arms) && find(star, arms) == NONE) {
          mixes.get(star).add(new Choice(inherited));
        } else if (inherited.weight > 0) {
          Choice mended = new Choice(inherited.star, arms);
          kernels.balancer().balance(mended, prices.bands, 0, 4, 1e-3);
          prices.addWeight(star, new Choice(inherited), -inherited.weight);
          prices.addWeight(star, offer(star, mended), inherited.weight);
        }
      }
    }
    kernels.effort().spend(part.links());
    prices.bands.fitShares();
  }

  List<Choice> mix(int star) {
    return mixes.get(star);
  }

  /**
   * Searches each star for a cheaper choice, to within a fraction of its cost or an amount of work.
   */
  Pricing price(double tolerance, int passes) {
    prices.bands.fitShares();
    double bound = prices.boundTerm();
    double distance = prices.mismatch();
    double unsearched = 0;
    for (int index = 0; index < part.stars.length; index++) {
      StarSearch search = search(index, tolerance);
      double proven = search.prove(passes);
      bound += proven;
      double least = prices.price(index, search.best());
      unsearched += least - proven;
      distance += saving(index, least);
      offer(index, search.best());
    }
    return new Pricing(bound, distance, unsearched);
  }

  /**
   * A quick round of pricing that proves nothing. Each star takes up what it finds at once, so that
   * the stars do not all rush to the same cheap feeder.
   *
   * @return about how much further the bound could rise, in seconds
   */
  double explore(double tolerance) {
    double distance = prices.mismatch();
    for (int star = 0; star < part.stars.length; star++) {
      Choice found = search(star, tolerance).best();
      distance += saving(star, prices.price(star, found));
      offer(star, found);
      shiftWeight(star, mixes.get(star));
    }
    return distance;
  }

  private StarSearch search(int star, double tolerance) {
    StarTerms terms = new StarTerms(part.stars[star], star, decisions, prices, served);
    return new StarSearch(kernels, terms, cheapest(star), tolerance);
  }

  /** By how much the star's mix is dearer than a price. */
  private double saving(int star, double price) {
    double saving = 0;
    for (Choice choice : mixes.get(star)) {
      saving += choice.weight == 0 ? 0 : choice.weight * (prices.price(star, choice) - price);
    }
    return saving;
  }

  /**
   * Adds a choice to a star's mix, with no weight, unless one in use has its arms. Gives that one.
   */
  private Choice offer(int star, Choice choice) {
    List<Choice> mix = mixes.get(star);
    int twin = find(star, choice.arms);
    if (twin != NONE && (mix.get(twin).weight > 0 || mix.get(twin) == choice)) {
      return mix.get(twin);
    }
    if (twin != NONE) {
      mix.remove(twin);
    }
    int idle = 0;
    for (int place = mix.size() - 1; place >= 0; place--) {
      if (mix.get(place).weight == 0 && ++idle >= MOST_IDLE_CHOICES) {
        mix.remove(place);
      }
    }
    choice.weight = 0;
    mix.add(choice);
    return choice;
  }

  private int find(int star, int[] arms) {
    List<Choice> mix = mixes.get(star);
    for (int place = 0; place < mix.size(); place++) {
      if (Arrays.equals(mix.get(place).arms, arms)) {
        return place;
      }
    }
    return NONE;
  }

  private Choice cheapest(int star) {
    List<Choice> mix = mixes.get(star);
    Choice best = mix.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; mix.size() > 1 && place < mix.size(); place++) {
      double price = prices.price(star, mix.get(place));
      if (price < least) {
        best = mix.get(place);
        least = price;
      }
    }
    return best;
  }

  /** The size of the costs at stake, in seconds. */
  double size() {
    double size = part.settledDelay + prices.bands.worth();
    for (List<Choice> mix : mixes) {
      for (Choice choice : mix) {
        size += choice.weight * choice.cost;
      }
    }
    return size;
  }

  /** Lets the mixes and the prices adjust to each other, over the known choices. */
  void settle() {
    for (int time = 0; time < kernels.tactics().sweeps(); time++) {
      sweep();
    }
  }

  private void sweep() {
    for (int star = 0; star < part.stars.length; star++) {
      List<Choice> mix = mixes.get(star);
      for (Choice choice : mix) {
        if (choice.weight > 0) {
          kernels.balancer().balance(choice, prices.bands, choice.weight, 1, 0);
        }
      }
      if (mix.size() > 1) {
        shiftWeight(star, mix);
      }
    }
    prices.follow();
    prices.bands.keepRelayShares(kernels.tactics().keptShare());
  }

  /** Moves weight from each choice in use to the cheapest, as far as it stays cheaper. */
  private void shiftWeight(int star, List<Choice> mix) {
    Choice to = cheapest(star);
    for (Choice from : mix) {
      if (from != to && from.weight > 0) {
        double saving = prices.price(star, from) - prices.price(star, to);
        if (saving > 0) {
          double step = saving / Math.max(0, prices.curvature(star, from, to));
          step = step > from.weight - NO_WEIGHT ? from.weight : step;
          prices.addWeight(star, from, -step);
          prices.addWeight(star, to, step);
          from.fitShares(prices.bands);
          to.fitShares(prices.bands);
        }
      }
    }
    kernels.effort().spend(mix.size() * to.lanes());
  }

  /** The free link whose opening is least settled, weighed by what is at stake; or NONE. */
  int mostDoubtfulLink() {
    int doubtful = NONE;
    double most = 0;
    for (List<Choice> mix : mixes) {
      for (Choice choice : mix) {
        for (int arm = 0; choice.weight > 0 && arm < choice.arms.length; arm++) {
          int link = choice.star.arms[choice.arms[arm]].link();
          double opening = prices.opening(link);
          double doubt = weigh(opening * (1 - opening) + 1e-6, choice, arm);
          if (doubt > most && decisions.isFree(link)) {
            doubtful = link;
            most = doubt;
          }
        }
      }
    }
    return doubtful;
  }

  private double weigh(double doubt, Choice choice, int lane) {
    double cost = choice.pricedCost(prices.bands);
    if (!kernels.tactics().branchesOnStakes()) {
      return doubt * cost / choice.lanes();
    }
    double price = Math.abs(prices.price(choice.star.arms[choice.arms[lane]]));
    // The trace of the star's cost keeps an idle arm with no price open to branching.
    return doubt * (choice.pricedFlow(lane, prices.bands) + price + 1e-3 * cost / choice.lanes());
  }
}
