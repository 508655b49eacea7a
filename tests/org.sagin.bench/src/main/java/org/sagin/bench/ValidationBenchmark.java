package org.sagin.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sagin.dsl.Problem;
import org.sagin.dsl.ide.Draft;
import org.sagin.dsl.ide.Highlight;

/** What the editor does with a scenario of 500 lines as it is typed. It must take under 200 ms. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ValidationBenchmark {
  private static final int LINES = 500;
  private static final int AIRPORTS = 80;

  /** A valid text costs the most, since the points of its study are checked too. */
  @Param({"valid", "half-typed"})
  public String state;

  private String text;

  @Setup
  public void write() {
    String head =
        """
        scenario Long
        time { start 2024-06-01T08:00:00Z  duration 6 h }
        constellation Leo { satellites 1584  planes 72  phasing 17  altitude 550 km  inclination 53 deg }
        catalog { file video { size 2 .. 6 MB  titles 40  cached on 15 % } }
        demand { probability 40 % }
        plan Best { }
        study Grid { vary Leo.terminals over 1 .. 4  vary Leo.altitude over 550, 800, 1000, 1200 km }
        """
            + lines(AIRPORTS, "airport A%1$s at 50 deg, -%1$s deg")
            + "ground Teleports {\n"
            + lines(AIRPORTS, "  station S%1$s at 45 deg, -%1$s deg")
            + "}\n"
            + lines(AIRPORTS, "request video by F%1$s at 2024-06-01T08:01:00Z");
    int flights = LINES - (int) head.lines().count();
    text = head + lines(flights, "flight F%1$s { from A%2$s to A%3$s  speed 480 kt }");
    boolean valid = state.equals("valid");
    if (!valid) {
      text = text.substring(0, text.lastIndexOf("eed"));
    }
    if (validate().size() != (valid ? 0 : 1)) {
      throw new IllegalStateException(Problem.render(validate()));
    }
  }

  @Benchmark
  public List<Problem> validate() {
    return new Draft(text, null).problems().join();
  }

  @Benchmark
  public List<Highlight> colour() {
    return new Draft(text, null).highlights();
  }

  /** Lines from a pattern of their number, and of two airports' numbers. */
  private static String lines(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.formatted(i, i % AIRPORTS, (i + 7) % AIRPORTS) + "\n")
        .collect(Collectors.joining());
  }
}
