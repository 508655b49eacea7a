package org.sagin.network;

import java.util.ArrayList;
import java.util.List;
import org.sagin.solver.SlotProblem.Satellite;

/** The satellites of all constellations, under one numbering. */
final class Sky {
  private final List<Satellite> satellites;
  private final List<Orbit> orbits = new ArrayList<>();
  private final List<World.Warning> warnings = new ArrayList<>();

  Sky(List<Constellation> constellations, Timeline timeline, EarthOrientation orientation) {
    List<Satellite> all = new ArrayList<>();
    for (Constellation constellation : constellations) {
      if (constellation instanceof WalkerShell shell) {
        shell.satelliteIds().forEach(id -> all.add(new Satellite(id, shell.terminals())));
        orbits.addAll(
            CircularOrbit.of(shell, timeline.start(), orientation.siderealAngle(timeline.start())));
      } else if (constellation instanceof ElementConstellation real) {
        for (ElementSet set : real.nearest(timeline.start())) {
          Orbit orbit = Sgp4Orbit.of(set);
          if (orbit != null && orbit.positionAt(timeline.start()) != null) {
            all.add(new Satellite(real.idOf(set), real.terminals()));
            orbits.add(orbit);
          }
        }
      }
    }
    satellites = List.copyOf(all);
  }

  List<Satellite> satellites() {
    return satellites;
  }

  List<World.Warning> warnings() {
    return List.copyOf(warnings);
  }
}
