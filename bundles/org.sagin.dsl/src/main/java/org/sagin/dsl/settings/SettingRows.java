package org.sagin.dsl.settings;

import static org.sagin.dsl.settings.Block.ACCESS;
import static org.sagin.dsl.settings.Block.CATALOG;
import static org.sagin.dsl.settings.Block.CONSTELLATION;
import static org.sagin.dsl.settings.Block.DEMAND;
import static org.sagin.dsl.settings.Block.DIRECT;
import static org.sagin.dsl.settings.Block.EARTH;
import static org.sagin.dsl.settings.Block.FEEDER;
import static org.sagin.dsl.settings.Block.FILE;
import static org.sagin.dsl.settings.Block.FLEET;
import static org.sagin.dsl.settings.Block.FLIGHT;
import static org.sagin.dsl.settings.Block.FLIGHTS;
import static org.sagin.dsl.settings.Block.GROUND;
import static org.sagin.dsl.settings.Block.ISL;
import static org.sagin.dsl.settings.Block.LINKS;
import static org.sagin.dsl.settings.Block.PLAN;
import static org.sagin.dsl.settings.Block.POSITION;
import static org.sagin.dsl.settings.Block.STUDY;
import static org.sagin.dsl.settings.Block.TIME;
import static org.sagin.dsl.settings.Dimension.ANGLE;
import static org.sagin.dsl.settings.Dimension.COUNT;
import static org.sagin.dsl.settings.Dimension.DATA;
import static org.sagin.dsl.settings.Dimension.DURATION;
import static org.sagin.dsl.settings.Dimension.FREQUENCY;
import static org.sagin.dsl.settings.Dimension.LENGTH;
import static org.sagin.dsl.settings.Dimension.LEVEL;
import static org.sagin.dsl.settings.Dimension.NOISE;
import static org.sagin.dsl.settings.Dimension.NUMBER;
import static org.sagin.dsl.settings.Dimension.POWER;
import static org.sagin.dsl.settings.Dimension.SHARE;
import static org.sagin.dsl.settings.Dimension.SIZE;
import static org.sagin.dsl.settings.Dimension.SPEED;
import static org.sagin.dsl.settings.Setting.Kind.AMOUNT;
import static org.sagin.dsl.settings.Setting.Kind.CHOICE;
import static org.sagin.dsl.settings.Setting.Kind.FADING;
import static org.sagin.dsl.settings.Setting.Kind.MOMENT;
import static org.sagin.dsl.settings.Setting.Kind.NAME;
import static org.sagin.dsl.settings.Setting.Kind.PATH;
import static org.sagin.dsl.settings.Setting.Kind.QUANTITY;
import static org.sagin.dsl.settings.Setting.Kind.TEXT;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sagin.dsl.settings.Setting.Kind;

/** The rows of the {@link Settings} table. */
final class SettingRows {
  private SettingRows() {}

  static List<Setting> all() {
    return Stream.of(
            time(), satellites(), places(), aircraft(), traffic(), links(), plans(), studies())
        .flatMap(Function.identity())
        .toList();
  }

  private static Stream<Setting> time() {
    return Stream.of(
        row(TIME, "start", MOMENT, "The instant of slot 0.").suchAs("2024-06-01T08:00:00Z"),
        row(TIME, "duration", QUANTITY, "The length of the scenario.")
            .within(DURATION, "1 ms", "3660 d")
            .suchAs("6 h"),
        row(TIME, "slot", QUANTITY, "The time from one slot to the next.")
            .within(DURATION, "1 ms", "3660 d")
            .byDefault("15 s"),
        row(EARTH, "data", PATH, "An Orekit data folder, for UT1 and polar motion.")
            .suchAs("\"orekit-data\""));
  }

