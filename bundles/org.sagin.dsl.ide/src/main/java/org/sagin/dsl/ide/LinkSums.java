package org.sagin.dsl.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sagin.dsl.settings.Numbers;
import org.sagin.generator.scenario.LoadedScenario;
import org.sagin.network.Constellation;
import org.sagin.network.Decibels;
import org.sagin.network.Earth;
import org.sagin.network.Flight;
import org.sagin.network.LinkBudget;
import org.sagin.network.LinkKind;
import org.sagin.network.WalkerShell;
import org.sagin.report.text.Words;
import org.sagin.solver.SlotProblem;

/** The sums on a constellation and on a link. The geometry takes the Earth as a sphere. */
final class LinkSums {
  /** The short range of a laser link where no Walker pattern gives one. */
  private static final double NEAR = 500_000;

  private LinkSums() {}

  static void constellation(Constellation shell, LoadedScenario scenario, Card card) {
    double altitude = shell.altitude();
    double radius = Earth.RADIUS + altitude;

    if (shell instanceof WalkerShell walker) {
      String planes = Words.count(walker.planes(), "plane") + " of " + walker.satellitesPerPlane();
      card.row("Satellites", Words.count(walker.satellites()) + " in " + planes);
    } else {
      card.row("Satellites", Words.count(shell.satelliteIds().size()));
      card.row("Median altitude", Words.kilometres(altitude));
    }
    card.row("Period", String.format(Locale.ROOT, "%.1f min", shell.period() / 60));
    card.row("Speed", Words.kilometres(2 * Math.PI * radius / shell.period()) + "/s");
    scenario.link(LinkKind.ACCESS).ifPresent(access -> footprint(access, altitude, card));
    scenario.link(LinkKind.ISL).ifPresent(isl -> reach(isl, altitude, card));
    neighbourDistance(shell).ifPresent(next -> card.row("Next in plane", Words.kilometres(next)));
  }

  private static void footprint(LinkBudget access, double altitude, Card card) {
    double radius = Earth.RADIUS + altitude;
    double slant = worstRange(access, 0, altitude);
    double cosine =
        (Earth.RADIUS * Earth.RADIUS + radius * radius - slant * slant)
            / (2 * Earth.RADIUS * radius);
    double angle = Math.acos(Math.min(1, cosine));
    card.row(
        "Footprint",
        Words.kilometres(Earth.RADIUS * angle)
            + " in radius, "
            + Words.percent((1 - Math.cos(angle)) / 2)
            + " of the Earth");

    card.note("The footprint on the ground is set by " + limit(access, 0, altitude) + ".");
  }

  private static void reach(LinkBudget isl, double altitude, Card card) {
    card.row("ISL reach", Words.kilometres(worstRange(isl, altitude, altitude)));
    card.note("The ISL reach is set by " + limit(isl, altitude, altitude) + ".");
  }

  static void link(LinkKind kind, LoadedScenario scenario, Card card) {
    List<Constellation> shells =
        scenario.model().getConstellations().stream()
            .flatMap(declared -> scenario.constellation(declared.getName()).stream())
            .sorted(Comparator.comparingDouble(Constellation::altitude))
            .toList();
    scenario.link(kind).ifPresent(link -> link(link, shells, card));
  }

  /**
   * @param shells from the lowest to the highest
   */
  private static void link(LinkBudget link, List<Constellation> shells, Card card) {
    LinkKind kind = link.kind();
    if (kind == LinkKind.DIRECT) {
      double cruise = Flight.DEFAULT_ALTITUDE;
      budget(link, cruise, worstRange(link, 0, cruise), card);
      card.note("Best is an aircraft overhead at " + Words.kilometres(cruise) + ".");
      card.note("Worst is set by " + limit(link, 0, cruise) + ".");
    } else if (shells.isEmpty()) {
      card.note("Its ranges need a constellation that has no errors.");
    } else {
      Constellation lowest = shells.get(0);
      double highest = shells.get(shells.size() - 1).altitude();
      double lowerEnd =
          switch (kind) {
            case ISL -> highest;
            case ACCESS -> Flight.DEFAULT_ALTITUDE;
            default -> 0;
          };
      double worst = worstRange(link, lowerEnd, highest);
      if (kind != LinkKind.ISL) {
        budget(link, lowest.altitude() - lowerEnd, worst, card);
        card.note("Best is a satellite of " + lowest.name() + " overhead.");
      } else if (neighbourDistance(lowest).filter(next -> next <= worst).isPresent()) {
        budget(link, neighbourDistance(lowest).orElseThrow(), worst, card);
        card.note("Best is the next satellite in a plane of " + lowest.name() + ".");
      } else {
        budget(link, worst > 0 ? Math.min(NEAR, worst) : NEAR, worst, card);
        card.note("Best is a close pass.");
      }
      card.note("Worst is set by " + limit(link, lowerEnd, highest) + ".");
    }
  }

  private static void budget(LinkBudget link, double best, double worst, Card card) {
    double far = Math.max(best, worst);
    List<LinkBudget.Term> near = link.terms(best);
    List<LinkBudget.Term> distant = link.terms(far);
    card.row("", "best", "worst", "");
    card.row("Range", Words.number(best / 1e3), Words.number(far / 1e3), "km");
    for (int i = 0; i < near.size(); i++) {
      LinkBudget.Term term = near.get(i);
      card.row(term.name(), level(term), level(distant.get(i)), term.unit());
    }
    card.row("Capacity", megabits(link, best), megabits(link, far), "Mbit/s");
    card.row("Propagation", milliseconds(best), milliseconds(far), "ms");
    if (worst < best) {
      card.note("This link never closes: it reaches only " + Words.kilometres(worst) + ".");
    }
    card.note(
        Words.scaled(link.bandwidth(), "Hz") + " at " + Words.scaled(link.frequency(), "Hz") + ".");
  }

  private static String level(LinkBudget.Term term) {
    return String.format(Locale.ROOT, "%.1f", term.value()).replace('-', '−');
  }

  private static String megabits(LinkBudget link, double distance) {
    return Words.number(link.capacity(distance) / 1e6);
  }

  private static String milliseconds(double distance) {
    return Words.number(1e3 * distance / SlotProblem.LIGHT_SPEED);
  }

  private static double worstRange(LinkBudget link, double lower, double upper) {
    return Math.min(link.reach(), link.horizon(lower, upper));
  }

  private static String limit(LinkBudget link, double lower, double upper) {
    String name = "the " + link.kind().name().toLowerCase(Locale.ROOT) + " link's ";
    if (link.reach() < link.horizon(lower, upper)) {
      return link.reach() < link.range()
          ? name + "threshold of " + Words.level(Decibels.of(link.threshold()), "dB")
          : name + "range";
    }
    return link.kind() == LinkKind.ISL
        ? "the Earth, with " + Words.kilometres(link.clearance()) + " of clearance"
        : name + "least elevation of " + Numbers.rounded(Math.toDegrees(link.elevation()), 4) + "°";
  }

  private static Optional<Double> neighbourDistance(Constellation shell) {
    return shell instanceof WalkerShell walker && walker.satellitesPerPlane() > 1
        ? Optional.of(
            2
                * (Earth.RADIUS + walker.altitude())
                * Math.sin(Math.PI / walker.satellitesPerPlane()))
        : Optional.empty();
  }
}
