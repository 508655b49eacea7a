package org.sagin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sagin.network.ElementConstellation;
import org.sagin.network.ElementSet;
import org.sagin.network.Flight;
import org.sagin.network.SlotPlanner;
import org.sagin.network.Snapshot;
import org.sagin.network.Timeline;
import org.sagin.network.World;
import org.sagin.solver.SolverSettings;

/** Real downloads, which are not ours to commit. The counts were taken with other tools. */
class PublishedFilesTest {
  private static final Path DATA = Path.of(System.getProperty("sagin.root"), "../shared/data");

  @BeforeAll
  static void needsTheFiles() {
    assumeTrue(Files.isDirectory(DATA), "skipped: there are no published files in " + DATA);
  }

  @ParameterizedTest
  @CsvSource({
    "SGP4-VER.TLE,30,29,3", // Its five bad checksums are in three sets.
    "celestrak_2021-08_starlink.txt,1661,1661,0",
    "celestrak_2024-01_stations.xml,20,20,0",
    "celestrak_2026-04-27_iridium-NEXT.json,80,80,0",
    "celestrak_2026-04-27_iridium-NEXT.tle,80,80,0",
    "celestrak_2026-04-27_starlink.tle,10238,10238,0",
    "celestrak_2026-08_starlink.csv,10870,10870,0",
    "orekit_OMMExample4.txt,1,1,0",
    "spacetrack_2023-08-04_starlink.3le,5408,4127,0",
    "spacetrack_2025-04-15_tail_alpha5.CUT.tle,485,485,0"
  })
  void orbits(String name, int sets, int satellites, int skipped) {
    Imported<List<ElementSet>> read = Orbits.read(DATA.resolve("orbits").resolve(name));
    assertThat(read.value()).hasSize(sets);
    assertThat(read.value().stream().map(ElementSet::number).distinct()).hasSize(satellites);
    assertThat(read.account().skippedCount()).isEqualTo(skipped);
  }

  @ParameterizedTest
  @CsvSource({
    "ANZ1005_taxi_excerpt.csv,13,1,2021-10-29T04:26",
    "FlightAware_AFR179_MMMX_LFPG_20221108.kml,904,1,2022-11-08T02:29", // With two airports.
    "JAL47_2023-11-09.EXTRACTED.csv,879,1,2023-11-09T23:27",
    "JL516_3376ab31.csv,305,1,2024-01-02T07:22",
    "VB7083-32eca57a-1.kml,785,1,2023-11-22T02:13", // 393 fixes, and 392 lines between them.
    "egll-positions-fr24.csv,12483,37,2017-08-02T07:23",
    "flight_a319_opensky.csv,116,1,2018-01-02T19:53",
    "states_2018-05-21_excerpt.csv,77,77,2018-05-21T04:00",
    "states_all_2021-10-17.json,5485,4999,2021-10-17T11:49",
    "switzerland.json.gz,139098,842,2018-08-01T05:00",
    "trace_full_ac671b.json,2500,1,2025-02-04T21:13"
  })
  void tracks(String name, int records, int aircraft, String firstMinute) {
    Imported<Flights> read = Flights.read(DATA.resolve("tracks").resolve(name), "Block", null);
    assertThat(read.account().read() + read.account().skippedCount()).isEqualTo(records);
    assertThat(read.account().warnings()).isEmpty();
    assertThat(read.value().tracks()).hasSize(aircraft);
    assertThat(read.value().first().toString()).startsWith(firstMinute);
  }

  @ParameterizedTest
  @CsvSource({
    "brahe_ksat.json,36",
    "leocraft_cities_top_100.csv,100",
    "openflights_airports.dat,7698",
    "ourairports_large_2024.csv,475",
    "starlink-viz_ground-stations.json,357"
  })
  void sites(String name, int count) {
    assertThat(Sites.read(DATA.resolve("sites").resolve(name)).value()).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({"openflights_airports.dat", "ourairports_large_2024.csv"})
  void heathrowsFlightListFindsItsAirports(String name) {
    Airports airports = Airports.read(DATA.resolve("sites").resolve(name)).value();
    assertThat(airports.find("LHR")).isPresent().isEqualTo(airports.find("EGLL"));
    Imported<List<Flight>> read =
        Flights.read(DATA.resolve("tracks/egll_flt_rt_2017-08-02.csv"), "Block", null)
            .value()
            .resolve(airports::find);
    assertThat(read.value().size() + read.account().skippedCount()).isEqualTo(823);
    assertThat(read.value()).hasSizeGreaterThan(700);
  }

  @Test
  void tleAndJsonOfOneSnapshotAgreeWithin100Metres() {
    List<Snapshot.Node> tle = iridium("tle");
    List<Snapshot.Node> json = iridium("json");
    assertThat(tle)
        .hasSize(80)
        .zipSatisfy(
            json,
            (a, b) -> {
              assertThat(a.id()).isEqualTo(b.id());
              assertThat(a.position().distanceTo(b.position())).isLessThan(100);
            });
  }

  private static List<Snapshot.Node> iridium(String extension) {
    List<ElementSet> sets =
        Orbits.read(DATA.resolve("orbits/celestrak_2026-04-27_iridium-NEXT." + extension)).value();
    Timeline day =
        new Timeline(
            Instant.parse("2026-04-28T12:00:00Z"), Duration.ofHours(1), Duration.ofHours(1));
    World world =
        World.builder(day).constellation(new ElementConstellation("Iridium", sets, 4)).build();
    return new SlotPlanner(world, SolverSettings.DEFAULT).snapshot(0).nodes();
  }
}
