package org.sagin.formats.internal.flights;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.Account;
import org.sagin.formats.AltitudeUnit;
import org.sagin.formats.Departure;
import org.sagin.formats.internal.text.Source;
import org.sagin.network.Track;

/** What a file of flights holds: tracks or a schedule, never both. */
public record FlightFile(
    List<Track> tracks, List<Departure> schedule, Instant first, Instant last, Account account) {

  public static FlightFile read(Source source, String blockName, @Nullable AltitudeUnit altitudes)
      throws IOException {
    return new FlightRows(source, blockName, altitudes).read();
  }
}
