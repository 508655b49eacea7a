package org.sagin.network;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** Where one kind of radio link exists. */
final class RadioReach {
  /** The ellipsoid's normal is never further than this from the line to the Earth's centre. */
  private static final double NORMAL_TILT = Math.toRadians(0.2);

  private final double reach;
  private final double sinElevation;
  private final SinCos leastFromCentre;

  RadioReach(LinkBudget budget) {
    reach = budget.reach();
    sinElevation = FastMath.sin(budget.elevation());
    leastFromCentre = FastMath.sinCos(Math.max(budget.elevation() - NORMAL_TILT, -Math.PI / 2));
  }

  /** Whether a point is high enough in the lower end's sky. */
  boolean inView(Observer lower, Position upper) {
    Position from = lower.position();
    double rise =
        (upper.x() - from.x()) * lower.up().x()
            + (upper.y() - from.y()) * lower.up().y()
            + (upper.z() - from.z()) * lower.up().z();
    return rise >= sinElevation * from.distanceTo(upper);
  }

  /**
   * How far to search for a link whose ends both lie between two distances from the Earth's centre.
   * Within it the budget closes, and beyond it either the budget or the geometry fails.
   */
  double searchRadius(double inner, double outer) {
    double across = inner * leastFromCentre.cos();
    double sin = leastFromCentre.sin();
    double longest =
        Math.sqrt(Math.max(0, outer * outer - across * across))
            - Math.min(inner * sin, outer * sin);
    return Math.min(reach, Math.max(0, longest));
  }
}
