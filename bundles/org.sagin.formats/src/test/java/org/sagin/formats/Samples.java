package org.sagin.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** Small invented files in the publishers' shapes. Those of one kind all hold the same things. */
final class Samples {
  static final String LINE_1 =
      checked("1 07001U 24001A   24153.50000000  .00001000  00000-0 -12345-3 0  999");
  static final String LINE_2 =
      checked("2 07001  53.0500 120.2500 0012345  90.5000 270.7500 15.0625000012345");

  private static final List<String> OMM_KEYS =
      List.of(
          "OBJECT_NAME",
          "EPOCH",
          "MEAN_MOTION",
          "ECCENTRICITY",
          "INCLINATION",
          "RA_OF_ASC_NODE",
          "ARG_OF_PERICENTER",
          "MEAN_ANOMALY",
          "NORAD_CAT_ID",
          "BSTAR");
  private static final List<String> OMM_VALUES =
      List.of(
          "DEMO-1",
          "2024-06-01T12:00:00.000000",
          "15.0625",
          ".0012345",
          "53.05",
          "120.25",
          "90.5",
          "270.75",
          "7001",
          "-.12345E-3");

  /** Satellite 7001. */
  static final Map<String, String> ORBITS =
      new TreeMap<>(
          Map.of(
              "TLE", "DEMO-1                  \n" + LINE_1 + "\n" + LINE_2 + "\n",
              "3LE with comments",
                  "# a comment\n0 DEMO-1\n" + LINE_1 + "\n\n" + LINE_2 + "   0.0  1440.0",
              "TLE with spaces run together",
                  ("DEMO-1\n" + LINE_1 + "\n" + LINE_2).replaceAll(" +", " "),
              "CSV", String.join(",", OMM_KEYS) + "\n" + String.join(",", OMM_VALUES) + "\n",
              "JSON of strings", "[{" + omm("\"%s\":\"%s\",") + "\"DECAY_DATE\":null}]",
              "JSON of numbers",
                  """
              [{"OBJECT_NAME":"DEMO-1","EPOCH":"2024-06-01T12:00:00","MEAN_MOTION":15.0625,
                "ECCENTRICITY":0.0012345,"INCLINATION":53.05,"RA_OF_ASC_NODE":120.25,
                "ARG_OF_PERICENTER":90.5,"MEAN_ANOMALY":270.75,"NORAD_CAT_ID":7001,"BSTAR":-1.2345e-4}]
              """,
              "XML",
                  "<?xml version=\"1.0\"?>\n<ndm><omm><header><ORIGINATOR/></header><body><segment><data>\n"
                      + omm("<%1$s>%2$s</%1$s>\n")
                      + "</data></segment></body></omm></ndm>",
              "KVN",
                  "CCSDS_OMM_VERS = 2.0\nCOMMENT a = b\nMEAN_ELEMENT_THEORY = SGP/SGP4\n"
                      + omm("%s = %s\n").replace("53.05", "53.05 [deg]").replace("06-01", "153")));

  static final String TABLE =
      """
      time,callsign,latitude,longitude,altitude_ft
      2024-06-21T08:00:00Z,ABC12,50.5,-1.25,10000
      2024-06-21T08:01:00Z,ABC12,50.625,-1.5,12500
      """;

