package org.sagin.generator.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sagin.report.page.Section.Card;
import org.sagin.report.page.Section.Tone;
import org.sagin.report.text.Decimal;
import org.sagin.report.text.Words;

/**
 * Which of a study's plans wins, and by how much. Serving more comes before being faster, since a
 * plan can look fast by losing its hardest requests.
 */
final class Verdict {
  /** A smaller difference in time, as a share, is called none. */
  private static final double LEVEL = 0.0005;

  private final Measure measure;
  private final String measured;
  private final List<Entrant> ranking;
  private final int points;

  /**
   * One plan over the whole grid, and at how many of its points it serves and no other is better.
   */
  private record Entrant(List<Sample> samples, long wins) {
    String title() {
      return samples.get(0).title();
    }

    Totals totals() {
      return samples.stream().map(Sample::totals).reduce(Totals.NONE, Totals::plus);
    }
  }

  private Verdict(Findings findings, List<List<Sample>> plans) {
    measure = findings.mixesObjectives() ? Measure.DELAY : findings.measure();
    measured =
        (findings.mixesObjectives() ? measure.label() : findings.label()).toLowerCase(Locale.ROOT);
    points = plans.get(0).size();
    double enough =
        plans.stream()
                .mapToDouble(own -> new Entrant(own, 0).totals().shareServed())
                .max()
                .orElseThrow()
            - Findings.NOTABLE_SHORTFALL;
    ranking =
        plans.stream()
            .map(own -> new Entrant(own, wins(own, plans)))
            .sorted(
                Comparator.comparing((Entrant entrant) -> -entrant.wins())
                    .thenComparing(entrant -> entrant.totals().shareServed() < enough)
                    .thenComparing(entrant -> measure.of(entrant.totals())))
            .toList();
  }

  /** None where fewer than two plans are compared, or nothing is served. */
  static Optional<Verdict> of(Findings findings) {
    List<List<Sample>> plans =
        findings.study().plans().stream().distinct().map(findings::samplesOf).toList();
    boolean serves = findings.samples().stream().anyMatch(sample -> sample.totals().served() > 0);
    return plans.size() > 1 && serves
        ? Optional.of(new Verdict(findings, plans))
        : Optional.empty();
  }

  String line() {
    return answer() + ". " + String.join(" ", details());
  }

  Card card() {
    return new Card("Which plan wins?", answer(), details(), Tone.PLAIN);
  }

  private String answer() {
    Entrant first = ranking.get(0);
    Entrant second = ranking.get(1);
    Estimate lead = lead(second);
    if (servesAsMany(second) && isLevel(lead)) {
      return first.title() + " and " + second.title() + " are level";
    }
    String where =
        first.wins() == points ? "" : " at " + first.wins() + " of " + points + " settings";
    if (!where.isEmpty() && second.wins() == first.wins()) {
      return first.title() + " and " + second.title() + " each win" + where;
    }
    if (servesAsMany(second) && lead.mean() > 0) {
      return "%s wins%s, by %s".formatted(first.title(), where, percent(lead.mean()));
    }
    double more = first.totals().shareServed() - second.totals().shareServed();
    return first.title()
        + " wins"
        + where
        + (more > Findings.NOTABLE_SHORTFALL
            ? ": it serves " + percent(more) + " more of the requests"
            : "");
  }

  private List<String> details() {
    List<String> details =
        new ArrayList<>(List.of(ranking.get(0).title() + served(ranking.get(0))));
    for (Entrant other : ranking.subList(1, ranking.size())) {
      Estimate lead = lead(other);
      details.add(
          Double.isNaN(lead.mean())
              ? other.title() + served(other)
              : "Its %s is %s that of %s, which%s"
                  .formatted(measured, relation(lead), other.title(), served(other)));
    }
    return details;
  }

  private static String served(Entrant entrant) {
    return " serves " + Words.percent(entrant.totals().shareServed()) + ".";
  }

  private static String relation(Estimate lead) {
    if (Math.abs(lead.mean()) < LEVEL) {
      return "the same as";
    }
    String margin = lead.margin() >= LEVEL ? " ± " + Decimal.fixed(100 * lead.margin(), 1) : "";
    return Decimal.fixed(100 * Math.abs(lead.mean()), 1)
        + margin
        + (lead.mean() > 0 ? " % below" : " % above");
  }

  /** The share of the other's time that the first saves: for each seed, the mean over the grid. */
  private Estimate lead(Entrant other) {
    List<Sample> own = ranking.get(0).samples();
    double[] leads = new double[own.get(0).runs().size()];
    for (int seed = 0; seed < leads.length; seed++) {
      double[] savings = new double[points];
      for (int point = 0; point < points; point++) {
        double time = measure.of(own.get(point).runs().get(seed).totals());
        double others = measure.of(other.samples().get(point).runs().get(seed).totals());
        savings[point] = time == others ? 0 : 1 - time / others;
      }
      leads[seed] = Estimate.of(savings).mean();
    }
    return Estimate.of(leads);
  }

  private long wins(List<Sample> own, List<List<Sample>> plans) {
    return IntStream.range(0, points)
        .filter(point -> isBest(own.get(point), plans.stream().map(p -> p.get(point)).toList()))
        .count();
  }

  private boolean isBest(Sample sample, List<Sample> all) {
    double enough =
        all.stream().mapToDouble(one -> one.totals().shareServed()).max().orElseThrow()
            - Findings.NOTABLE_SHORTFALL;
    double time = measure.of(sample.totals());
    return sample.totals().served() > 0
        && !(sample.totals().shareServed() < enough)
        && all.stream()
            .map(Sample::totals)
            .noneMatch(one -> one.shareServed() >= enough && measure.of(one) < time * (1 - LEVEL));
  }

  private boolean servesAsMany(Entrant other) {
    return Math.abs(ranking.get(0).totals().shareServed() - other.totals().shareServed())
        <= Findings.NOTABLE_SHORTFALL;
  }

  private static boolean isLevel(Estimate lead) {
    return Math.abs(lead.mean()) < LEVEL || Math.abs(lead.mean()) < lead.margin();
  }

  private static String percent(double share) {
    return Words.level(100 * share, "%");
  }
}
