package org.sagin.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sagin.solver.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the chosen parts. One that fails does not stop the others, but gives exit code 1. */
@Command(
    name = "tests/org.sagin.bench/run",
    description = "Measures SAGIN Studio, and prints the figures as Markdown.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Main implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PART", description = "The parts to run; by default all. See --list.")
  private List<String> chosen = List.of();

  @Option(names = "--list", description = "Names the parts.")
  private boolean list;

  @Option(names = "--quick", description = "Only shows that all works: the figures mean little.")
  private boolean quick;

  @Option(
      names = "--world",
      paramLabel = "FILE",
      description = "A world-sized scenario on real data. Without one, that run is skipped.")
  private @Nullable Path world;

  @Option(
      names = "--mesh-world",
      paramLabel = "FILE",
      description = "The same for the parts on mesh plans. Its first plan must be one.")
  private @Nullable Path meshWorld;

  @Option(
      names = "--kernels",
      paramLabel = "REGEX",
      description = "Only the JMH benchmarks whose names hold this.")
  private String kernels = ".";

  @Option(
      names = "--highs-limit",
      paramLabel = "S",
      description = "Seconds a slot for HiGHS; 15 by default.")
  private double highsLimit = 15;

  @Option(
      names = "--ojalgo-limit",
      paramLabel = "S",
      description = "Seconds a slot for ojAlgo; 5 by default.")
  private double plainLimit = 5;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Main())
            .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
            .execute(args));
  }

  private List<Part> parts() {
    return List.of(
        // One a line, in the order in which they run.
        new Kernels(kernels),
        new Baselines(quick ? 2 : highsLimit, quick ? 2 : plainLimit),
        new RouterBaseline(quick ? 2 : highsLimit),
        new WholeRuns(),
        new LargeTracks(),
        new RealLinks(),
        new DeratedSearch(),
        new StationDesign(),
        new Scaling("scaling", "Instant", Job.PAPER_DAY, Job.SHELL),
        new MeshRuns(meshWorld),
        new Scheduling(meshWorld),
        new Scaling("mesh-scaling", "Mesh", Job.MESH_DAY, Job.MESH_SHELL));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    List<String> names = parts().stream().map(Part::name).toList();
    if (!names.containsAll(chosen)) {
      throw new ParameterException(spec.commandLine(), "The parts are " + String.join(", ", names));
    }
    if (list) {
      parts().forEach(part -> out.printf("%-12s %s%n", part.name(), part.title()));
      return 0;
    }
    Path scratch = Files.createTempDirectory("sagin-bench");
    try {
      return run(new Bench(out, spec.commandLine().getErr(), scratch, quick, world));
    } finally {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private int run(Bench bench) throws InterruptedException {
    bench.say(machine() + (quick ? " A quick run: the figures mean little." : ""));
    int code = 0;
    for (Part part : parts()) {
      if (chosen.isEmpty() || chosen.contains(part.name())) {
        bench.say("## " + part.title());
        try {
          part.run(bench);
        } catch (IOException | InputException e) {
          bench.say("Failed: " + e.getMessage());
          code = 1;
        }
      }
    }
    return code;
  }

  private static String machine() {
    return String.format(
        "%s on %s, %s processors, Java %s.",
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"));
  }
}
