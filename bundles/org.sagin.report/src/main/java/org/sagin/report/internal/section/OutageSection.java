package org.sagin.report.internal.section;

import java.util.List;
import org.sagin.report.internal.tally.Outage;
import org.sagin.report.internal.tally.RunTally;
import org.sagin.report.internal.tally.Service;
import org.sagin.report.map.MapPoint;
import org.sagin.report.page.Cell;
import org.sagin.report.page.Section;
import org.sagin.report.page.Table;
import org.sagin.report.text.Decimal;
import org.sagin.report.text.Words;
import org.sagin.solver.Reason;

/** Why requests went unserved, and the longest outages. */
public final class OutageSection {
  private OutageSection() {}

  public static Section of(RunTally run) {
    Section section = new Section("outages", "Outages");
    Service all = run.service();
    if (all.unserved() == 0) {
      return section.paragraph("There is none: every request is served.");
    }
    Table causes = new Table("Cause", "Requests", "Of all", "What happened", "What would help");
    for (Reason reason : Reason.values()) {
      if (all.unserved(reason) > 0) {
        Wording words = Wording.of(reason);
        causes.row(
            Cell.text(words.name()),
            Cell.count(all.unserved(reason)),
            Cell.percent((double) all.unserved(reason) / all.requests()),
            Cell.text(reason.keyword() + ": " + words.meaning() + "."),
            Cell.text(words.advice()));
      }
    }
    List<Outage> longest = run.outages().longest();
    String count = Words.count(run.outages().count(), "outage");
    return section
        .table(causes)
        .subheading(
            longest.size() < run.outages().count()
                ? "The " + longest.size() + " longest of " + count
                : count)
        .table(table(run, longest))
        .note(
            "An outage runs from a flight's unserved request to the end of the last one's slot,"
                + " with no served request between them.");
  }

  private static Table table(RunTally run, List<Outage> outages) {
    Table table =
        new Table("Flight", "From (UTC)", "Slot", "Lasts", "Requests", "Begins at", "Main cause");
    for (Outage outage : outages) {
      double seconds = run.seconds(outage.slots());
      MapPoint place = MapPoint.ofRadians(outage.place().latitude(), outage.place().longitude());
      table.row(
          Cell.text(outage.aircraft()),
          Cell.text(Words.moment(run.world().timeline().timeOf(outage.firstSlot()))),
          Cell.number(Integer.toString(outage.firstSlot()), outage.firstSlot()),
          Cell.number(Words.duration(seconds), seconds),
          Cell.count(outage.requests()),
          Cell.text(angle(place.latitude(), "N", "S") + ", " + angle(place.longitude(), "E", "W")),
          Cell.text(outage.cause().keyword()));
    }
    return table;
  }

  private static String angle(double degrees, String positive, String negative) {
    return Decimal.fixed(Math.abs(degrees), 1) + "° " + (degrees < 0 ? negative : positive);
  }
}
