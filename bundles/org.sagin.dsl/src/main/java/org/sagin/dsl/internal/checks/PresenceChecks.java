package org.sagin.dsl.internal.checks;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sagin.dsl.Elements;
import org.sagin.dsl.Findings;
import org.sagin.dsl.Namespace;
import org.sagin.dsl.Problem;
import org.sagin.dsl.Source;
import org.sagin.dsl.Span;
import org.sagin.dsl.Spans;
import org.sagin.dsl.Wording;
import org.sagin.dsl.settings.Setting;
import org.sagin.dsl.settings.Settings;
import org.sagin.model.scenario.Columns;
import org.sagin.model.scenario.Constellation;
import org.sagin.model.scenario.Declaration;
import org.sagin.model.scenario.Design;
import org.sagin.model.scenario.FileType;
import org.sagin.model.scenario.Fleet;
import org.sagin.model.scenario.Flight;
import org.sagin.model.scenario.Scenario;
import org.sagin.model.scenario.Value;

/** Checks that what has no default is there, and that no two lines exclude each other. */
final class PresenceChecks {
  private final Findings findings;

  private PresenceChecks(Findings findings) {
    this.findings = findings;
  }

  static void run(Scenario scenario, Findings findings) {
    PresenceChecks checks = new PresenceChecks(findings);
    checks.essentials(scenario);
    scenario.getConstellations().forEach(checks::constellation);
    scenario.getFlights().forEach(checks::flight);
    scenario.getFleets().forEach(checks::fleet);
    scenario.getDesigns().forEach(design -> checks.design(design, scenario));
    Elements.all(scenario, FileType.class).forEach(checks::file);
    Elements.all(scenario, EObject.class).forEach(checks::rows);
  }

  /** What the settings table itself says must, or must not, be there. */
  private void rows(EObject owner) {
    List<Setting> settings = Settings.of(owner);
    require(owner, keywords(settings.stream().filter(Setting::isRequired)));
    Set<Setting> reported = new HashSet<>();
    for (Setting setting : settings) {
      if (setting.valueIn(owner) != null && !reported.contains(setting)) {
        exclude(owner, Wording.code(setting.keyword()), keywords(setting.rivals().stream()));
        reported.addAll(setting.rivals());
      }
    }
  }

  private static String[] keywords(Stream<Setting> settings) {
    return settings.map(Setting::keyword).toArray(String[]::new);
  }

  private void essentials(Scenario scenario) {
    Map<String, String> missing = new LinkedHashMap<>();
    if (scenario.getName() == null) {
      missing.put("a name", "scenario NorthAtlantic");
    }
    if (scenario.getTime() == null) {
      missing.put("a `time` block", "time { start 2024-06-01T08:00:00Z  duration 6 h }");
    }
    if (scenario.getConstellations().isEmpty()) {
      missing.put(
          "a constellation",
          "constellation Leo { satellites 120  planes 6  altitude 1000 km  inclination 53 deg }");
    }
    if (!missing.isEmpty()) {
      Span head = Spans.head(scenario);
      Span place = scenario.getName() == null ? head.source().span(0, 0) : head.lineSpan().after();
      String lines = String.join("\n\n", missing.values());
      findings.add(
          scenario,
          Problem.error(
                  "missing-block", head, "the scenario needs " + Wording.all(missing.keySet()))
              .withHint(
                  "add "
                      + Wording.all(
                          missing.values().stream().map(line -> "`" + line + "`").toList()))
              .withFix(
                  "Add " + Wording.all(missing.keySet()),
                  place,
                  scenario.getName() == null ? lines + "\n\n" : "\n\n" + lines));
    }
  }

  private void constellation(Constellation constellation) {
    if (constellation.getElements() == null) {
      require(constellation, "satellites", "planes", "altitude", "inclination");
      exclude(constellation, "a Walker shell, which reads no file", "checksums", "dates", "sheet");
      for (Columns columns : constellation.getColumns()) {
        findings.add(
            constellation,
            Problem.error(
                    "conflicting-settings",
                    Spans.of(columns),
                    "`columns` cannot go with a Walker shell, which reads no file")
                .withHint("remove it, or give `elements`"));
      }
    } else {
      exclude(
          constellation,
          "`elements`",
          "walker",
          "satellites",
          "planes",
          "phasing",
          "altitude",
          "inclination",
          "spacing",
          "offset");
    }
  }

