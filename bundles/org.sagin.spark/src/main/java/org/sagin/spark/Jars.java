package org.sagin.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sagin.generator.SlotTask;
import org.sagin.network.World;
import org.sagin.solver.Solver;

/** Sends executors the code that plans a slot, and nothing of Eclipse. The driver serves it. */
final class Jars implements AutoCloseable {
  /** One class from each jar. */
  private static final List<Class<?>> ENGINE =
      List.of(
          Jars.class,
          SlotTask.class,
          World.class,
          Solver.class,
          org.ojalgo.OjAlgoUtils.class,
          org.orekit.errors.OrekitException.class,
          org.hipparchus.util.FastMath.class,
          org.hipparchus.geometry.Space.class,
          org.hipparchus.ode.ODEState.class,
          org.hipparchus.optim.MaxEval.class,
          org.hipparchus.stat.StatUtils.class);

  private final Consumer<String> spark;
  private final Set<Path> shipped = new HashSet<>();
  private final List<Path> temporary = new ArrayList<>();

  Jars(Consumer<String> spark) {
    this.spark = spark;
  }

  void shipFor(SlotTask<?> task) {
    try {
      for (Class<?> type : Stream.concat(ENGINE.stream(), Stream.of(task.getClass())).toList()) {
        Path code = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (shipped.add(code)) {
          spark.accept((Files.isDirectory(code) ? pack(code) : code).toUri().toString());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Spark takes only jars, but in an IDE and in tests the classes lie in folders. */
  private Path pack(Path folder) throws IOException {
    Path jar = Files.createTempFile("sagin-", ".jar");
    temporary.add(jar);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  @Override
  public void close() {
    temporary.forEach(jar -> jar.toFile().delete());
  }
}
