package org.sagin.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Runs a {@link Child}'s main class, and leaves its peaks of memory in a file at exit. */
public final class Gauge {
  private static final String LIVE_PROPERTY = "sagin.bench.live";

  /** The JVM option that samples the live heap. It forces collections, so it spoils the timing. */
  static final String LIVE = "-D" + LIVE_PROPERTY + "=true";

  private static final long PAUSE_NANOS = 150_000_000;
  private static final double MIB = 1 << 20;
  private static final AtomicLong LIVE_BYTES = new AtomicLong();

  private Gauge() {}

  /** Takes the file, the main class, and then that class's arguments. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> record(Path.of(args[0]))));
    if (Boolean.getBoolean(LIVE_PROPERTY)) {
      Thread sampler = new Thread(Gauge::sample);
      sampler.setDaemon(true);
      sampler.start();
    }
    Object arguments = Arrays.copyOfRange(args, 2, args.length);
    Class.forName(args[1]).getMethod("main", String[].class).invoke(null, arguments);
  }

  private static void sample() {
    while (true) {
      LockSupport.parkNanos(PAUSE_NANOS);
      System.gc();
      long left = 0;
      for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
        if (pool.getType() == MemoryType.HEAP) {
          left += pool.getCollectionUsage().getUsed();
        }
      }
      LIVE_BYTES.accumulateAndGet(left, Math::max);
    }
  }

  private static void record(Path file) {
    try {
      double live = LIVE_BYTES.get() == 0 ? Double.NaN : LIVE_BYTES.get() / MIB;
      Files.writeString(file, residentMib() + "\n" + live + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double residentMib() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (!Files.exists(status)) {
      return Double.NaN;
    }
    return Files.readAllLines(status).stream()
        .filter(line -> line.startsWith("VmHWM:"))
        .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
        .findFirst()
        .orElse(Double.NaN);
  }
}
