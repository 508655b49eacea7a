package org.sagin.dsl.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.Elements;
import org.sagin.model.scenario.Declaration;
import org.sagin.model.scenario.Plan;
import org.sagin.model.scenario.Position;
import org.sagin.model.scenario.Scenario;
import org.sagin.model.scenario.ScenarioFactory;
import org.sagin.model.scenario.SettingPath;
import org.sagin.model.scenario.Study;

/** Resolves paths such as {@code Leo.altitude} and {@code feeder.bandwidth} in one scenario. */
public final class Paths {
  /** The name of the plan of a scenario that declares none. */
  public static final String DEFAULT_PLAN = "Default";

  private final Scenario scenario;

  /**
   * What the first half of a path stands for.
   *
   * @param owners the blocks of the model; empty for one that the text leaves out
   */
  public record Target(Block block, List<EObject> owners) {}

  public Paths(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Every word that can start a path: the names of blocks, then their keywords. */
  public List<String> heads() {
    Stream<String> names =
        Elements.all(scenario, Declaration.class).stream()
            .filter(declaration -> !(declaration instanceof Study))
            .map(Declaration::getName)
            .filter(Objects::nonNull);
    Stream<String> keywords =
        Arrays.stream(Block.values())
            .filter(block -> byKeyword(block).isPresent())
            .map(Block::keyword);
    return Stream.concat(names, keywords).distinct().toList();
  }

  /** The settings that can end a path with this head. */
  public List<Setting> settings(String head) {
    return targets(head).stream().flatMap(target -> target.block().settings().stream()).toList();
  }

  /**
   * What a whole path stands for. A name comes before a keyword, and a keyword stands for every
   * block of its kind. More than one result means that blocks of different kinds share the name.
   */
  public List<Target> resolve(String head, String setting) {
    List<Target> found = new ArrayList<>();
    for (Declaration declaration : named(head)) {
      targets(declaration).filter(has(setting)).findFirst().ifPresent(found::add);
    }
    return found.isEmpty() ? targets(head).stream().filter(has(setting)).toList() : found;
  }

  /** The setting that a path of the text means, if it means just one. */
  public Optional<Setting> setting(SettingPath path) {
    if (path.getBlock() == null || path.getBlock().getName() == null) {
      return Optional.empty();
    }
    List<Target> targets = resolve(path.getBlock().getName(), path.getSetting());
    return targets.size() == 1
        ? targets.get(0).block().setting(path.getSetting())
        : Optional.empty();
  }

  /** The blocks of a kind, after adding the one that a scenario has even without writing it. */
  public static List<EObject> open(Scenario scenario, Block block) {
    if (block == Block.PLAN && scenario.getPlans().isEmpty()) {
      Plan plan = ScenarioFactory.eINSTANCE.createPlan();
      plan.setName(DEFAULT_PLAN);
      scenario.getPlans().add(plan);
    } else if (isLink(block)) {
      create(create(scenario, Block.LINKS), block);
    } else if (isImplicit(block) && block != Block.PLAN) {
      create(scenario, block);
    }
    return owners(scenario, block);
  }

  private List<Target> targets(String head) {
    return Stream.concat(
            named(head).stream().flatMap(Paths::targets),
            Block.of(head).flatMap(this::byKeyword).stream())
        .toList();
  }

  /** A declaration's position comes first, since a parked flight has its altitude there. */
  private static Stream<Target> targets(Declaration declaration) {
    return Stream.concat(
            declaration.eContents().stream().filter(Position.class::isInstance),
            Stream.of(declaration))
        .filter(owner -> !(owner instanceof Study))
        .flatMap(owner -> Block.of(owner).map(block -> new Target(block, List.of(owner))).stream());
  }

  private List<Declaration> named(String name) {
    return Elements.all(scenario, Declaration.class).stream()
        .filter(declaration -> name.equals(declaration.getName()))
        .toList();
  }

  private Optional<Target> byKeyword(Block block) {
    if (block == Block.POSITION || block == Block.STUDY) {
      return Optional.empty();
    }
    return Optional.of(new Target(block, owners(scenario, block)))
        .filter(target -> isImplicit(block) || !target.owners().isEmpty());
  }

  private static Predicate<Target> has(String setting) {
    return target -> target.block().setting(setting).isPresent();
  }

  private static List<EObject> owners(Scenario scenario, Block block) {
    List<? extends EObject> found =
        switch (block) {
          case CONSTELLATION -> scenario.getConstellations();
          case GROUND -> scenario.getGrounds();
          case POSITION -> Elements.all(scenario, Position.class);
          case FLIGHT -> scenario.getFlights();
          case FLIGHTS -> scenario.getFlightImports();
          case FLEET -> scenario.getFleets();
          case FILE -> scenario.getCatalog() == null ? List.of() : scenario.getCatalog().getFiles();
          case PLAN -> scenario.getPlans();
          case STUDY -> scenario.getStudies();
          default -> child(isLink(block) ? scenario.getLinks() : scenario, block).stream().toList();
        };
    return List.copyOf(found);
  }

  private static boolean isLink(Block block) {
    return EnumSet.range(Block.ISL, Block.DIRECT).contains(block);
  }

  private static boolean isImplicit(Block block) {
    return switch (block) {
      case TIME, EARTH, CATALOG, DEMAND, LINKS, PLAN -> true;
      default -> isLink(block);
    };
  }

  private static Optional<EObject> child(@Nullable EObject parent, Block block) {
    return Optional.ofNullable(parent).map(it -> (EObject) it.eGet(feature(it, block)));
  }

  private static EObject create(EObject parent, Block block) {
    EReference feature = feature(parent, block);
    if (!parent.eIsSet(feature)) {
      parent.eSet(feature, EcoreUtil.create(feature.getEReferenceType()));
    }
    return (EObject) parent.eGet(feature);
  }

  private static EReference feature(EObject parent, Block block) {
    return (EReference) parent.eClass().getEStructuralFeature(block.keyword());
  }
}
