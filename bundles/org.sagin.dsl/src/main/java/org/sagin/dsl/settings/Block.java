package org.sagin.dsl.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.sagin.model.scenario.ScenarioPackage;

/** A kind of block that holds settings. */
public enum Block {
  TIME("time", "When the scenario runs, and how it is cut into slots."),
  EARTH("earth", "Measured Earth orientation, in place of UT1 = UTC and no polar motion."),
  CONSTELLATION("constellation", "A Walker shell, or the satellites of a file of element sets."),
  GROUND("ground", "Stations, which feed satellites, and gateways, which serve aircraft."),
  POSITION("at", "A place: latitude, longitude and perhaps altitude."),
  FLIGHT("flight", "One aircraft, between two airports or at a fixed position."),
  FLIGHTS("flights", "Recorded tracks, or a schedule, from a file."),
  FLEET("fleet", "Aircraft that are always airborne, on seeded pairs of airports."),
  CATALOG("catalog", "The files that aircraft ask for."),
  FILE("file", "A kind of file, with its size and where it is cached."),
  DEMAND("demand", "The random requests. Without it there are only explicit ones."),
  LINKS("links", "The budgets of the four kinds of link."),
  ISL("isl", "The laser link between two satellites."),
  FEEDER("feeder", "The link from a station up to a satellite."),
  ACCESS("access", "The link from a satellite down to an aircraft."),
  DIRECT("direct", "The link from a gateway up to an aircraft."),
  PLAN("plan", "A method that plans each slot. The first is the default."),
  STUDY("study", "A grid of runs, and the figure drawn from them.");

  private final String keyword;
  private final String description;

  Block(String keyword, String description) {
    this.keyword = keyword;
    this.description = description;
  }

  /** The block that this keyword opens. */
  public static Optional<Block> of(@Nullable String keyword) {
    return Arrays.stream(values()).filter(block -> block.keyword.equals(keyword)).findFirst();
  }

  /** The kind of block that an element of the model is, if it is one. */
  public static Optional<Block> of(EObject element) {
    return Optional.ofNullable(
        switch (element.eClass().getClassifierID()) {
          case ScenarioPackage.TIME -> TIME;
          case ScenarioPackage.EARTH -> EARTH;
          case ScenarioPackage.CONSTELLATION -> CONSTELLATION;
          case ScenarioPackage.GROUND -> GROUND;
          case ScenarioPackage.POSITION -> POSITION;
          case ScenarioPackage.FLIGHT -> FLIGHT;
          case ScenarioPackage.FLIGHT_IMPORT -> FLIGHTS;
          case ScenarioPackage.FLEET -> FLEET;
          case ScenarioPackage.CATALOG -> CATALOG;
          case ScenarioPackage.FILE_TYPE -> FILE;
          case ScenarioPackage.DEMAND -> DEMAND;
          case ScenarioPackage.LINKS -> LINKS;
          case ScenarioPackage.LINK -> of(element.eContainingFeature().getName()).orElse(null);
          case ScenarioPackage.PLAN -> PLAN;
          case ScenarioPackage.STUDY -> STUDY;
          default -> null;
        });
  }

  public String keyword() {
    return keyword;
  }

  /** One sentence for a hover or a completion. */
  public String description() {
    return description;
  }

  /** Its settings, in the order in which they are usually written. */
  public List<Setting> settings() {
    return Settings.of(this);
  }

  public Optional<Setting> setting(@Nullable String keyword) {
    return settings().stream().filter(setting -> setting.keyword().equals(keyword)).findFirst();
  }
}
