package org.sagin.ui.map;

/**
 * A surface to draw on: the screen, a PNG or an SVG file. Coordinates are pixels from the top left,
 * and a list of points holds x and y in turn. Colours are 0xRRGGBB.
 */
public interface Painter {
  /** The height of a line of text. */
  int LINE = 15;

  /** The height of the font. */
  int FONT = 11;

  /** How a line is drawn. */
  record Stroke(int colour, double width, boolean dashed) {
    public static Stroke solid(int colour, double width) {
      return new Stroke(colour, width, false);
    }
  }

  void polygon(double[] points, int colour);

  void polyline(double[] points, Stroke stroke);

  void disc(double x, double y, double radius, int colour);

  void rectangle(double x, double y, double width, double height, int colour);

  /** Draws text that starts at x and is centred on y. */
  void text(String text, double x, double y, int colour);

  double widthOf(String text);
}
