package org.sagin.report.internal.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sagin.network.DataSheet;
import org.sagin.network.LinkKind;
import org.sagin.report.internal.tally.Beams.Sender;
import org.sagin.report.internal.tally.RunTally;
import org.sagin.report.internal.tally.Turning;
import org.sagin.report.page.Section;
import org.sagin.report.text.Words;

/** How much an instant plan asks of the hardware that it takes for granted. */
public final class AssumptionSection {
  private AssumptionSection() {}

  public static Section of(RunTally run) {
    List<String> lines = new ArrayList<>();
    Turning turning = run.turning();
    if (!Double.isNaN(turning.share())) {
      lines.add(
          ("It turns %s lasers a slot: %s of a slot's laser links are new, every %s. A real"
                  + " terminal needs tens of seconds to find its partner.")
              .formatted(
                  Words.number(turning.perSlot()),
                  Words.percent(turning.share()),
                  Words.duration(run.seconds(1))));
    }
    List<Sender> satellites = run.beams().senders().stream().filter(Sender::isSatellite).toList();
    satellites.stream()
        .max(Comparator.comparing(Sender::mostAircraft))
        .ifPresent(
            most ->
                lines.add(
                    ("Up to %s aircraft share a satellite (%s), and %s on average. Each has a full"
                            + " beam of its own.")
                        .formatted(
                            Words.count(most.mostAircraft()),
                            most.id(),
                            Words.number(
                                (double) satellites.stream().mapToLong(Sender::aircraft).sum()
                                    / satellites.stream().mapToLong(Sender::slots).sum()))));
    DataSheet feeder = run.world().link(LinkKind.FEEDER).sheet();
    if (feeder.modem().hasModes() || Double.isFinite(feeder.rate())) {
      lines.add(
          "A feeder keeps to its modem and its cap on the station's full band. On a share of it, the"
              + " rate follows Shannon's formula, so a station's feeders together can carry more than"
              + " that.");
    }
    return new Section("assumptions", "Can it be flown?")
        .paragraph(
            "This is an instant plan: lasers turn at once, after the requests are known, and a file"
                + " crosses at most one of them.")
        .list(lines)
        .paragraph(
            "For scheduled lasers, any number of hops and shared beams, add"
                + " plan Real { network mesh } and run it with --plan Real.")
        .note(
            "Instant plans ignore beams, antennas, channels, switching and acquisition, which only"
                + " mesh plans heed.");
  }
}
