package org.sagin.network;

import java.util.Arrays;

/** Earth-fixed points in one flat array. A point is absent until it is set. */
final class Points {
  private final double[] coordinates;

  Points(int size) {
    coordinates = new double[3 * size];
    Arrays.fill(coordinates, Double.NaN);
  }

  void set(int index, double x, double y, double z) {
    coordinates[3 * index] = x;
    coordinates[3 * index + 1] = y;
    coordinates[3 * index + 2] = z;
  }

  int size() {
    return coordinates.length / 3;
  }

  boolean has(int index) {
    return !Double.isNaN(coordinates[3 * index]);
  }

  double x(int index) {
    return coordinates[3 * index];
  }

  double y(int index) {
    return coordinates[3 * index + 1];
  }

  double z(int index) {
    return coordinates[3 * index + 2];
  }

  Position get(int index) {
    return new Position(x(index), y(index), z(index));
  }

  /** NaN, which fails every comparison, if either point is absent. */
  double distanceSquared(int a, int b) {
    double dx = x(a) - x(b);
    double dy = y(a) - y(b);
    double dz = z(a) - z(b);
    return dx * dx + dy * dy + dz * dz;
  }
}
