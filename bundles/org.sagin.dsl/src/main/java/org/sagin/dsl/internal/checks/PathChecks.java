package org.sagin.dsl.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sagin.dsl.Findings;
import org.sagin.dsl.Problem;
import org.sagin.dsl.Span;
import org.sagin.dsl.Spans;
import org.sagin.dsl.Wording;
import org.sagin.dsl.settings.Paths;
import org.sagin.dsl.settings.Setting;
import org.sagin.model.scenario.Scenario;
import org.sagin.model.scenario.ScenarioPackage;
import org.sagin.model.scenario.SettingPath;

/** Checks a setting's path, in the text or on the command line. */
public final class PathChecks {
  private PathChecks() {}

  /** What a path of the text stands for, or nothing after reporting why. */
  public static Optional<Paths.Target> resolve(
      Scenario scenario, SettingPath path, Findings findings) {
    return resolve(
        scenario,
        path.getBlock().getName(),
        Spans.of(path.getBlock()),
        Spans.of(path, ScenarioPackage.Literals.SETTING_PATH__SETTING),
        problem -> findings.add(path, problem));
  }

  /** The error for a path that the same study or file, its {@code scope}, has given before. */
  public static Problem repeated(SettingPath path, SettingPath first, String scope) {
    return Problem.error(
            "repeated-setting",
            Spans.of(path),
            Wording.code(Spans.of(path).text()) + " is given twice in this " + scope)
        .withHint("remove this one, or the one on line " + Spans.of(first).line());
  }

  /** For two lines of one file, of which one stands in place of the other. */
  public static Problem conflicting(SettingPath path, SettingPath first) {
    return Problem.error(
            "conflicting-settings",
            Spans.of(path),
            Wording.code(Spans.of(path).text())
                + " cannot go with "
                + Wording.code(Spans.of(first).text()))
        .withHint("remove this one, or the one on line " + Spans.of(first).line());
  }

  /** What the path stands for, or nothing after reporting why. */
  public static Optional<Paths.Target> resolve(
      Scenario scenario, String head, Span headSpan, Span settingSpan, Consumer<Problem> report) {
    Paths paths = new Paths(scenario);
    String setting = settingSpan.text();
    List<Paths.Target> targets = paths.resolve(head, setting);
    if (targets.size() == 1) {
      return Optional.of(targets.get(0));
    }
    List<String> known = paths.settings(head).stream().map(Setting::keyword).distinct().toList();
    if (!targets.isEmpty()) {
      report.accept(
          Problem.error(
                  "ambiguous-path",
                  headSpan,
                  "more than one block with a setting "
                      + Wording.code(setting)
                      + " is called "
                      + Wording.code(head))
              .withHint("rename one of them"));
    } else if (known.isEmpty()) {
      List<String> fitting =
          paths.heads().stream().filter(other -> !paths.resolve(other, setting).isEmpty()).toList();
      List<String> heads = fitting.isEmpty() ? paths.heads() : fitting;
      report.accept(
          Problem.error("unknown-name", headSpan, "there is no block " + Wording.code(head))
              .suggesting(
                  head.substring(head.lastIndexOf('.') + 1),
                  heads,
                  "use " + Wording.either(heads)));
    } else {
      report.accept(
          Problem.error(
                  "unknown-setting",
                  settingSpan,
                  Wording.code(setting) + " is not a setting of " + Wording.code(head))
              .suggesting(setting, known, "use " + Wording.either(known)));
    }
    return Optional.empty();
  }
}
