package org.sagin.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartTest {
  @Test
  void ticksFallOnRoundNumbers() {
    assertThat(labels(Axis.fromZero(""), 0.31, 0.92))
        .containsExactly("0", "0.2", "0.4", "0.6", "0.8", "1");
    assertThat(labels(Axis.whole(""), 1, 3)).containsExactly("1", "2", "3");
    assertThat(labels(Axis.log(""), 0, 3, 40)).containsExactly("2", "5", "10", "20", "50");
    assertThat(labels(Axis.clock("", 79_200, 93_600)))
        .containsExactly("22:00", "23:00", "01-02", "01:00", "02:00");
  }

  @Test
  void aScaleHoldsItsDataWithFewTicks() {
    Random random = new Random(4);
    for (int i = 0; i < 2000; i++) {
      double least = Math.pow(10, random.nextDouble(-12, 9));
      double most = i % 10 == 0 ? least : least * (1 + Math.pow(10, random.nextDouble(-6, 9)));
      for (Axis axis : List.of(Axis.linear(""), Axis.fromZero(""), Axis.log(""))) {
        Scale scale = axis.fit(new double[] {least, Double.NaN, most}, 5);
        double slack = 1e-8 * (scale.most() - scale.least());
        assertThat(scale.least()).isLessThanOrEqualTo(least + slack).isLessThan(scale.most());
        assertThat(scale.most()).isGreaterThanOrEqualTo(most - slack);
        assertThat(scale.ticks()).hasSizeBetween(2, 10);
      }
    }
  }

  @Test
  void textStaysText() throws Exception {
    String text = "</text><b a=\"1\">&amp;";
    Curve curve = new Curve(text, Pen.numbered(0)).add(1, 2, 0.5).add(2, Double.NaN);
    Chart chart = new Chart(text, 500, Axis.named(text, List.of(text)));
    Document svg =
        parse(chart.panel(Axis.log(text), 99, List.of(curve)).note("\0\uD800").titledSvg());
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getDocumentElement().getAttribute("aria-label")).isEqualTo(text);
    assertThat(svg.getDocumentElement().getTextContent()).contains(text);
  }

  @Test
  void aCurveBreaksWhereItHasNoValue() {
    Curve curve = new Curve("", Pen.solid("red"));
    curve.add(0, 0).add(1, 50).add(2, Double.NaN).add(3, 100).add(4, 100);
    Svg svg = new Svg();
    curve.draw(svg, new Frame(0, 0, 40, 10, Scale.linear(0, 4, 4, 0), Scale.linear(0, 100, 2, 0)));
    assertThat(svg.toString()).contains("d=\"M0,10L10,5M30,0L40,0\"");
  }

  private static List<String> labels(Axis axis, double... values) {
    return axis.fit(values, 5).ticks().stream().map(Scale.Tick::label).toList();
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }
}