  private static Stream<Setting> satellites() {
    return Stream.of(
        row(
                CONSTELLATION,
                "walker",
                CHOICE,
                "The planes' nodes go all round the equator (delta) or half way (star).")
            .oneOf("delta", "star")
            .byDefault("delta"),
        row(CONSTELLATION, "satellites", QUANTITY, "The number of satellites in the shell.")
            .within(COUNT, "1", "200000")
            .suchAs("120"),
        row(
                CONSTELLATION,
                "planes",
                QUANTITY,
                "The number of planes, which must divide the satellites.")
            .within(COUNT, "1", "200000")
            .suchAs("6"),
        row(CONSTELLATION, "phasing", QUANTITY, "Walker's F, less than the number of planes.")
            .within(COUNT, "0", "200000")
            .byDefault("0"),
        row(
                CONSTELLATION,
                "altitude",
                QUANTITY,
                "The height of the orbits above the equatorial radius.")
            .within(LENGTH, "100 km", "400000 km")
            .suchAs("1000 km"),
        row(CONSTELLATION, "inclination", QUANTITY, "The tilt of the planes to the equator.")
            .within(ANGLE, "0 deg", "180 deg")
            .suchAs("53 deg"),
        row(
                CONSTELLATION,
                "spacing",
                QUANTITY,
                "The angle between planes, in place of the pattern's.")
            .within(ANGLE, "0 deg", "360 deg")
            .suchAs("31.6 deg"),
        row(
                CONSTELLATION,
                "elements",
                PATH,
                "A file of TLE or OMM element sets, in place of a Walker shell.")
            .suchAs("\"starlink.tle\""),
        row(CONSTELLATION, "terminals", QUANTITY, "The laser terminals on each satellite.")
            .within(COUNT, "0", "1000")
            .byDefault("2"));
  }

  private static Stream<Setting> places() {
    return Stream.of(
        row(GROUND, "limit", QUANTITY, "Keeps only the first so many stations.")
            .within(COUNT, "0", "1000000")
            .suchAs("3"),
        row(POSITION, "latitude", QUANTITY, "North is positive.")
            .within(ANGLE, "-90 deg", "90 deg")
            .suchAs("50.05 deg"),
        row(POSITION, "longitude", QUANTITY, "East is positive.")
            .within(ANGLE, "-180 deg", "180 deg")
            .suchAs("-5.18 deg"),
        row(
                POSITION,
                "altitude",
                QUANTITY,
                "Above the ellipsoid: 0 m if left out, or a flight's cruising altitude.")
            .within(LENGTH, "-1000 m", "30 km")
            .suchAs("14 m"));
  }

  private static Stream<Setting> aircraft() {
    return Stream.of(
        row(FLIGHT, "from", NAME, "The airport that it leaves.").suchAs("LHR"),
        row(FLIGHT, "to", NAME, "The airport that it flies to.").suchAs("JFK"),
        row(FLIGHT, "departs", MOMENT, "When it leaves: at the scenario's start if left out.")
            .suchAs("2024-06-01T09:25:00+01:00"),
        row(FLIGHT, "speed", QUANTITY, "The ground speed.")
            .within(SPEED, "1 km/h", "10000 km/h")
            .byDefault("830 km/h"),
        row(FLIGHT, "altitude", QUANTITY, "The cruising altitude.")
            .within(LENGTH, "1 m", "30 km")
            .byDefault("11 km"),
        row(FLIGHTS, "from", PATH, "A file of recorded tracks, or a schedule.")
            .suchAs("\"states.csv\""),
        row(
                FLIGHTS,
                "starting",
                MOMENT,
                "Moves all its flights, so that the earliest time falls here.")
            .suchAs("2024-06-01T08:00:00Z"),
        row(FLIGHTS, "altitudes", CHOICE, "The unit of its altitudes, where the file does not say.")
            .oneOf("ft", "m"),
        row(FLEET, "aircraft", QUANTITY, "The number of aircraft.")
            .within(COUNT, "0", "500000")
            .suchAs("200"),
        row(FLEET, "speed", QUANTITY, "The ground speed.")
            .within(SPEED, "1 km/h", "10000 km/h")
            .byDefault("830 km/h"),
        row(FLEET, "altitude", QUANTITY, "The cruising altitude.")
            .within(LENGTH, "1 m", "30 km")
            .byDefault("11 km"));
  }

