package org.sagin.network;

import java.io.Serializable;
import java.util.List;

/** The files that aircraft ask for. */
public record Catalog(long packetBits, List<FileType> files) implements Serializable {
  /** The paper's packet size. */
  public static final long DEFAULT_PACKET_BITS = 1080;

  public static final Catalog EMPTY = new Catalog(DEFAULT_PACKET_BITS, List.of());

  public Catalog {
    files = List.copyOf(files);
  }

  /**
   * A kind of file. A request draws one of its titles, and a size between the two limits.
   *
   * @param weight how often it is asked for, against the other types' weights
   * @param cachedShare each title is on this fraction of all satellites, drawn once
   * @param cachedOn the ids of satellites that hold all its titles
   */
  public record FileType(
      String name,
      long minPackets,
      long maxPackets,
      int titles,
      double weight,
      double cachedShare,
      List<String> cachedOn)
      implements Serializable {
    public FileType {
      cachedOn = List.copyOf(cachedOn);
    }
  }
}
