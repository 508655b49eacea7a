package org.sagin.network;

/** A site or an aircraft, ready for elevation checks. */
record Observer(Position position, Direction up, double altitude) {
  static Observer at(Geodetic place) {
    Direction up = place.up();
    return new Observer(place.position(up), up, place.altitude());
  }
}
