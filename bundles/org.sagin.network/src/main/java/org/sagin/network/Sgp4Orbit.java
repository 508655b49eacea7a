package org.sagin.network;

import java.time.Instant;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeScale;

/** An element set, moved by Orekit's SGP4 and SDP4. */
final class Sgp4Orbit implements Orbit {
  /** SGP4 counts days of 86,400 s, so a scale without leap seconds stands in for UTC. */
  private static final TimeScale UNIFORM_TIME =
      new LazyLoadedDataContext().getTimeScales().getTAI();

  private static final AbsoluteDate UNIX_EPOCH =
      new AbsoluteDate(DateComponents.JAVA_EPOCH, UNIFORM_TIME);

  private final TLEPropagator propagator;

  private Sgp4Orbit(TLEPropagator propagator) {
    this.propagator = propagator;
  }

  static @Nullable Sgp4Orbit of(ElementSet set) {
    try {
      TLE tle =
          new TLE(
              0,
              'U',
              2000,
              1,
              "A",
              TLE.DEFAULT,
              0,
              date(set.epoch()),
              set.meanMotion(),
              0,
              0,
              set.eccentricity(),
              set.inclination(),
              set.perigee(),
              set.node(),
              set.meanAnomaly(),
              0,
              set.drag(),
              UNIFORM_TIME);
      return new Sgp4Orbit(TLEPropagator.selectExtrapolator(tle, Frame.getRoot()));
    } catch (OrekitException | MathRuntimeException | IllegalArgumentException unusable) {
      return null;
    }
  }

  @Override
  public synchronized @Nullable Vector3D positionAt(Instant time) {
    try {
      Vector3D position = propagator.getPVCoordinates(date(time)).getPosition();
      return position.getNorm() >= Earth.RADIUS ? position : null;
    } catch (OrekitException failed) {
      return null;
    }
  }

  private static AbsoluteDate date(Instant time) {
    return UNIX_EPOCH.shiftedBy(Seconds.between(Instant.EPOCH, time));
  }
}