  private static Stream<Setting> traffic() {
    return Stream.of(
        row(CATALOG, "packet", QUANTITY, "The size of a packet. Files are split in whole packets.")
            .within(DATA, "1 bit", "1 GB")
            .byDefault("1080 bit"),
        row(FILE, "size", AMOUNT, "One size, or a range from which each request draws.")
            .within(SIZE, "1 bit", "1000 GB")
            .suchAs("50 .. 100 packets"),
        row(FILE, "titles", QUANTITY, "The number of different files of this kind.")
            .within(COUNT, "1", "1000000")
            .byDefault("1"),
        row(
                FILE,
                "weight",
                QUANTITY,
                "How often it is asked for, against the other files' weights.")
            .within(NUMBER, "0", "1e9")
            .byDefault("1"),
        row(
                FILE,
                "cached",
                QUANTITY,
                "The share of satellites that hold each title, or a list of satellites.")
            .within(SHARE, "0 %", "100 %")
            .suchAs("20 %"),
        row(
                DEMAND,
                "probability",
                QUANTITY,
                "The chance that an airborne aircraft asks for a file in a slot.")
            .within(SHARE, "0 %", "100 %")
            .suchAs("50 %"),
        row(
                DEMAND,
                "requests",
                QUANTITY,
                "Exactly this many requests a slot, in place of a probability.")
            .within(COUNT, "0", "500000")
            .suchAs("20"),
        row(DEMAND, "seed", QUANTITY, "The seed of requests, caches and fleets.")
            .within(COUNT, "0", "1e15")
            .byDefault("1"));
  }

  private static Stream<Setting> plans() {
    return Stream.of(
        row(PLAN, "title", TEXT, "What figures call the plan, in place of its name.")
            .suchAs("\"Algorithm 1\""),
        row(
                PLAN,
                "objective",
                CHOICE,
                "What is minimised: the time with propagation (total) or without.")
            .oneOf("total", "transmission")
            .byDefault("total"),
        row(PLAN, "association", CHOICE, "How laser links are chosen.")
            .oneOf(
                "optimal",
                "penalty",
                "greedy",
                "random",
                "rounding",
                "exhaustive",
                "grid",
                "unlimited")
            .byDefault("optimal"),
        row(PLAN, "bandwidth", CHOICE, "How stations share out their bands.")
            .oneOf("optimal", "sca", "equal")
            .byDefault("optimal"),
        row(PLAN, "gap", QUANTITY, "The search stops this close to its bound.")
            .within(SHARE, "0 %", "100 %")
            .byDefault("0.1 %"),
        row(
                PLAN,
                "timeout",
                QUANTITY,
                "The most time for one slot. With it, results may differ from run to run.")
            .within(DURATION, "1 ms", "1 d")
            .suchAs("10 s"),
        row(PLAN, "seed", QUANTITY, "The seed of the random association.")
            .within(COUNT, "0", "1e15")
            .byDefault("1"),
        row(
                PLAN,
                "penalty",
                QUANTITY,
                "The first penalty weight, against an objective in milliseconds.")
            .within(NUMBER, "1e-12", "1e12")
            .byDefault("1e-4"),
        row(PLAN, "growth", QUANTITY, "The factor on the penalty weight in each round.")
            .within(NUMBER, "1", "1e6")
            .byDefault("5"),
        row(
                PLAN,
                "tolerance",
                QUANTITY,
                "The penalty method ends once its links are this close to whole.")
            .within(NUMBER, "0", "1e6")
            .byDefault("1e-5"),
        row(
                PLAN,
                "convergence",
                QUANTITY,
                "The alternating method ends once a round gains less than this.")
            .within(DURATION, "0 ms", "1 h")
            .byDefault("1e-5 ms"),
        row(
                PLAN,
                "rounds",
                QUANTITY,
                "The most rounds of the penalty and of the alternating method.")
            .within(COUNT, "1", "10000")
            .byDefault("20"));
  }

  private static Stream<Setting> studies() {
    return Stream.of(
        row(STUDY, "title", TEXT, "The title of the figure.").suchAs("\"Delay against terminals\""),
        row(STUDY, "note", TEXT, "A remark below the figure.").suchAs("\"Five stations.\""),
        row(STUDY, "seeds", QUANTITY, "How many seeds each point runs with.")
            .within(COUNT, "1", "10000")
            .byDefault("1"),
        row(STUDY, "show", CHOICE, "What the figure plots.")
            .oneOf("delay", "gather", "objective", "convergence", "errors")
            .byDefault("delay"),
        row(STUDY, "bound", NAME, "A plan whose proven lower bound is drawn too.").suchAs("Best"),
        row(STUDY, "scale", CHOICE, "The scale of the vertical axis.")
            .oneOf("linear", "log")
            .byDefault("linear"));
  }

