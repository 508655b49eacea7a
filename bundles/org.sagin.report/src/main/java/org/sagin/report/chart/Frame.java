package org.sagin.report.chart;

/** A panel's place in the picture, and the scales that map data into it. */
record Frame(double left, double top, double width, double height, Scale across, Scale up) {
  double x(double value) {
    return left + width * across.fraction(value);
  }

  double y(double value) {
    return top + height * (1 - up.fraction(value));
  }

  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }
}
