package org.sagin.network;

import java.io.Serializable;

/** A named place on the ground: a station, a gateway or an airport. */
public record Site(String id, Geodetic place) implements Serializable {
  public Site withId(String id) {
    return new Site(id, place);
  }
}
