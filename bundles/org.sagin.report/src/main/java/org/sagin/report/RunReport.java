package org.sagin.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sagin.network.SlotPlanner;
import org.sagin.network.Snapshot;
import org.sagin.network.World;
import org.sagin.report.internal.section.Answer;
import org.sagin.report.internal.section.AssumptionSection;
import org.sagin.report.internal.section.CacheSection;
import org.sagin.report.internal.section.CoverageSection;
import org.sagin.report.internal.section.DelaySection;
import org.sagin.report.internal.section.FailureSection;
import org.sagin.report.internal.section.FlightSection;
import org.sagin.report.internal.section.LinkSection;
import org.sagin.report.internal.section.LoadSection;
import org.sagin.report.internal.section.MapSection;
import org.sagin.report.internal.section.MeshSection;
import org.sagin.report.internal.section.OutageSection;
import org.sagin.report.internal.section.RainSection;
import org.sagin.report.internal.section.SteadinessSection;
import org.sagin.report.internal.section.TimelineSection;
import org.sagin.report.internal.section.UpgradeSection;
import org.sagin.report.internal.tally.RunTally;
import org.sagin.report.internal.tally.Service;
import org.sagin.report.page.Page;
import org.sagin.report.text.Words;
import org.sagin.solver.Association;

/** Puts a finished run's sections together: the answer first, then the evidence for it. */
final class RunReport {
  private final RunTally run;
  private final RunNotes notes;
  private final Answer answer;
  private final LinkSection links;
  private final Optional<UpgradeSection> upgrades;
  private final Optional<RainSection> rain;
  private final Optional<FailureSection> failures;

  RunReport(RunTally run, RunNotes notes) {
    this.run = run;
    this.notes = notes;
    answer = new Answer(run, notes.settings().objective(), notes.schedule() != null);
    links = new LinkSection(run);
    upgrades = UpgradeSection.of(run);
    rain = RainSection.of(run);
    failures = FailureSection.of(run);
  }

  Summary summary() {
    Service all = run.service();
    return new Summary(all.requests(), all.served(), all.meanDelay(), lines(), findings());
  }

  private List<String> lines() {
    return Stream.of(
            answer.lines().stream(),
            upgrades.map(UpgradeSection::headline).stream(),
            rain.map(RainSection::headline).stream(),
            failures.map(FailureSection::headline).stream())
        .flatMap(lines -> lines)
        .toList();
  }

  /** Those of the input, then those of the results. */
  List<String> warnings() {
    return Stream.concat(notes.warnings().stream(), findings().stream()).toList();
  }

  Page page() {
    Page page = new Page(notes.scenario(), subtitle(), Product.TITLE);
    page.add(answer.section(warnings()));
    upgrades.map(UpgradeSection::section).ifPresent(page::add);
    Snapshot snapshot =
        new SlotPlanner(run.world(), notes.settings()).snapshot(run.busiest().slot());
    page.add(MapSection.of(run, snapshot));
    if (!run.world().satellites().isEmpty()) {
      page.add(CoverageSection.of(run));
    }
    if (run.service().served() > 0) {
      page.add(DelaySection.of(run));
    }
    if (run.service().requests() > 0 && run.slots() > 1) {
      page.add(TimelineSection.of(run));
    }
    failures.map(FailureSection::section).ifPresent(page::add);
    if (run.service().requests() > 0) {
      page.add(FlightSection.of(run)).add(LoadSection.of(run));
      CacheSection.of(run).ifPresent(page::add);
      page.add(OutageSection.of(run));
    }
    page.add(notes.schedule() == null ? AssumptionSection.of(run) : MeshSection.of(run));
    rain.map(RainSection::section).ifPresent(page::add);
    if (run.service().served() > 0) {
      page.add(SteadinessSection.of(run));
    }
    page.add(links.section()).add(MethodSection.of(run, notes));
    return notes.imports().isEmpty() ? page : page.add(RunNotes.Import.section(notes.imports()));
  }

  private List<String> findings() {
    List<String> findings = new ArrayList<>(links.warnings());
    Service all = run.service();
    if (all.late() > 0) {
      findings.add(
          ("%s of %s served requests take longer than a slot (%s). Slots are planned as if each"
                  + " began with idle links, so real delays would be longer. Lengthen time.slot,"
                  + " or ask for smaller files.")
              .formatted(
                  Words.count(all.late()),
                  Words.count(all.served()),
                  Words.duration(run.seconds(1))));
    }
    if (notes.settings().association() == Association.UNLIMITED) {
      findings.add(
          "The association 'unlimited' ignores the number of terminals: these plans are a bound,"
              + " and may not be possible.");
    }
    return findings;
  }

  private String subtitle() {
    World world = run.world();
    return String.join(
        " · ",
        Words.duration(run.seconds(run.slots()))
            + " from "
            + Words.moment(world.timeline().timeOf(run.firstSlot()))
            + " UTC",
        Words.count(world.satellites().size(), "satellite"),
        Words.count(world.stations().size(), "station"),
        Words.count(world.gateways().size(), "gateway"),
        Words.count(world.flights().size(), "flight"),
        "plan " + notes.plan());
  }
}
