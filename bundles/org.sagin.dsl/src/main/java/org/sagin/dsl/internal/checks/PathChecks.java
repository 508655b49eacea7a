package org.sagin.dsl.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sagin.dsl.Problem;
import org.sagin.dsl.Span;
import org.sagin.dsl.Wording;
import org.sagin.dsl.settings.Paths;
import org.sagin.dsl.settings.Setting;
import org.sagin.model.scenario.Scenario;

/** Checks a setting's path, in a study or on the command line. */
public final class PathChecks {
  private PathChecks() {}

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