  /** The radios are those of Chen et al.; noise, thresholds, geometry and fading are ours. */
  private static Stream<Setting> links() {
    return Stream.of(
            Stream.of(
                row(
                        LINKS,
                        "noise",
                        QUANTITY,
                        "The noise density of every receiver, or its noise temperature.")
                    .within(NOISE, "-250 dBm/Hz", "-50 dBm/Hz")
                    .byDefault("-174 dBm/Hz"),
                row(
                        LINKS,
                        "codeword",
                        QUANTITY,
                        "The length over which reported packet errors are counted.")
                    .within(DATA, "1 bit", "1 MB")
                    .byDefault("1023 bit")),
            radio(ISL, "193 THz", "50 MHz", "5 W", "90 dBi", "90 dBi", "5.2 dB", "7 dB"),
            Stream.of(
                row(
                        ISL,
                        "clearance",
                        QUANTITY,
                        "The least height at which the beam passes the Earth.")
                    .within(LENGTH, "0 km", "400000 km")
                    .byDefault("80 km")),
            radio(FEEDER, "30 GHz", "100 MHz", "10 W", "52 dBi", "40 dBi", "5.2 dB", "16 dB"),
            Stream.of(elevation(FEEDER, "10 deg"), fading(FEEDER, "rician light")),
            radio(ACCESS, "15 GHz", "100 MHz", "5 W", "40 dBi", "30 dBi", "5.2 dB", "7 dB"),
            Stream.of(elevation(ACCESS, "10 deg"), fading(ACCESS, "loo light")),
            radio(DIRECT, "18 GHz", "100 MHz", "10 W", "52 dBi", "30 dBi", "2.5 dB", "7 dB"),
            Stream.of(elevation(DIRECT, "0 deg")))
        .flatMap(Function.identity());
  }

  private static Stream<Setting> radio(
      Block link,
      String frequency,
      String bandwidth,
      String power,
      String transmit,
      String receive,
      String loss,
      String threshold) {
    return Stream.of(
        row(link, "frequency", QUANTITY, "The carrier frequency.")
            .within(FREQUENCY, "1 MHz", "10000 THz")
            .byDefault(frequency),
        row(link, "bandwidth", QUANTITY, "The width of the band.")
            .within(FREQUENCY, "1 Hz", "100 THz")
            .byDefault(bandwidth),
        row(link, "power", QUANTITY, "The transmit power.")
            .within(POWER, "1e-12 mW", "1000 kW")
            .byDefault(power),
        row(link, "transmit", Kind.GAIN, "The transmit antenna's gain, or its dish.")
            .within(Dimension.GAIN, "-100 dBi", "200 dBi")
            .byDefault(transmit),
        row(link, "receive", Kind.GAIN, "The receive antenna's gain, or its dish.")
            .within(Dimension.GAIN, "-100 dBi", "200 dBi")
            .byDefault(receive),
        row(link, "loss", QUANTITY, "The losses other than free space.")
            .within(LEVEL, "0 dB", "300 dB")
            .byDefault(loss),
        row(link, "threshold", QUANTITY, "The least SNR at which the link exists.")
            .within(LEVEL, "-100 dB", "300 dB")
            .byDefault(threshold),
        row(link, "range", QUANTITY, "The longest link: unlimited if left out.")
            .within(LENGTH, "1 m", "1000000 km")
            .suchAs("5000 km"));
  }

  private static Setting elevation(Block link, String angle) {
    return row(link, "elevation", QUANTITY, "The least elevation at the lower end.")
        .within(ANGLE, "0 deg", "90 deg")
        .byDefault(angle);
  }

  private static Setting fading(Block link, String preset) {
    return row(
            link, "fading", FADING, "The fading behind reported packet errors. It changes no plan.")
        .oneOf("light", "average", "heavy")
        .byDefault(preset);
  }

  private static Setting row(Block block, String keyword, Kind kind, String description) {
    return new Setting(block, keyword, kind, description);
  }
}
