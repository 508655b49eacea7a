package org.sagin.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Loads track files of a tenth of a million and of a million rows, in a heap of 512 MiB. */
final class LargeTracks implements Part {
  private static final int FIXES_AN_AIRCRAFT = 500;
  private static final long START = 1_718_956_800;

  /** OpenSky's state vectors: all aircraft at one time, then at the next. */
  private static final Layout TABLE =
      new Layout(
          "OpenSky CSV",
          "time,icao24,lat,lon,velocity,heading,vertrate,callsign,onground,baroaltitude\n",
          "%1,%2,%3,%4,231.5,87.25,0.0,T%2,False,%5",
          "\n",
          "\n",
          false);

  /** The traffic library's records, out of order so that each track must be sorted. */
  private static final Layout RECORDS =
      new Layout(
          "JSON records, unsorted",
          "[",
          "{\"timestamp\":%1000,\"icao24\":\"%2\",\"latitude\":%3,\"longitude\":%4,\"groundspeed\":450,"
              + "\"callsign\":\"T%2\",\"altitude\":%5}",
          ",",
          "]",
          true);

  /** In a row, {@code %1} to {@code %5} stand for time, address, latitude, longitude, altitude. */
  private record Layout(
      String name, String head, String row, String between, String tail, boolean unsorted) {}

  @Override
  public String name() {
    return "imports";
  }

  @Override
  public String title() {
    return "Loading large track files in a heap of 512 MiB";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    int rows = bench.quick() ? 5_000 : 100_000;
    Table table =
        new Table("format", "rows", "MB", "load, s", "against a tenth", "peak resident, MiB");
    for (Layout layout : List.of(TABLE, RECORDS)) {
      double tenth = Double.NaN;
      for (int count : List.of(rows, 10 * rows)) {
        Path file = write(layout, count, bench.scratch().resolve("tracks"));
        Child child =
            Child.run(
                bench,
                List.of("-Xmx512m"),
                TrackLoader.class,
                List.of(file.toString(), String.valueOf(count)));
        double seconds = Double.parseDouble(child.output().strip());
        table.row(
            layout.name(),
            count,
            Files.size(file) / 1e6,
            seconds,
            seconds / tenth,
            child.residentMib());
        tenth = seconds;
      }
    }
    bench.print(table);
    bench.say(
        "Each time is the best of several loads in one JVM, so that its warming up is left out.");
  }

  private static Path write(Layout layout, int rows, Path file) throws IOException {
    int aircraft = rows / FIXES_AN_AIRCRAFT;
    String[] pieces = layout.row().split("%", -1);
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(layout.head());
      for (int row = 0; row < rows; row++) {
        int craft = row % aircraft;
        // 263 shares no factor with the number of fixes, so each step still comes once.
        int step = row / aircraft * (layout.unsorted() ? 263 : 1) % FIXES_AN_AIRCRAFT;
        List<Object> cells =
            List.of(
                START + 10L * step,
                Integer.toHexString(0x400000 + craft),
                craft % 120 - 60 + random.nextDouble() / 100,
                craft % 300 - 170 + step * 0.02 + random.nextDouble() / 100,
                10_000 + random.nextInt(100));
        out.write((row == 0 ? "" : layout.between()) + pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
          out.write(cells.get(pieces[i].charAt(0) - '1') + pieces[i].substring(1));
        }
      }
      out.write(layout.tail());
    }
    return file;
  }
}
