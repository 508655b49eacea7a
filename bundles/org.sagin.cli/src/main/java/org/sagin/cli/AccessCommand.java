package org.sagin.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.Wording;
import org.sagin.dsl.settings.Dimension;
import org.sagin.network.Pass;
import org.sagin.network.Sight;
import org.sagin.network.Snapshot;
import org.sagin.report.PassTable;
import org.sagin.report.text.Words;
import org.sagin.solver.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sagin access}: what a site or an aircraft sees. */
@Command(
    name = "access",
    description =
        "Prints the satellites' passes over a site or an aircraft as CSV: rise, set and greatest"
            + " elevation.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AccessCommand implements Callable<Integer> {
  private static final QuantityOption ELEVATION =
      new QuantityOption(
          "--elevation", Dimension.ANGLE, -Math.PI / 2, Math.PI / 2, "degrees from -90 to 90");
  private static final int EXAMPLES = 5;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenario;

  @Option(
      names = "--node",
      required = true,
      paramLabel = "NAME",
      description = "A station, a gateway or an aircraft.")
  private String node;

  @Option(
      names = "--elevation",
      paramLabel = "DEG",
      description =
          "The least elevation; by default the feeder's for a site, and the access link's for an"
              + " aircraft.")
  private @Nullable String elevation;

  @Override
  public Integer call() throws IOException {
    double given = ELEVATION.read(elevation, spec);
    Sight sight = Sight.of(scenario.load().world());
    if (sight.kindOf(node).isEmpty()) {
      throw unknown(sight);
    }
    double least = Double.isNaN(given) ? sight.leastElevation(node) : given;
    List<Pass> passes = sight.passes(node, least);
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    PassTable.write(passes, table);
    spec.commandLine().getOut().print(table.toString(StandardCharsets.UTF_8));
    if (passes.isEmpty()) {
      boolean flies = sight.kindOf(node).orElseThrow() == Snapshot.Kind.AIRCRAFT;
      spec.commandLine()
          .getErr()
          .printf(
              "warning: no satellite is %s deg or more above %s %sin the scenario's time%n",
              Words.number(Math.toDegrees(least)), node, flies ? "while it flies " : "");
    }
    return 0;
  }

  private InputException unknown(Sight sight) {
    List<String> watchers =
        sight.ids().stream()
            .filter(id -> sight.kindOf(id).orElseThrow() != Snapshot.Kind.SATELLITE)
            .toList();
    String some = String.join(", ", watchers.subList(0, Math.min(EXAMPLES, watchers.size())));
    String more =
        watchers.size() > EXAMPLES
            ? " and " + Words.count(watchers.size() - EXAMPLES) + " more"
            : "";
    return new InputException(
        "there is no station, gateway or aircraft '"
            + node
            + "'; "
            + Wording.nearest(node, watchers)
                .map(near -> "did you mean " + near + "?")
                .orElse("the scenario has " + (watchers.isEmpty() ? "none" : some + more)));
  }
}
