package org.sagin.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.Wording;
import org.sagin.generator.scenario.LoadedScenario;
import org.sagin.network.Constellation;
import org.sagin.network.Flight;
import org.sagin.network.Geodetic;
import org.sagin.network.LinkKind;
import org.sagin.network.LinkQuality;
import org.sagin.network.RainFade;
import org.sagin.network.Site;
import org.sagin.network.Slant;
import org.sagin.network.Timeline;
import org.sagin.network.Weather;
import org.sagin.network.World;
import org.sagin.report.text.Words;
import org.sagin.solver.InputException;

/** The link that {@code sagin budget} is asked about: its two ends, and the rain on it. */
final class BudgetCase {
  private static final int MOST_NAMED = 8;

  private final LoadedScenario scenario;
  private final World world;
  private final LinkKind kind;
  private final @Nullable Site site;
  private final Slant slant;
  private final double share;

  /**
   * Finds the ends by their names.
   *
   * @param share of the year; NaN for that of the scenario's design case, if it has one
   */
  BudgetCase(
      LoadedScenario scenario,
      LinkKind kind,
      @Nullable String constellation,
      @Nullable String site,
      double share) {
    this.scenario = scenario;
    this.kind = kind;
    world = scenario.world();
    this.site = site == null ? null : site(site);
    Slant usual =
        constellation == null
            ? Slant.of(world, kind)
            : Slant.of(
                world.link(kind),
                Slant.cruise(world),
                named("constellation", constellation, world.constellations(), Constellation::name)
                    .altitude());
    slant = this.site == null ? usual : usual.from(this.site.place().altitude());
    double declared =
        world.weather().map(weather -> weather.share().orElse(Double.NaN)).orElse(Double.NaN);
    boolean mapped = scenario.designCase(RainFade.MOST_SHARE).hasRateMap();
    boolean wet = site != null && (kind != LinkKind.ACCESS || mapped);
    this.share = Double.isNaN(share) && wet ? declared : share;
  }

  private Site site(String name) {
    if (kind == LinkKind.FEEDER) {
      return named("station", name, world.stations(), Site::id);
    } else if (kind == LinkKind.DIRECT) {
      return named("gateway", name, world.gateways(), Site::id);
    }
    Flight flight = named("aircraft", name, world.flights(), Flight::id);
    Timeline timeline = world.timeline();
    for (int slot = 0; slot < timeline.slots(); slot++) {
      Geodetic place = flight.placeAt(timeline.timeOf(slot));
      if (place != null) {
        return new Site(name, place);
      }
    }
    throw new InputException(Wording.code(name) + " is not airborne in any slot");
  }

  private <T> T named(String noun, String name, List<T> all, Function<T, String> id) {
    List<String> names = all.stream().map(id).toList();
    if (names.contains(name)) {
      return all.get(names.indexOf(name));
    }
    String known =
        names.size() > MOST_NAMED
            ? "it has " + names.size() + ", such as " + names.get(0)
            : "use " + Wording.either(names);
    throw new InputException(
        "%s has no %s %s; %s"
            .formatted(
                scenario.file(),
                noun,
                Wording.code(name),
                Wording.nearest(name, names)
                    .map(near -> "did you mean " + Wording.code(near) + "?")
                    .orElse(names.isEmpty() ? "it has none" : known)));
  }

  /** At an elevation or a distance. If both are NaN, the longest under a clear sky. */
  LinkQuality link(double elevation, double distance) {
    if (kind != LinkKind.ISL && Double.isNaN(distance) && slant.upper() <= slant.lower()) {
      throw new InputException(
          "the link's upper end is not above its lower one; give a --distance");
    }
    LinkQuality clear;
    if (!Double.isNaN(distance)) {
      clear = slant.atDistance(distance);
    } else if (!Double.isNaN(elevation)) {
      clear = slant.atElevation(elevation);
    } else {
      clear =
          slant
              .longest()
              .orElseThrow(
                  () ->
                      new InputException(
                          "the " + kind.keyword() + " link closes nowhere; give a --distance"));
    }
    if (site == null || Double.isNaN(share)) {
      return clear;
    }
    Weather weather = scenario.designCase(share);
    if (!weather.hasRateMap() && Double.isNaN(site.rainfall().rate())) {
      throw new InputException(
          "the scenario has no rain rate for "
              + Wording.code(site.id())
              + (kind == LinkKind.ACCESS ? "; add" : "; add `rain 32 mm/h` to it, or")
              + " ITU's maps with `earth { climate \"itu\" }`");
    }
    return slant.rain(weather, site, share).apply(clear);
  }

  String title() {
    String ends =
        kind == LinkKind.ISL
            ? "between satellites at " + Words.kilometres(slant.upper())
            : "between %s and %s up"
                .formatted(
                    (site == null ? "" : site.id() + " at ") + Words.kilometres(slant.lower()),
                    Words.kilometres(slant.upper()));
    String sky =
        Double.isNaN(share)
            ? ", under a clear sky"
            : ", in the rain of " + Words.percent(share) + " of the year";
    return "The "
        + kind.keyword()
        + " link of "
        + scenario.name()
        + ", "
        + ends
        + (kind == LinkKind.ISL ? "" : sky);
  }

  /** What a reader could otherwise misread. */
  List<String> notes(LinkQuality link) {
    List<String> notes = new ArrayList<>();
    if (link.distance() > slant.horizon() * (1 + 1e-9)) {
      notes.add(
          kind == LinkKind.ISL
              ? "the Earth blocks a link longer than " + Words.kilometres(slant.horizon())
              : "this is below the link's least elevation, so no plan uses it");
    } else if (kind != LinkKind.ISL
        && link.distance() < (slant.upper() - slant.lower()) * (1 - 1e-9)) {
      notes.add("the ends are never so near; the link is taken to go straight up");
    }
    if (!link.closes()) {
      notes.add(
          link.distance() > link.budget().range()
              ? "this is beyond the link's range"
              : "the link does not close");
    }
    double frequency = link.budget().frequency();
    if (world.weather().isEmpty() // With weather, the scenario's own check says so.
        && !Double.isNaN(share)
        && (frequency < RainFade.LOWEST_FREQUENCY || frequency > RainFade.HIGHEST_FREQUENCY)) {
      notes.add(
          "the rain model holds from 1 to 55 GHz, so this link"
              + (frequency < RainFade.LOWEST_FREQUENCY
                  ? " is taken not to fade"
                  : "'s fade is extrapolated"));
    }
    if (world.weather().isPresent()
        && Double.isNaN(share)
        && (kind == LinkKind.FEEDER || kind == LinkKind.DIRECT)) {
      notes.add(
          "for rain, add "
              + (site == null ? "--site NAME" : "--exceeded 0.1%, since the weather is drawn"));
    }
    return notes;
  }
}
