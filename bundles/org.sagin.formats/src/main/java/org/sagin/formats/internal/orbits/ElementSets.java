package org.sagin.formats.internal.orbits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sagin.formats.Imported;
import org.sagin.formats.Limits;
import org.sagin.formats.internal.text.BadRecord;
import org.sagin.formats.internal.text.Ledger;
import org.sagin.formats.internal.text.Source;
import org.sagin.formats.internal.text.Words;
import org.sagin.network.ElementSet;

/** Gathers one file's element sets, whatever their format. */
public final class ElementSets {
  /** One revolution a day, in rad/s. */
  static final double REVOLUTION_A_DAY = 2 * Math.PI / 86_400;

  static final String FORMATS = "give TLE, or OMM as CSV, JSON, XML or KVN";

  private static final Pattern TLE_LINE =
      Pattern.compile("^\\s?+ *+[12] +[0-9A-Z]{1,5}[A-Z]? [^,;\\t\\n]{40}", Pattern.MULTILINE);
  private static final Pattern KVN_LINE =
      Pattern.compile("^ *+(CCSDS_OMM_VERS|MEAN_MOTION)\\s*=", Pattern.MULTILINE);

  private final Source source;
  private final List<ElementSet> sets = new ArrayList<>();
  private final Set<Integer> numbers = new HashSet<>();

  private ElementSets(Source source) {
    this.source = source;
  }

  public static Imported<List<ElementSet>> read(Source source) throws IOException {
    ElementSets all = new ElementSets(source);
    String format = all.gather();
    if (all.sets.isEmpty()) {
      throw source.ledger().nothingRead("element sets", FORMATS);
    }
    String summary =
        Ledger.count(all.sets.size(), "element set", "element sets")
            + " of "
            + Ledger.count(all.numbers.size(), "satellite", "satellites");
    if (all.sets.size() > all.numbers.size()) {
      source
          .ledger()
          .note("of a satellite's several sets, the one nearest the scenario's start counts");
    }
    return new Imported<>(
        List.copyOf(all.sets), source.ledger().close(format, summary, all.sets.size()));
  }

  private String gather() throws IOException {
    Omm omm = new Omm(source, this);
    Source.Syntax syntax = source.syntax();
    if (syntax == Source.Syntax.XML) {
      omm.readXml();
      return "OMM XML";
    }
    if (syntax == Source.Syntax.LINES && KVN_LINE.matcher(source.head()).find()) {
      omm.readKvn();
      return "OMM KVN";
    }
    // Space-Track's CSV repeats the TLE lines in its cells, but never at the start of a line.
    if (syntax == Source.Syntax.LINES && TLE_LINE.matcher(source.head()).find()) {
      new Tle(source, this).read();
      return "TLE";
    }
    if (syntax == Source.Syntax.LINES && !Words.fold(source.head()).contains("epoch")) {
      throw source.fault(
          1,
          "unknown-format",
          "this is neither TLE nor OMM: it starts "
              + Ledger.quote(source.head().strip().lines().findFirst().orElse("")),
          FORMATS);
    }
    return "OMM " + omm.readRecords();
  }

  void add(ElementSet set, long line) {
    if (set.meanMotion() <= 0 || set.meanMotion() > 100 * REVOLUTION_A_DAY) {
      throw new BadRecord("with a mean motion outside 0 to 100 revolutions a day", "");
    }
    if (set.eccentricity() < 0 || set.eccentricity() >= 1) {
      throw new BadRecord("with an eccentricity outside 0 to 1", "");
    }
    if (set.inclination() < 0 || set.inclination() > Math.PI) {
      throw new BadRecord("with an inclination outside 0 to 180 degrees", "");
    }
    numbers.add(set.number());
    source.checkCount(numbers.size(), Limits.SATELLITES, "satellites", line);
    source.checkCount(sets.size() + 1L, Limits.ELEMENT_SETS, "element sets", line);
    sets.add(set);
  }
}
