package org.sagin.report.internal.section;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sagin.network.Rainfall;
import org.sagin.network.Site;
import org.sagin.network.Weather;
import org.sagin.report.internal.tally.RainCosts.Cost;
import org.sagin.report.internal.tally.RunTally;
import org.sagin.report.page.Cell;
import org.sagin.report.page.Section;
import org.sagin.report.page.Table;
import org.sagin.report.text.Words;

/** What the rain cost, and at which site. */
public final class RainSection {
  private static final int MOST_ROWS = 500;

  private final RunTally run;
  private final Weather weather;
  private final List<Map.Entry<String, Cost>> sites;

  private RainSection(RunTally run, Weather weather) {
    this.run = run;
    this.weather = weather;
    sites =
        run.rain().sites().entrySet().stream()
            .sorted(Comparator.comparingDouble(site -> -site.getValue().lostCapacity()))
            .toList();
  }

  /** Empty under a clear sky. */
  public static Optional<RainSection> of(RunTally run) {
    return run.world().weather().map(weather -> new RainSection(run, weather));
  }

  /** The cost, with the site that lost the most bit/s and the one that lost the largest share. */
  public String headline() {
    Cost ground = run.rain().ground();
    if (!(ground.deepest() > 0)) {
      return "No rain fell on a link from the ground.";
    }
    if (!(ground.lostCapacity() > 0)) {
      return "Rain cost the links from the ground no capacity, with fades of up to %s."
          .formatted(Words.level(ground.deepest(), "dB"));
    }
    Map.Entry<String, Cost> worst = sites.get(0);
    Map.Entry<String, Cost> wettest =
        Collections.max(sites, Comparator.comparingDouble(site -> site.getValue().shareLost()));
    return "Rain took %s of the capacity of the links from the ground, most at %s (%s of its own)."
            .formatted(
                Words.percent(ground.shareLost()),
                worst.getKey(),
                Words.percent(worst.getValue().shareLost()))
        + (wettest.getValue().shareLost() > worst.getValue().shareLost()
            ? " %s lost the largest share of its own, %s."
                .formatted(wettest.getKey(), Words.percent(wettest.getValue().shareLost()))
            : "");
  }

  public Section section() {
    Section section = new Section("rain", "Rain").paragraph(headline() + " " + kind());
    if (!sites.isEmpty() || run.rain().aircraft().deepest() > 0) {
      section.table(table());
    }
    return section.note(
        "Fades follow ITU-R P.618-13. Each link counts once for each slot in which it was up, or"
            + " would have been but for the rain, and is set against itself under a clear sky, over"
            + " the whole band. A site that had no such link is left out. To see the cost in delay, vary weather.exceeded in a study."
            + (sites.size() > MOST_ROWS
                ? " These are the " + MOST_ROWS + " sites that lost most."
                : ""));
  }

  private String kind() {
    return weather
        .spell()
        .map(
            spell ->
                "Each site's rain is drawn anew every %s."
                    .formatted(Words.duration(spell.toMillis() / 1e3)))
        .orElseGet(
            () ->
                ("This is a design case: every site has, all the time, the fade that is exceeded for"
                        + " %s of an average year.")
                    .formatted(Words.percent(weather.share().orElseThrow())));
  }

  private Table table() {
    Table table =
        new Table(
            "Site",
            "R0.01",
            "Rain height",
            "Links in rain",
            "Deepest fade",
            "Links down",
            "Capacity lost");
    Map<String, Site> byId = new HashMap<>();
    Stream.concat(run.world().stations().stream(), run.world().gateways().stream())
        .forEach(site -> byId.put(site.id(), site));
    for (Map.Entry<String, Cost> site : sites.subList(0, Math.min(MOST_ROWS, sites.size()))) {
      Rainfall rain = weather.rainfallAt(Objects.requireNonNull(byId.get(site.getKey())));
      row(table, site.getKey(), rain, site.getValue());
    }
    if (run.rain().aircraft().deepest() > 0) {
      row(table, "Access links of all aircraft", Rainfall.UNKNOWN, run.rain().aircraft());
    }
    return table;
  }

  private static void row(Table table, String name, Rainfall rain, Cost cost) {
    table.row(
        Cell.text(name),
        Cell.number(Words.level(rain.rate(), "mm/h"), rain.rate()),
        Cell.number(Words.kilometres(rain.height()), rain.height()),
        Cell.percent(cost.shareInRain()),
        Cell.number(Words.level(cost.deepest(), "dB"), cost.deepest()),
        Cell.percent(cost.shareDown()),
        Cell.meter(cost.shareLost()));
  }
}
