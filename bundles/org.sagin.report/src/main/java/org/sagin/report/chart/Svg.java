package org.sagin.report.chart;

import org.sagin.report.text.Decimal;

/** SVG markup under construction. All text and attribute values are escaped. */
public final class Svg {
  private final StringBuilder markup = new StringBuilder();

  /** Opens an element. Its attributes come as names and values in turn. */
  public Svg open(String element, Object... attributes) {
    return start(element, attributes, ">");
  }

  public Svg close(String element) {
    markup.append("</").append(element).append('>');
    return this;
  }

  /** An element with no content. */
  public Svg shape(String element, Object... attributes) {
    return start(element, attributes, "/>");
  }

  /** An element that holds text. */
  public Svg text(String element, String text, Object... attributes) {
    open(element, attributes);
    escape(text);
    return close(element);
  }

  /** A shape that shows a tip under the pointer. */
  public Svg tipped(String element, String tip, Object... attributes) {
    return open(element, attributes).text("title", tip).close(element);
  }

  /** A coordinate pair for a path. */
  public static String point(double x, double y) {
    return Decimal.fixed(x, 2) + "," + Decimal.fixed(y, 2);
  }

  @Override
  public String toString() {
    return markup.toString();
  }

  private Svg start(String element, Object[] attributes, String end) {
    markup.append('<').append(element);
    for (int i = 0; i < attributes.length; i += 2) {
      markup.append(' ').append(attributes[i]).append("=\"");
      Object value = attributes[i + 1];
      escape(value instanceof Double number ? Decimal.fixed(number, 2) : value.toString());
      markup.append('"');
    }
    markup.append(end);
    return this;
  }

  private void escape(String text) {
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '&' -> markup.append("&amp;");
                case '"' -> markup.append("&quot;");
                default -> markup.appendCodePoint(isAllowedInXml(c) ? c : ' ');
              }
            });
  }

  private static boolean isAllowedInXml(int c) {
    return c == '\n' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
  }
}
