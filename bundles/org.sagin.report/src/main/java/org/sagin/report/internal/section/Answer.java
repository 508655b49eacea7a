package org.sagin.report.internal.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sagin.report.internal.tally.DelayPart;
import org.sagin.report.internal.tally.FlightTally;
import org.sagin.report.internal.tally.Loads.Load;
import org.sagin.report.internal.tally.Outage;
import org.sagin.report.internal.tally.RunTally;
import org.sagin.report.internal.tally.Service;
import org.sagin.report.page.Section;
import org.sagin.report.page.Section.Card;
import org.sagin.report.page.Section.Part;
import org.sagin.report.page.Section.Tone;
import org.sagin.report.text.Words;
import org.sagin.solver.Objective;
import org.sagin.solver.Reason;

/** Will passengers be served, how fast, and what is the bottleneck? In plain words. */
public final class Answer {
  /** Below this share served, what loses requests matters more than what delays them. */
  private static final double NEARLY_ALL = 0.99;

  private static final double MOST = 0.9;

  private final RunTally run;
  private final Objective objective;
  private final boolean scheduled;
  private final Service all;
  private final List<Card> cards;

  public Answer(RunTally run, Objective objective, boolean scheduled) {
    this.run = run;
    this.objective = objective;
    this.scheduled = scheduled;
    all = run.service();
    cards =
        all.requests() == 0 ? List.of(nothingAsked()) : List.of(served(), speed(), bottleneck());
  }

  /** The answer for a terminal: each question's verdict and first sentence. */
  public List<String> lines() {
    return cards.stream()
        .map(card -> card.question() + " " + card.answer() + ". " + card.details().get(0))
        .toList();
  }

  public Section section(List<String> warnings) {
    Section section = new Section("answer", "Answer").cards(cards);
    if (all.served() > 0) {
      List<Part> parts = new ArrayList<>();
      for (DelayPart part : DelayPart.values()) {
        Wording words = Wording.of(part);
        double share = all.mean(part) / all.meanDelay();
        if (share > 1e-9) {
          String value = Words.delay(all.mean(part)) + " · " + Words.percent(share);
          parts.add(new Part(words.name(), value, words.colour(), share));
        }
      }
      section.subheading("The parts of the mean delay, " + meanWithShare()).split(parts);
    }
    return section.warnings(warnings);
  }

  private String meanWithShare() {
    return Words.delay(all.meanDelay()) + " with " + Words.percent(all.shareServed()) + " served";
  }

  private Card nothingAsked() {
    boolean flown = run.periods().stream().anyMatch(period -> period.airborne() > 0);
    String why =
        flown
            ? "No aircraft asks for a file in these slots. Add a catalog and a demand block or a"
                + " request, or run more slots."
            : "No aircraft is in the air in these slots. Add flights, or check their times against"
                + " the scenario's.";
    return new Card("Will passengers be served?", "Nothing was asked", List.of(why), Tone.PLAIN);
  }

  private Card served() {
    double share = all.shareServed();
    String verdict;
    if (share >= NEARLY_ALL) {
      verdict = share == 1 ? "Yes" : "Nearly always";
    } else if (share > 0) {
      verdict = share >= MOST ? "Mostly" : share >= 0.5 ? "In part" : "Seldom";
    } else {
      verdict = "No";
    }
    List<String> details = new ArrayList<>();
    details.add(
        "Served: "
            + Words.count(all.served())
            + " of "
            + Words.count(all.requests(), "request")
            + ".");
    long asking = run.flights().stream().filter(f -> f.service().requests() > 0).count();
    long hit = run.flights().stream().filter(f -> f.outages() > 0).count();
    if (hit == 0) {
      details.add("No flight has an outage.");
    } else {
      FlightTally worst =
          run.flights().stream()
              .min(Comparator.comparing(f -> f.service().shareServed()))
              .orElseThrow();
      if (asking > 1) {
        details.add(
            "Outages hit %s of %s. %s fares worst, with %s served."
                .formatted(
                    Words.count(hit),
                    Words.count(asking, "flight"),
                    worst.flight().id(),
                    Words.percent(worst.service().shareServed())));
      }
      Outage longest = run.outages().longest().get(0);
      details.add(
          "The longest outage spans %s and %s, on %s from %s UTC."
              .formatted(
                  Words.duration(run.seconds(longest.slots())),
                  Words.count(longest.requests(), "request"),
                  longest.aircraft(),
                  Words.moment(run.world().timeline().timeOf(longest.firstSlot()))));
    }
    FailureSection.of(run).map(FailureSection::headline).ifPresent(details::add);
    Tone tone = share >= NEARLY_ALL ? Tone.GOOD : share >= 0.5 ? Tone.MIXED : Tone.BAD;
    return new Card(
        "Will passengers be served?", verdict + ": " + Words.percent(share), details, tone);
  }

