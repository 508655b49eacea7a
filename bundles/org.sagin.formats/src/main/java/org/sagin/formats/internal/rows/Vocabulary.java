package org.sagin.formats.internal.rows;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.internal.text.Unit;
import org.sagin.formats.internal.text.Words;

/** The names under which publishers give fields. Case, spaces and punctuation do not count. */
public final class Vocabulary {
  private static final Pattern OWNER =
      Pattern.compile(
          "(site|station|groundstation|gateway|airport|aircraft|position|decimal)(?=..)");

  private final Map<String, Column> columns;

  public Vocabulary() {
    this(Map.of());
  }

  private Vocabulary(Map<String, Column> columns) {
    this.columns = columns;
  }

  /** The names of a position, which sites and flights share. */
  public static Vocabulary positions() {
    return new Vocabulary()
        .with(Field.LATITUDE, "latitude lat gpslatitude breite breitengrad latitud y")
        .with(Field.LONGITUDE, "longitude lon long lng gpslongitude länge längengrad longitud x")
        .with(Field.POSITION, "position latlon latlng latlong");
  }

  /**
   * This vocabulary with more names.
   *
   * @param names the best first, between spaces; {@code name=ft} is one that implies its unit
   */
  public Vocabulary with(Field field, String names) {
    Map<String, Column> more = new HashMap<>(columns);
    for (String entry : names.split(" ", -1)) {
      String[] parts = entry.split("=", -1);
      Unit unit = parts.length > 1 ? Unit.spelled(parts[1]) : null;
      more.put(
          parts[0], new Column(field, parts[0], more.size(), unit == null ? Unit.UNSTATED : unit));
    }
    return new Vocabulary(more);
  }

  /** The column of this name, such as {@code lat_deg} or {@code Station altitude (ft)}. */
  @Nullable Column find(String name) {
    String key = Words.key(name);
    Column column = withUnit(key);
    if (column != null) {
      return column;
    }
    Matcher owner = OWNER.matcher(key);
    column = owner.lookingAt() ? withUnit(key.substring(owner.end())) : null;
    return column == null
        ? null
        : new Column(column.field(), column.name(), column.rank() + columns.size(), column.unit());
  }

  private @Nullable Column withUnit(String key) {
    Column exact = columns.get(key);
    if (exact != null) {
      return exact;
    }
    // From two letters on: x_m and y_m are not a longitude and a latitude.
    for (int end = key.length() - 1; end > 1; end--) {
      Column stem = columns.get(key.substring(0, end));
      if (stem != null) {
        Unit unit =
            Unit.spelled(key.substring(end).replaceFirst("^(in|a?msl)(?=.)|(?<=.)a?msl$", ""));
        if (unit != null) {
          return unit == Unit.UNSTATED ? stem : stem.in(unit);
        }
      }
    }
    return null;
  }
}
