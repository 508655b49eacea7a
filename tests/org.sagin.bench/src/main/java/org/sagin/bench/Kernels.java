package org.sagin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs the JMH benchmarks of this module whose names match a pattern. Forks and iterations are set
 * here, so a benchmark needs no annotation for them.
 */
record Kernels(String pattern) implements Part {
  @Override
  public String name() {
    return "kernels";
  }

  @Override
  public String title() {
    return "Kernels, warm, by JMH";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Path log = bench.scratch().resolve("jmh.log");
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(pattern)
            .mode(Mode.AverageTime)
            .forks(1)
            .warmupIterations(bench.quick() ? 0 : 4)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(bench.quick() ? 1 : 6)
            .measurementTime(TimeValue.milliseconds(bench.quick() ? 50 : 400))
            .shouldFailOnError(true)
            .output(log.toString());
    Table table = new Table("kernel", "on", "time", "± (99.9 %)", "unit");
    try {
      for (RunResult run : new Runner(options.build()).run()) {
        BenchmarkParams of = run.getParams();
        Result<?> time = run.getPrimaryResult();
        table.row(
            of.getBenchmark().replaceFirst(".*\\.(\\w+?)(?:Benchmark)?(\\.\\w+)$", "$1$2"),
            of.getParamsKeys().stream().map(of::getParam).collect(Collectors.joining(", ")),
            time.getScore(),
            time.getScoreError(),
            time.getScoreUnit());
      }
    } catch (RunnerException e) {
      throw new IOException(Files.readString(log).strip() + "\n" + e, e);
    }
    bench.print(table);
  }
}
