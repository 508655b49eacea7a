package org.sagin.generator.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.sagin.network.Decibels;
import org.sagin.network.Fading;
import org.sagin.network.PacketErrors;
import org.sagin.report.chart.Axis;
import org.sagin.report.chart.Chart;
import org.sagin.report.chart.Curve;
import org.sagin.report.chart.Pen;
import org.sagin.report.page.Cell;
import org.sagin.report.page.Table;
import org.sagin.report.text.Words;

/** The packet error rate of the fading presets against mean SNR. It plans no slot. */
final class ErrorFigure {
  private static final List<String> MODELS = List.of("rician", "loo");
  private static final List<String> SHADOWINGS = List.of("light", "average", "heavy");
  private static final int MOST_DECIBELS = 40;
  private static final double LIMIT = 0.01;

  private final Map<String, PacketErrors> presets = new LinkedHashMap<>();

  ErrorFigure() {
    for (String model : MODELS) {
      for (String shadowing : SHADOWINGS) {
        Fading fading = Fading.preset(model, shadowing).orElseThrow();
        presets.put(model + " " + shadowing, new PacketErrors(fading));
      }
    }
  }

  /** A panel for each model, since their curves lie on top of each other. */
  Chart chart(String title) {
    Chart chart = new Chart(title, Figures.WIDTH, Axis.linear("Mean SNR (dB)"));
    for (String model : MODELS) {
      List<Curve> curves = new ArrayList<>();
      for (String shadowing : SHADOWINGS) {
        PacketErrors errors = Objects.requireNonNull(presets.get(model + " " + shadowing));
        Pen pen = Pen.numbered(SHADOWINGS.indexOf(shadowing));
        curves.add(curve(shadowing + " shadowing", pen.unmarked(), errors::mean));
        curves.add(curve("", pen.dashed(1), errors::estimate));
      }
      curves.add(curve("1 %", Pen.solid("#333333").dashed(2), snr -> LIMIT));
      chart.panel(Axis.log(model.equals("loo") ? "PER, Loo" : "PER, Shadowed-Rician"), 180, curves);
    }
    return chart.note(
        "Lines are the mean packet error rate (PER) of uncoded BPSK. Markers on dashes are the"
            + " estimate: the chance that the SNR is below a threshold.");
  }

  Table table() {
    Table table = new Table("Fading", "PER at 10 dB", "At 20 dB", "At 30 dB", "SNR for 1 %");
    presets.forEach(
        (name, errors) -> {
          double needed = Decibels.of(errors.snrAt(LIMIT));
          table.row(
              Cell.text(name),
              Cell.percent(errors.mean(10)),
              Cell.percent(errors.mean(100)),
              Cell.percent(errors.mean(1000)),
              Cell.number(Words.level(needed, "dB"), needed));
        });
    return table;
  }

  private static Curve curve(String name, Pen pen, DoubleUnaryOperator rate) {
    Curve curve = new Curve(name, pen);
    for (int decibels = 0; decibels <= MOST_DECIBELS; decibels++) {
      curve.add(decibels, rate.applyAsDouble(Decibels.toRatio(decibels)));
    }
    return curve;
  }
}