  private void flight(Flight flight) {
    if (flight.getPosition() == null) {
      require(flight, "from", "to");
    } else if (flight.getPosition().getAltitude() == null) {
      exclude(flight, "`at`", "from", "to", "departs", "speed");
    } else {
      exclude(flight, "`at`", "from", "to", "departs", "speed", "altitude");
    }
  }

  private void fleet(Fleet fleet) {

    if (fleet.getAirports().size() < 2) {
      findings.add(
          fleet,
          Problem.error(
                  "missing-setting",
                  Spans.head(fleet),
                  Wording.code(fleet.getName()) + " needs at least two airports to fly between")
              .withHint("list them, as in `between LHR, JFK`"));
    }
  }

  private void design(Design design, Scenario scenario) {
    if (design.getCandidates() == null) {
      String ground = Namespace.GROUND.namesIn(scenario).stream().findFirst().orElse("Candidates");
      findings.add(
          design,
          Problem.error(
                  "missing-setting",
                  Spans.head(design),
                  Wording.code(design.getName()) + " needs a `ground` block to choose from")
              .withHint("write, for example, " + Wording.code("choose 4 from " + ground)));
    }
  }

  private void file(FileType file) {

    if (!file.getHolders().isEmpty()) {
      exclude(file, "a list of satellites", "cached");
    }
  }

  private void require(EObject owner, String... keywords) {
    List<Setting> missing =
        settings(owner, keywords).filter(setting -> setting.valueIn(owner) == null).toList();
    if (missing.isEmpty()) {
      return;
    }
    Span head = Spans.head(owner);
    String lines =
        missing.stream()
            .map(setting -> setting.opening() + setting.example())
            .collect(Collectors.joining("  "));
    String name =
        owner instanceof Declaration declaration
            ? declaration.getName()
            : missing.get(0).block().keyword();
    Problem problem =
        Problem.error(
                "missing-setting",
                head,
                Wording.code(name)
                    + " needs "
                    + Wording.all(
                        missing.stream().map(setting -> "`" + setting.keyword() + "`").toList()))
            .withHint("add, for example, `" + lines + "`");
    if (Spans.isWritten(owner)) {
      int brace = Spans.of(owner).end() - 1;
      problem =
          problem.withFix("Add " + lines, head.source().span(brace, brace), " " + lines + " ");
    }
    findings.add(owner, problem);
  }

  private void exclude(EObject owner, String given, String... keywords) {
    List<Setting> clashing =
        settings(owner, keywords).filter(setting -> setting.valueIn(owner) != null).toList();
    if (!clashing.isEmpty()) {
      String names =
          Wording.all(clashing.stream().map(setting -> "`" + setting.keyword() + "`").toList());
      Value first = Objects.requireNonNull(clashing.get(0).valueIn(owner));
      Source here = Spans.of(first).source();
      List<String> parts = Stream.of(keywords).map(Wording::code).toList();
      String hint =
          Settings.of(owner).stream()
              .filter(setting -> Wording.code(setting.keyword()).equals(given))
              .flatMap(setting -> Stream.ofNullable(setting.valueIn(owner)))
              .map(Spans::of)
              .filter(rival -> !rival.source().equals(here))
              .map(
                  rival ->
                      "%s is on %s. To replace it, give %s%s by `set`. To keep it, remove this, or give it by `set`"
                          .formatted(
                              given,
                              rival.placeFrom(here),
                              parts.size() > 1 ? "both " : "",
                              Wording.all(parts)))
              .findFirst()
              .orElse("remove one or the other");
      findings.add(
          owner,
          Problem.error(
                  "conflicting-settings", Spans.keyword(first), names + " cannot go with " + given)
              .withHint(hint));
    }
  }

  private static Stream<Setting> settings(EObject owner, String... keywords) {
    return Settings.of(owner).stream()
        .filter(setting -> Arrays.asList(keywords).contains(setting.keyword()));
  }
}
