package org.sagin.dsl.internal;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.sagin.dsl.Findings;
import org.sagin.dsl.Language;
import org.sagin.dsl.Problem;
import org.sagin.dsl.Source;
import org.sagin.dsl.Spans;
import org.sagin.dsl.Wording;
import org.sagin.dsl.internal.checks.PathChecks;
import org.sagin.dsl.internal.checks.ValueChecks;
import org.sagin.dsl.internal.parsing.Parsing;
import org.sagin.dsl.internal.parsing.Targets;
import org.sagin.dsl.internal.text.Origin;
import org.sagin.dsl.internal.text.Quotes;
import org.sagin.dsl.settings.Paths;
import org.sagin.dsl.settings.Setting;
import org.sagin.dsl.settings.Settings;
import org.sagin.dsl.settings.Values;
import org.sagin.model.scenario.Assignment;
import org.sagin.model.scenario.FileType;
import org.sagin.model.scenario.Reference;
import org.sagin.model.scenario.Scenario;
import org.sagin.model.scenario.ScenarioFactory;
import org.sagin.model.scenario.SettingPath;
import org.sagin.model.scenario.Value;

/** Applies a scenario's {@code set} lines, and overrides of the form {@code PATH=VALUE}. */
public final class Overrides {
  private static final Pattern SHAPE =
      Pattern.compile("\\s*([^=]*[^=\\s])\\.([^=.\\s]+)\\s*=\\s*(\\S.*)", Pattern.DOTALL);

  private Overrides() {}

  /** Applies them in the order of the model, in which a file's follow those that it includes. */
  static void applySetLines(Scenario model, Findings findings) {
    Map<List<Object>, Map<Setting, SettingPath>> given = new HashMap<>();
    for (Assignment line : model.getAssignments()) {
      SettingPath path = line.getPath();
      Optional<Paths.Target> target = PathChecks.resolve(model, path, findings);
      if (target.isEmpty()) {
        continue;
      }
      Setting setting = target.get().block().setting(path.getSetting()).orElseThrow();
      Map<Setting, SettingPath> earlier =
          given.computeIfAbsent(
              List.of(Spans.of(line).source(), path.getBlock().getName()),
              block -> new LinkedHashMap<>());
      clash(path, setting, earlier).ifPresent(problem -> findings.add(path, problem));
      earlier.putIfAbsent(setting, path);
      // Checked here too, since a later line or an override may take its place.
      ValueChecks.check(setting, line.getValue(), findings);
      if (ValueChecks.fits(setting, line.getValue(), findings)) {
        assign(model, target.get(), setting, line.getValue());
      }
    }
  }

  /** With an earlier line of the same file and block, which this one would undo. */
  private static Optional<Problem> clash(
      SettingPath path, Setting setting, Map<Setting, SettingPath> earlier) {
    SettingPath same = earlier.get(setting);
    if (same != null) {
      return Optional.of(PathChecks.repeated(path, same, "file"));
    }
    return earlier.entrySet().stream()
        .filter(
            line ->
                setting.rivals().contains(line.getKey())
                    || line.getKey().rivals().contains(setting))
        .findFirst()
        .map(line -> PathChecks.conflicting(path, line.getValue()));
  }

  /** The value is parsed by the scenario's own grammar. */
  public static void apply(String override, Scenario model, Findings findings) {
    Source source = new Source("--set", override);
    Matcher parts = SHAPE.matcher(override);
    if (!parts.matches()) {
      findings.add(
          Problem.error(
                  "bad-override",
                  source.span(0, override.length()),
                  Wording.code(override) + " is not of the form PATH=VALUE")
              .withHint("write it as in --set \"Leo.altitude=550 km\""));
      return;
    }
    String head = Quotes.unquote(parts.group(1));
    PathChecks.resolve(
            model,
            head,
            source.span(parts.start(1), parts.end(1)),
            source.span(parts.start(2), parts.end(2)),
            findings::add)
        .ifPresent(
            target -> {
              Setting setting = target.block().setting(parts.group(2)).orElseThrow();
              parse(source, parts.start(3), setting, findings)
                  .ifPresent(value -> assign(model, target, setting, value));
            });
  }

  private static void assign(Scenario model, Paths.Target target, Setting setting, Value value) {
    List<EObject> owners =
        target.owners().isEmpty() ? Paths.open(model, target.block()) : target.owners();
    owners.forEach(owner -> set(owner, setting, value));
    if (setting.kind() == Setting.Kind.NAME || target.owners().isEmpty()) {
      Targets.link(model);
    }
  }

  private static Optional<Value> parse(
      Source source, int from, Setting setting, Findings findings) {
    String lead = setting.preposition() + " ";
    int start = from + (source.text().startsWith(lead, from) ? lead.length() : 0);
    String value = source.text().substring(start);
    // A shell takes the quotes away, so text does without them.
    boolean bare =
        EnumSet.of(Setting.Kind.PATH, Setting.Kind.TEXT, Setting.Kind.NAME).contains(setting.kind())
            && !setting.words().contains(value.strip())
            && Quotes.unquote(value).equals(value);
    String text = bare ? " ".repeat(start - 1) + Quotes.quote(value) : " ".repeat(start) + value;
    Parsing.Parsed parsed = Language.injector().getInstance(Parsing.class).value(source, text);
    if (parsed.problems().stream().anyMatch(problem -> problem.code().equals("syntax"))) {
      findings.add(ValueChecks.wrongValue(setting, source.span(start, source.text().length())));
      return Optional.empty();
    }
    parsed.problems().forEach(findings::add);
    return Optional.ofNullable((Value) parsed.root())
        .filter(root -> !parsed.failed() && ValueChecks.fits(setting, root, findings));
  }

  private static void set(EObject owner, Setting setting, Value value) {
    Value placed = Origin.copy(value);
    if (setting.kind() == Setting.Kind.NAME) {
      Reference reference = ScenarioFactory.eINSTANCE.createReference();
      reference.setName(Quotes.unquote(Values.text(value)));
      Origin.inherit(value, reference);
      placed = reference;
    }
    setting.set(owner, placed);
    setting.rivals().forEach(rival -> rival.set(owner, null));
    // Such as `eirp`, once both its parts are given. With one, the other would be a silent default.
    for (Setting whole : Settings.of(owner)) {
      List<Setting> parts = whole.rivals();
      if (parts.contains(setting) && parts.stream().allMatch(part -> part.valueIn(owner) != null)) {
        whole.set(owner, null);
      }
    }
    if (owner instanceof FileType file && placed.equals(file.getCached())) {
      file.getHolders().clear();
    }
  }
}
