package org.sagin.dsl.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sagin.dsl.Elements;
import org.sagin.model.scenario.Choice;
import org.sagin.model.scenario.Fading;
import org.sagin.model.scenario.FadingModel;
import org.sagin.model.scenario.Scenario;
import org.sagin.model.scenario.ScenarioFactory;
import org.sagin.model.scenario.Value;

/**
 * The one table of settings. Validation, defaults, completion, hovers, {@code --set} and {@code
 * vary} all read it, so a new setting is a row here, a feature in the model and a line of grammar.
 */
public final class Settings {
  private static final List<Setting> ALL = SettingRows.all();
  private static final Map<Block, List<Setting>> BY_BLOCK =
      ALL.stream().collect(Collectors.groupingBy(Setting::block, Collectors.toUnmodifiableList()));

  private Settings() {}

  public static List<Setting> all() {
    return ALL;
  }

  static List<Setting> of(Block block) {
    return BY_BLOCK.getOrDefault(block, List.of());
  }

  /** The settings that an element of the model has; none unless it is a block. */
  public static List<Setting> of(EObject owner) {
    return Block.of(owner).map(Settings::of).orElse(List.of());
  }

  /** The setting that a feature of a block holds. */
  public static Optional<Setting> of(EObject owner, EStructuralFeature feature) {
    return Block.of(owner).flatMap(block -> heldBy(block, feature.getName()));
  }

  /** The setting that the model's feature of this name holds. */
  public static Optional<Setting> heldBy(Block block, String feature) {
    return of(block).stream().filter(setting -> setting.featureName().equals(feature)).findFirst();
  }

  /** Gives a scenario every block, and each block every setting, that has a default. */
  public static void fillDefaults(Scenario scenario) {
    for (Block block : Block.values()) {
      Paths.open(scenario, block);
    }
    for (EObject owner : Elements.all(scenario, EObject.class)) {
      for (Setting setting : of(owner)) {
        if (setting.valueIn(owner) == null && setting.defaultValue().isPresent()) {
          owner.eSet(setting.featureIn(owner), defaultOf(setting));
        }
      }
    }
  }

  private static Value defaultOf(Setting setting) {
    String text = setting.example();
    if (setting.kind() == Setting.Kind.CHOICE) {
      Choice choice = ScenarioFactory.eINSTANCE.createChoice();
      choice.setWord(text);
      return choice;
    }
    if (setting.kind() == Setting.Kind.FADING) {
      Fading fading = ScenarioFactory.eINSTANCE.createFading();
      fading.setModel(FadingModel.get(text.substring(0, text.indexOf(' '))));
      fading.setShadowing(text.substring(text.indexOf(' ') + 1));
      return fading;
    }
    return Values.quantity(text);
  }
}