  /** ABC12 at 08:00 and 08:01 on 2024-06-21, at 3,048 m and 3,810 m. */
  static final Map<String, String> TRACKS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("table", TABLE),
              Map.entry(
                  "Flightradar24 CSV",
                  """
              Timestamp,UTC,Callsign,Position,Altitude,Speed,Direction
              1718956800,2024-06-21T08:00:00Z,,"50.5,-1.25",10000,300,310
              1718956860,2024-06-21T08:01:00Z,ABC12,"50.625,-1.5",12500,300,310
              """),
              Map.entry(
                  "OpenSky CSV",
                  """
              time,icao24,lat,lon,velocity,heading,callsign,onground,baroaltitude,geoaltitude
              1718956860,40aa01,50.625,-1.5,150,310,ABC12   ,False,,3810
              1718956800,40aa01,50.5,-1.25,150,310,ABC12   ,False,3048,3100
              """),
              Map.entry(
                  "OpenSky track",
                  """
              {"icao24":"40aa01","path":[[1718956800,50.5,-1.25,3048,310,false],
               [1718956860,50.625,-1.5,3810,310,false]],"callsign":"ABC12  "}
              """),
              Map.entry(
                  "traffic JSON",
                  """
              [{"timestamp":1718956800000,"icao24":"40aa01","callsign":"ABC12","latitude":50.5,
                "longitude":-1.25,"altitude":10000.0,"groundspeed":300},
               {"timestamp":1718956860000,"icao24":"40aa01","callsign":null,"latitude":50.625,
                "longitude":-1.5,"altitude":12500.0,"groundspeed":NaN}]
              """),
              Map.entry(
                  "JSON lines",
                  """
              {"time":1718956800,"flight":"ABC12","lat":50.5,"lon":-1.25,"alt_m":3048}
              {"time":1718956860,"flight":"ABC12","lat":50.625,"lon":-1.5,"alt_m":3810}
              """),
              Map.entry(
                  "pandas columns",
                  """
              {"timestamp":{"7":1718956800000,"9":1718956860000},"callsign":{"7":"ABC12","9":null},
               "icao24":{"7":"40aa01","9":"40aa01"},"groundspeed":{"7":[1],"9":300},"squawk":{},
               "latitude":{"7":50.5,"9":50.625},"longitude":{"7":-1.25,"9":-1.5},
               "altitude":{"7":10000,"9":12500}}
              """),
              Map.entry(
                  "JSON of arrays",
                  """
              {"time":[1718956800,1718956860],"lat":[50.5,50.625],"lon":[-1.25,-1.5],
               "alt_m":[3048,3810],"callsign":"ABC12"}
              """),
              Map.entry(
                  "OpenSky snapshots, one a line",
                  """
              {"states":[["40aa01","ABC12","X",1,1,-1.25,50.5,3048,false]],"time":1718956800}
              {"states":[["40aa01","ABC12","X",1,1,-1.5,50.625,3810,false]],"time":1718956860}
              """),
              Map.entry(
                  "Flightradar24 playback",
                  """
              {"result":{"response":{"timestamp":1719000000,"data":{"flight":{
               "identification":{"id":"35aa01bc","number":{"default":"AB12"},"callsign":"ABC12"},
               "airport":{"origin":{"position":{"latitude":50,"longitude":-1}}},
               "track":[{"latitude":50.5,"longitude":-1.25,"altitude":{"feet":10000,"meters":3048},
                 "speed":{"kmh":555.6,"kts":300},"timestamp":1718956800},
                {"latitude":50.625,"longitude":-1.5,"altitude":{"feet":12500},"timestamp":1718956860}],
               "aircraftImages":{"large":[{"src":"a.jpg"}]}}}}}}
              """),
              Map.entry(
                  "Flightradar24 trail",
                  """
              {"identification":{"id":"35aa01bc","callsign":"ABC12"},"trail":[
               {"lat":50.625,"lng":-1.5,"alt":12500,"spd":300,"ts":1718956860,"hd":310},
               {"lat":50.5,"lng":-1.25,"alt":10000,"spd":300,"ts":1718956800,"hd":310}]}
              """),
              Map.entry(
                  "Flightradar24 granular CSV",
                  """
              network_time,receiver_time,hex,callsign,latitude,longitude,no_position,altitude,on_ground
              2024-06-21 08:00:00Z.000,1970-01-01 00:00:00Z.000,0x40aa01,ABC12,50.5,-1.25,P,10000,A
              2024-06-21 08:00:30Z.250,2024-06-21 08:00:30Z.100,0x40aa01,ABC12,0,0,N,11000,N
              2024-06-21 08:01:00Z.000,2024-06-21 08:00:59Z.900,0x40aa01,,50.625,-1.5,P,12500,A
              """),
              Map.entry(
                  "ADS-B Exchange aircraft list",
                  """
              {"acList":[
               {"Id":1,"Icao":"40AA01","Call":"ABC12","Lat":50.5,"Long":-1.25,"Alt":10000,"PosTime":1718956800000,"Gnd":false},
               {"Id":1,"Icao":"40AA01","Lat":50.625,"Long":-1.5,"Alt":12500,"PosTime":1718956860000,"Cos":[1,2]}]}
              """),
              Map.entry(
                  "pandas split",
                  """
              {"data":[[1718956800,"ABC12",50.5,-1.25,3048],[1718956860,"ABC12",50.625,-1.5,3810]],
               "columns":["time","callsign","lat","lon","alt_m"],"index":[0,1]}
              """),
              Map.entry(
                  "readsb trace",
                  """
              {"icao":"40aa01","trace":[[10,50.5,-1.25,10000,300,310,0,0,null,"adsb_icao",10100],
               [70,50.625,-1.5,null,300,310,0,0,{"flight":"ABC12 ","nav_modes":["vnav"]},"adsb_icao",12500]],
               "timestamp":1718956790.0}
              """),
              Map.entry(
                  "FlightAware KML",
                  """
              <kml><Document><name>FlightAware ABC12</name>
              <Placemark><name>EGXX Airport</name><Point><coordinates>-1,50,0</coordinates></Point></Placemark>
              <Placemark><name>ABC12</name><gx:Track><altitudeMode>absolute</altitudeMode>
              <when>2024-06-21T08:00:00Z</when><when>2024-06-21T08:01:00Z</when>
              <gx:coord>-1.25 50.5 3048</gx:coord><gx:coord>-1.5 50.625 3810</gx:coord>
              </gx:Track></Placemark></Document></kml>
              """),
              Map.entry(
                  "ADS-B Exchange KML",
                  """
              <kml><Folder><Folder><name>ABC12 track</name>
              <Placemark><name>ABC12</name><gx:Track><when>2024-06-21T08:00:00.000Z</when>
              <gx:coord>-1.25 50.5 3048</gx:coord></gx:Track></Placemark>
              <Placemark><name>ABC12</name><gx:Track><when>2024-06-21T08:01:00.000Z</when>
              <gx:coord>-1.5 50.625 3810</gx:coord></gx:Track></Placemark></Folder></Folder></kml>
              """),
              Map.entry(
                  "Flightradar24 KML",
                  """
              <kml><Document><name>AB12/ABC12</name><Folder><name>Route</name>
              <Placemark><name>one</name><description><![CDATA[<b>&deg;</b>]]></description>
              <TimeStamp><when>2024-06-21T08:00:00+00:00</when></TimeStamp>
              <Point><coordinates>-1.25,50.5,3048</coordinates></Point></Placemark>
              <Placemark><name>two</name><TimeStamp><when>2024-06-21T09:01:00+01:00</when></TimeStamp>
              <Point><coordinates>-1.5,50.625,3810</coordinates></Point></Placemark></Folder>
              <Folder><name>Trail</name><Placemark><LineString><coordinates>0,0,0 1,1,0</coordinates>
              </LineString></Placemark></Folder></Document></kml>
              """),
              Map.entry(
                  "FlightAware JSON",
                  """
                  {"positions":[{"fa_flight_id":null,"ident":"ABC12","altitude":100,"altitude_change":"C",
                   "latitude":50.5,"longitude":-1.25,"timestamp":"2024-06-21T08:00:00Z"},
                   {"altitude":125,"latitude":50.625,"longitude":-1.5,"timestamp":"2024-06-21T08:01:00Z"}]}
                  """),
              Map.entry(
                  "GPX",
                  """
              <gpx version="1.1"><metadata><name>log</name></metadata><wpt lat="1" lon="2"/>
              <trk><name>ABC12</name><trkseg>
              <trkpt lat="50.5" lon="-1.25"><ele>3048</ele><time>2024-06-21T08:00:00Z</time></trkpt>
              </trkseg><trkseg>
              <trkpt lat="50.625" lon="-1.5"><ele>3810</ele><time>2024-06-21T08:01:00Z</time></trkpt>
              </trkseg></trk></gpx>
              """)));

  static final String SNAPSHOT =
      """
      {"states":[
       ["40aa01","ABC12   ","X",1718956700,1718956790,10.0,0.0,9000,false,200,90,0,null,9100,null,false,0],
       ["40aa02","","X",1718956790,1718956790,20.0,5.0,null,false,200,0,0,null,8000,null,false,0],
       ["40aa03","ABC12","X",1718956790,1718956790,30.0,5.0,500,false,60,0,0,[1,2],600,null,false,0],
       ["40aa04","TAXI","X",1718956790,1718956790,40.0,5.0,30,true,5,0,0,null,null,null,false,0],
       ["40aa05","LOST","X",null,1718956790,null,null,null,false,200,0,0,null,null,null,false,0]],
       "time":1718956800}
      """;

  static final String SCHEDULE =
      """
      Flight,From,To,Date,Departure,Arrival
      AB1,AAA,BBB,21.06.2024,23:00,01:00
      AB2,BBB,AAA,22.06.2024,06:30,
      AB3,AAA,ZZZ,22.06.2024,07:00,
      AB4,NA,AAA,22.06.2024,08:00,
      """;

  /** Örsted at 55.5, -12.25 and 304.8 m. */
  static final Map<String, String> SITES =
      new TreeMap<>(
          Map.of(
              "table",
                  "Longitude (deg),Name,Elevation (ft),Latitude (deg)\n-12.25,Örsted,1000,55.5\n",
              "degrees and minutes",
                  "site;site_lat;site_lon;Site height (m)\nÖrsted;55°30'00\"N;12° 15′ W;304,8\n",
              "JSON",
                  "{\"updated\":1,\"stations\":[{\"name\":\"Örsted\",\"dishes\":[{\"size\":2}],"
                      + "\"location\":{\"lat\":55.5,\"lng\":-12.25},\"alt\":304.8}]}",
              "JSON by key", "{\"Örsted\":{\"lat\":\"55.5\",\"lon\":\"-12.25\",\"alt_km\":0.3048}}",
              "GeoJSON",
                  """
              {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"Örsted"},
               "geometry":{"coordinates":[-12.25,55.5,304.8],"type":"Point"}}]}
              """,
              "KML",
                  "\n<?xml version=\"1.0\"?><kml><Document><name>Sites</name><Placemark><name>Örsted</name>"
                      + "<Point><coordinates> -12.25, 55.5,304.8 </coordinates></Point></Placemark></Document></kml>",
              "KML from a GIS",
                  """
              <kml><Placemark><ExtendedData><SchemaData><SimpleData name="site_name">Örsted</SimpleData>
              <SimpleData name="x">500000</SimpleData></SchemaData><Data name="height_m"><value>304.8</value></Data>
              </ExtendedData><Point><coordinates>-12.25,55.5</coordinates></Point></Placemark></kml>
              """,
              "GPX",
                  "<gpx><wpt lat=\"55.5\" lon=\"-12.25\"><ele>304.8</ele><name>Örsted</name></wpt></gpx>",
              "OpenFlights",
                  "1,\"Örsted\",\"Town\",\"Land\",\\N,\"XORS\",55.5,-12.25,1000,1,\"E\",\\N,\"airport\",\"Us\"\n"));

  private Samples() {}

  /** The first 68 columns of a TLE line, with their checksum. */
  static String checked(String line) {
    int sum = line.chars().map(c -> c == '-' ? 1 : Character.isDigit(c) ? c - '0' : 0).sum();
    return line + sum % 10;
  }

  private static String omm(String pattern) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < OMM_KEYS.size(); i++) {
      text.append(pattern.formatted(OMM_KEYS.get(i), OMM_VALUES.get(i)));
    }
    return text.toString();
  }

  /** A file whose name says nothing of its format. */
  static Path write(Path folder, String text) {
    return write(folder, text.getBytes(StandardCharsets.UTF_8));
  }

  static Path write(Path folder, byte[] bytes) {
    try {
      return Files.write(folder.resolve("data"), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
