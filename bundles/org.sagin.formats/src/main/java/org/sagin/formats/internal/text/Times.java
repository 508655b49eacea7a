package org.sagin.formats.internal.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one file's times, as seconds since 1970. A time with no zone is UTC. */
public final class Times {
  private static final int DAY = 86_400;
  private static final double EARLIEST = -2.3e9;
  private static final double LATEST = 7.3e9;

  /** Spreadsheets count days, and call 1970-01-01 day 25,569. */
  private static final int SERIAL_1970 = 25_569;

  private static final int SERIAL_2000 = 36_526;
  private static final int SERIAL_2050 = 54_789;
  private static final List<String> MONTHS =
      List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
  private static final String ZONE = " ?(?:Z|UTC|GMT)? ?([+-]\\d\\d?(?::?\\d\\d)?)?(?: UTC)?";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:^|[T ,_]+)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?([AP]M)?" + ZONE + "$");
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[T _]?(\\d\\d)(\\d\\d)(\\d\\d)?Z?)?");
  private static final Pattern DATE =
      Pattern.compile(
          "(?:(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? )?"
              + "(\\d{1,4}|[A-Z]{3,9})([ ./-]) ?(\\d\\d?|[A-Z]{3,9})[ .,/-]{1,2}(\\d{1,4})");
  private static final Pattern DAY_OF_YEAR = Pattern.compile("(\\d{4})-(\\d{3})");

  private final Source source;
  private final Numbers numbers;
  private final DateOrder order;
  private @Nullable Boolean serial;
  private String lastDate = "";
  private long lastDay;

  public Times(Source source, Numbers numbers) {
    this.source = source;
    this.numbers = numbers;
    this.order = new DateOrder(source);
  }

  /** The instant, to the microsecond, which is all that a double holds of it. */
  public static Instant instant(double seconds) {
    long micros = Math.round(seconds * 1e6);
    return Instant.ofEpochSecond(micros / 1_000_000, micros % 1_000_000 * 1000);
  }

  /** Whether the cell is a time of day that needs a date beside it. */
  public static boolean lacksDate(String cell) {
    int colon = cell.indexOf(':');
    return colon == 1 || colon == 2;
  }

  /** A timetable's {@code 0830} with a colon, also where a spreadsheet has made it {@code 830}. */
  public static String withColon(String cell) {
    if (cell.length() > 4 || !cell.chars().allMatch(Character::isDigit)) {
      return cell;
    }
    String digits = "0".repeat(4 - cell.length()) + cell;
    return digits.substring(0, 2) + ":" + digits.substring(2);
  }

  /** The time in a cell, or NaN. A bare time of day falls on 1970-01-01. */
  public double seconds(String cell, Unit unit, long line) {
    if (cell.length() > 64) {
      return Double.NaN;
    }
    try {
      double time = iso(cell);
      if (Double.isNaN(time)) {
        time = cell.indexOf(':') < 0 ? withoutClock(cell, unit, line) : withClock(cell, line);
      }
      return time >= EARLIEST && time <= LATEST ? time : Double.NaN;
    } catch (DateTimeException | NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The fast path: {@code 2024-06-01T08:00:00}, in UTC. */
  private static double iso(String cell) {
    int length = cell.length();
    boolean utc =
        length == 19
            || (length == 20 && cell.endsWith("Z"))
            || (length == 25 && cell.endsWith("+00:00"));
    if (!utc
        || cell.charAt(4) != '-'
        || cell.charAt(7) != '-'
        || cell.charAt(13) != ':'
        || cell.charAt(16) != ':'
        || (cell.charAt(10) != 'T' && cell.charAt(10) != ' ')) {
      return Double.NaN;
    }
    long day = LocalDate.of(part(cell, 0, 4), part(cell, 5, 7), part(cell, 8, 10)).toEpochDay();
    return day * DAY + clock(part(cell, 11, 13), part(cell, 14, 16), part(cell, 17, 19));
  }

  private static int part(String cell, int from, int to) {
    return Integer.parseUnsignedInt(cell, from, to, 10);
  }

  private double withoutClock(String cell, Unit unit, long line) {
    Matcher compact = cell.startsWith("19") || cell.startsWith("20") ? COMPACT.matcher(cell) : null;
    if (compact != null && compact.matches()) {
      long day = LocalDate.of(group(compact, 1), group(compact, 2), group(compact, 3)).toEpochDay();
      return day * DAY + clock(group(compact, 4), group(compact, 5), group(compact, 6));
    }
    double count = numbers.large(cell);
    if (Double.isNaN(count)) {
      return (double) day(Words.narrow(cell).toUpperCase(Locale.ROOT), cell, line) * DAY;
    }
    if (serial == null) {
      serial = unit == Unit.UNSTATED && count >= SERIAL_2000 && count < SERIAL_2050;
      if (serial) {
        source
            .ledger()
            .guess(
                "serial",
                "times such as "
                    + Ledger.quote(cell)
                    + " on line "
                    + line
                    + " were read as a spreadsheet's days; if they are seconds, name the column time_s");
      }
    }
    if (serial && count < 1e6) {
      return Math.rint((count - SERIAL_1970) * DAY * 1000) / 1000;
    }
    // Unix time in seconds, or in milli-, micro- or nanoseconds: only one is a plausible date.
    return count / (count < 1e11 ? 1 : count < 1e14 ? 1e3 : count < 1e17 ? 1e6 : 1e9);
  }

  private double withClock(String cell, long line) {
    String text = Words.narrow(cell).toUpperCase(Locale.ROOT);
    Matcher clock = CLOCK.matcher(text);
    if (!clock.find()) {
      text = TimeSpellings.usual(text);
      clock = CLOCK.matcher(text);
      if (!clock.find()) {
        return Double.NaN;
      }
    }
    int hour = group(clock, 1);
    if (clock.group(4) != null && hour <= 12) {
      hour = hour % 12 + (clock.group(4).equals("PM") ? 12 : 0);
    }
    double second =
        clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3).replace(',', '.'));
    String zone = clock.group(5);
    int offset =
        zone == null
            ? 0
            : ZoneOffset.of(
                    zone.indexOf(':') == 2 ? zone.charAt(0) + "0" + zone.substring(1) : zone)
                .getTotalSeconds();
    long day = clock.start() == 0 ? 0 : day(text.substring(0, clock.start()), cell, line);
    return day * DAY - offset + clock(hour, group(clock, 2), second);
  }

  private long day(String text, String cell, long line) {
    if (lastDate.isEmpty() || !text.equals(lastDate)) {
      lastDay = date(text, cell, line).toEpochDay();
      lastDate = text;
    }
    return lastDay;
  }

  private LocalDate date(String text, String cell, long line) {
    Matcher ordinal = DAY_OF_YEAR.matcher(text);
    if (ordinal.matches()) {
      return LocalDate.ofYearDay(group(ordinal, 1), group(ordinal, 2));
    }
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      return LocalDate.of(group(compact, 1), group(compact, 2), group(compact, 3));
    }
    Matcher date = DATE.matcher(TimeSpellings.usualDate(text));
    if (!date.matches()) {
      throw new DateTimeException(text);
    }
    int first = numberOrMonth(date.group(1));
    int second = numberOrMonth(date.group(3));
    int third = group(date, 4);
    if (first > 999) {
      return LocalDate.of(first, second, third);
    }
    boolean dayFirst =
        !isName(date.group(1))
            && (isName(date.group(3))
                || date.group(2).equals(".")
                || order.dayFirst(first, second, cell, line));
    int year = third > 99 ? third : third + (third < 57 ? 2000 : 1900);
    return dayFirst ? LocalDate.of(year, second, first) : LocalDate.of(year, first, second);
  }

  private static boolean isName(String part) {
    return Character.isLetter(part.charAt(0));
  }

  private static int numberOrMonth(String part) {
    return isName(part) ? MONTHS.indexOf(part.substring(0, 3)) + 1 : Integer.parseInt(part);
  }

  private static int group(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }

  /** Allows 24:00 and a leap second. */
  private static double clock(int hour, int minute, double second) {
    double time = hour * 3600 + minute * 60 + second;
    return minute < 60 && second < 61 && time <= DAY ? time : Double.NaN;
  }
}
