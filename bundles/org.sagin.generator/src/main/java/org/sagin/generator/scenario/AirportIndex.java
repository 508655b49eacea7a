package org.sagin.generator.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.Namespace;
import org.sagin.formats.Airports;
import org.sagin.model.scenario.Airport;
import org.sagin.model.scenario.AirportImport;
import org.sagin.model.scenario.Reference;
import org.sagin.network.Geodetic;

/** A scenario's airports. One that the text declares comes before an imported one of that code. */
final class AirportIndex {
  private final Reading reading;
  private final Map<String, Geodetic> declared = new LinkedHashMap<>();
  private final List<Airports> imported = new ArrayList<>();
  private @Nullable Set<String> codes;

  AirportIndex(Reading reading) {
    this.reading = reading;
    for (Airport airport : reading.model.getAirports()) {
      if (reading.isSound(airport)) {
        declared.put(airport.getName(), Reading.place(airport.getPosition(), 0));
      }
    }
    for (AirportImport file : reading.model.getAirportImports()) {
      reading.read("airports", file.getFile(), "airports", Airports::read).ifPresent(imported::add);
    }
  }

  /** Whether no airport is missing because of a fault, or of a file that is not read. */
  boolean isComplete() {
    return hasAllFiles() && declared.size() == reading.model.getAirports().size();
  }

  Optional<Geodetic> find(String code) {
    return Optional.ofNullable(declared.get(code))
        .or(() -> imported.stream().flatMap(file -> file.find(code).stream()).findFirst());
  }

  /** The airport that a reference means. If there can be none, that is an error. */
  Optional<Geodetic> resolve(@Nullable Reference reference) {
    if (reference == null) {
      return Optional.empty();
    }
    Optional<Geodetic> place = find(reference.getName());
    if (place.isEmpty() && reference.getTarget() == null && hasAllFiles()) {
      Namespace.AIRPORT.reportUnknown(reference, codes(), reading.findings);
    }
    return place;
  }

  synchronized Set<String> codes() {
    if (codes == null) {
      Set<String> all = new LinkedHashSet<>(Namespace.AIRPORT.namesIn(reading.model));
      imported.forEach(file -> all.addAll(file.codes()));
      codes = Collections.unmodifiableSet(all);
    }
    return codes;
  }

  private boolean hasAllFiles() {
    return imported.size() == reading.model.getAirportImports().size();
  }
}
