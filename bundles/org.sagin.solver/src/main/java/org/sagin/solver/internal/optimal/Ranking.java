package org.sagin.solver.internal.optimal;

/** Candidates with a score each, of which only the best few are ever put in order. */
final class Ranking {
  /** Has no candidate, and room for none. */
  static final Ranking NONE = new Ranking(0);

  final int[] item;
  final double[] score;
  int count;
  private int ordered;

  Ranking(int capacity) {
    item = new int[capacity];
    score = new double[capacity];
  }

  /** These candidates, not yet scored. */
  static Ranking of(int[] candidates) {
    Ranking ranking = new Ranking(candidates.length);
    System.arraycopy(candidates, 0, ranking.item, 0, candidates.length);
    ranking.count = candidates.length;
    return ranking;
  }

  /** Puts the last candidate in this one's place. */
  void remove(int place) {
    item[place] = item[--count];
    score[place] = score[count];
    ordered = Math.min(ordered, place);
  }

  void add(int candidate, double itsScore) {
    item[count] = candidate;
    score[count++] = itsScore;
    ordered = 0;
  }

  void rescore(int place, double itsScore) {
    score[place] = itsScore;
    ordered = 0;
  }

  /** Brings the best candidates to the first places, highest score first. */
  void order(int places) {
    for (; ordered < Math.min(places, count); ordered++) {
      int best = ordered;
      for (int other = ordered + 1; other < count; other++) {
        if (score[other] > score[best]) {
          best = other;
        }
      }
      int bestItem = item[best];
      double bestScore = score[best];
      item[best] = item[ordered];
      score[best] = score[ordered];
      item[ordered] = bestItem;
      score[ordered] = bestScore;
    }
  }

  /** The sum of the positive scores in some places, which it puts in order first. */
  double positiveSum(int from, int places) {
    int end = (int) Math.min((long) from + places, count);
    order(end);
    double sum = 0;
    for (int place = from; place < end && score[place] > 0; place++) {
      sum += score[place];
    }
    return sum;
  }
}