  private Card speed() {
    if (all.served() == 0) {
      return new Card(
          "How fast?", "Nothing arrives", List.of("There is no delay to measure."), Tone.PLAIN);
    }
    List<String> details = new ArrayList<>();
    details.add(
        "Of the %s that are served, half arrive within %s and 95 %% within %s. The slowest takes %s."
            .formatted(
                Words.percent(all.shareServed()),
                Words.delay(run.delays().at(0.5)),
                Words.delay(run.delays().at(0.95)),
                Words.delay(all.longestDelay())));
    details.add(proof(run.proof().gap()));
    if (run.proof().countsInDoubt() > 0) {
      details.add(
          "In "
              + Words.count(run.proof().countsInDoubt(), "slot")
              + " the search ended before it proved that no plan serves more.");
    }
    String mean = Words.delay(all.meanDelay()) + " on average";
    return new Card("How fast?", mean, details, all.late() > 0 ? Tone.MIXED : Tone.PLAIN);
  }

  private String proof(double gap) {
    if (Double.isNaN(gap)) {
      return "This method proves no bound on how much better a plan could be.";
    }
    String within = "within " + Words.percent(Math.max(gap, 1e-5)) + " of the best possible";
    if (scheduled) {
      return "The routing is proven to be " + within + " on this schedule.";
    }
    return objective == Objective.TOTAL
        ? "The plans are proven to be " + within + "."
        : "The plans are proven to be "
            + within
            + " in transmission time, which leaves out propagation. Objective total counts it.";
  }

  private Card bottleneck() {
    String question = "What is the bottleneck?";
    List<String> details = new ArrayList<>();
    if (all.shareServed() >= NEARLY_ALL) {
      Wording part = Wording.of(all.largestPart());
      details.add(largestPart());
      details.add(part.advice());
      if (all.unserved() > 0) {
        details.add(
            "Where a request is lost, it is most often because "
                + Wording.of(all.commonestReason()).meaning()
                + "."
                + rainAsCause(all.commonestReason()));
      }
      return new Card(question, part.name(), details, Tone.PLAIN);
    }
    Reason reason = all.commonestReason();
    Wording cause = Wording.of(reason);
    String share = Words.percent((double) all.unserved(reason) / all.requests());
    details.add("For " + share + " of requests, " + cause.meaning() + "." + rainAsCause(reason));
    details.add(cause.advice());
    if (all.served() > 0) {
      details.add(largestPart());
    }
    return new Card(question, cause.name(), details, Tone.PLAIN);
  }

  /** A further sentence, or nothing. */
  private String rainAsCause(Reason reason) {
    long wet = run.rain().rainedOut(reason);
    return wet == 0
        ? ""
        : " For %s of those, rain had taken down a link that they could have used."
            .formatted(Words.percent((double) wet / all.unserved(reason)));
  }

  private String largestPart() {
    DelayPart part = all.largestPart();
    String share = Words.percent(all.mean(part) / all.meanDelay());
    String sentence = share + " of the delay goes on " + Wording.of(part).meaning();
    if (part != DelayPart.FEEDER_SENDING) {
      return sentence + ".";
    }
    Load worst =
        run.loads().stations().stream().max(Comparator.comparing(Load::holdUp)).orElseThrow();
    return sentence + ", the most at " + worst.id() + ".";
  }
}
