package org.sagin.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sagin.network.Decibels;
import org.sagin.network.Fading;
import org.sagin.network.PacketErrors;
import org.sagin.report.text.Decimal;
import org.sagin.solver.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code sagin per}: packet error rates against SNR. */
@Command(
    name = "per",
    description = "Prints packet error rates of uncoded BPSK under fading, as CSV.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PerCommand implements Runnable {
  /** As many as are known to be right. */
  private static final int DIGITS = 6;

  private static final int MOST_LEVELS = 100_000;

  @Spec private CommandSpec spec;

  @Option(
      names = "--fading",
      required = true,
      paramLabel = "MODEL",
      description =
          "rician or loo, then light, average, heavy or three numbers: \"rician average\","
              + " \"rician b0, m, omega\", \"loo mu, sqrt(d0), b0\".")
  private String fading;

  @Option(
      names = "--snr",
      split = ",",
      paramLabel = "DB",
      defaultValue = "0..40",
      description =
          "Mean SNRs in dB, such as 10,20,30. A..B is every whole decibel from A to B; the"
              + " default is 0..40.")
  private List<String> levels;

  @Option(names = "--bits", paramLabel = "N", description = "Bits a packet; 1023 by default.")
  private int bits = PacketErrors.DEFAULT_BITS;

  @Override
  public void run() {
    List<Double> decibels = levels.stream().flatMap(this::decibels).toList();
    PacketErrors errors = errors();
    PrintWriter out = spec.commandLine().getOut();
    out.print("snr_db,mean,estimate\n");
    for (double level : decibels) {
      double snr = Decibels.toRatio(level);
      out.print(
          String.join(
                  ",",
                  Decimal.significant(level, Decimal.DIGITS),
                  Decimal.significant(errors.mean(snr), DIGITS),
                  Decimal.significant(errors.estimate(snr), DIGITS))
              + "\n");
    }
  }

  private PacketErrors errors() {
    try {
      return new PacketErrors(parse(fading).orElseThrow(this::unknownFading), bits);
    } catch (NumberFormatException e) {
      throw unknownFading();
    } catch (InputException outOfRange) {
      throw new ParameterException(spec.commandLine(), outOfRange.getMessage(), outOfRange);
    }
  }

  private static Optional<Fading> parse(String text) {
    String[] words = text.strip().split("[\\s,]+", -1);
    if (words.length == 2) {
      return Fading.preset(words[0], words[1]);
    }
    if (words.length != 4) {
      return Optional.empty();
    }
    double[] values = Stream.of(words).skip(1).mapToDouble(PerCommand::number).toArray();
    return switch (words[0]) {
      case "rician" -> Optional.of(new Fading.ShadowedRician(values[0], values[1], values[2]));
      case "loo" -> Optional.of(new Fading.Loo(values[0], values[1], values[2]));
      default -> Optional.empty();
    };
  }

  private ParameterException unknownFading() {
    return new ParameterException(
        spec.commandLine(),
        "--fading takes rician or loo, then light, average, heavy or three numbers, not '"
            + fading
            + "'");
  }

  private Stream<Double> decibels(String text) {
    try {
      double[] ends =
          Stream.of(text.replace("dB", "").split("\\.\\.", 2))
              .mapToDouble(PerCommand::number)
              .toArray();
      double span = ends[ends.length - 1] - ends[0];
      if (span >= 0 && span < MOST_LEVELS) {
        return IntStream.rangeClosed(0, (int) span).mapToObj(step -> ends[0] + step);
      }
    } catch (NumberFormatException e) {
      throw badLevel(text);
    }
    throw badLevel(text);
  }

  private ParameterException badLevel(String text) {
    return new ParameterException(
        spec.commandLine(), "--snr takes decibels such as 10,20,30 or 0..40, not '" + text + "'");
  }

  /** Stricter than Double.parseDouble, which takes NaN and 10f. */
  private static double number(String text) {
    return new BigDecimal(text.strip().replace('−', '-')).doubleValue();
  }
}
