package org.sagin.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.settings.Dimension;
import org.sagin.network.BudgetLine;
import org.sagin.network.LinkKind;
import org.sagin.network.LinkQuality;
import org.sagin.network.RainFade;
import org.sagin.report.text.BudgetWords;
import org.sagin.report.text.CsvTable;
import org.sagin.solver.Keyword;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code sagin budget}: one link's budget, line by line. */
@Command(name = "budget", description = "Prints a link's budget, line by line.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BudgetCommand implements Callable<Integer> {
  private static final QuantityOption ELEVATION =
      new QuantityOption(
          "--elevation", Dimension.ANGLE, 0, Math.PI / 2, "an angle from 0deg to 90deg");
  private static final QuantityOption DISTANCE =
      new QuantityOption("--distance", Dimension.LENGTH, 1, 1e12, "a length such as 1000km");
  private static final QuantityOption EXCEEDED =
      new QuantityOption(
          "--exceeded",
          Dimension.SHARE,
          RainFade.LEAST_SHARE,
          RainFade.MOST_SHARE,
          "a share from 0.001% to 5%");

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenario;

  @Option(
      names = "--link",
      required = true,
      paramLabel = "KIND",
      description = "isl, feeder, access or direct.")
  private String link;

  @Option(
      names = "--site",
      paramLabel = "NAME",
      description =
          "The station, gateway or aircraft at the lower end, with its altitude and its rain.")
  private @Nullable String site;

  @Option(
      names = "--elevation",
      paramLabel = "25deg",
      description = "At the lower end of a radio link.")
  private @Nullable String elevation;

  @Option(
      names = "--distance",
      paramLabel = "1000km",
      description =
          "The link's length. With neither this nor --elevation, the longest under a clear sky.")
  private @Nullable String distance;

  @Option(
      names = "--exceeded",
      paramLabel = "0.1%",
      description =
          "The site's rain of this share of the year, in place of the scenario's weather.")
  private @Nullable String exceeded;

  @Option(
      names = "--constellation",
      paramLabel = "NAME",
      description = "The satellites; by default the highest.")
  private @Nullable String constellation;

  @Option(names = "--csv", description = "Prints item,value,unit.")
  private boolean csv;

  @Override
  public Integer call() throws IOException {
    LinkKind kind =
        Keyword.find(LinkKind.class, link)
            .orElseThrow(
                () -> wrongCall("--link takes isl, feeder, access or direct, not '" + link + "'"));
    checkOptions(kind);
    double angle = ELEVATION.read(elevation, spec);
    double length = DISTANCE.read(distance, spec);
    double share = EXCEEDED.read(exceeded, spec);
    BudgetCase chosen = new BudgetCase(scenario.load(), kind, constellation, site, share);
    LinkQuality quality = chosen.link(angle, length);
    PrintWriter out = spec.commandLine().getOut();
    if (csv) {
      out.print(table(quality));
    } else {
      out.println(chosen.title());
      out.println();
      BudgetWords.rows(quality)
          .forEach(line -> out.println(aligned(line.label(), line.cells().get(0))));
    }
    chosen.notes(quality).forEach(note -> spec.commandLine().getErr().println("note: " + note));
    return 0;
  }

  private void checkOptions(LinkKind kind) {
    if (elevation != null && distance != null) {
      throw wrongCall("give --elevation or --distance, not both: each follows from the other");
    } else if (kind == LinkKind.ISL && (elevation != null || site != null || exceeded != null)) {
      throw wrongCall("a laser link has no site, elevation or rain; give it a --distance");
    } else if (exceeded != null && site == null) {
      throw wrongCall("--exceeded needs the --site whose rain it is");
    }
  }

  /** Numbers end in one column, and their units follow. */
  private static String aligned(String label, String cell) {
    int end = cell.contains(" ") ? cell.indexOf(' ') : cell.replace("°", "").length();
    return String.format(
        Locale.ROOT, "  %-22s%9s%s", label, cell.substring(0, end), cell.substring(end));
  }

  private static String table(LinkQuality quality) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvTable table = new CsvTable(bytes, "item,value,unit")) {
      for (BudgetLine line : quality.lines()) {
        table.text((line.item().label() + " " + line.note()).strip());
        table.number(line.value()).text(line.item().unit()).endRow();
      }
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private ParameterException wrongCall(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
