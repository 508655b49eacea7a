package org.sagin.report.internal.section;

import org.sagin.report.internal.tally.DelayPart;
import org.sagin.solver.Reason;
import org.sagin.solver.Route;

/**
 * How the report names and colours a thing, everywhere.
 *
 * @param advice what would help, where this is a cause of delay or loss
 */
record Wording(String name, String meaning, String advice, String colour) {
  static final String SERVED = "#009e73";
  static final String UNSERVED = "#d1342f";

  static Wording of(Reason reason) {
    return switch (reason) {
      case NO_COVERAGE ->
          new Wording(
              "No coverage",
              "no satellite or gateway is in view",
              "Add satellites, choose an inclination that reaches these latitudes, or lower"
                  + " access.elevation.",
              "#57606a");
      case NO_ROUTE ->
          new Wording(
              "No route to the file",
              "neither the satellite overhead nor a neighbour has the file or a feeder",
              "Add stations near the outages, cache more files, or let laser links reach further.",
              UNSERVED);
      case NO_TERMINAL ->
          new Wording(
              "No free laser terminal",
              "the laser terminals on the way to the file went to other requests",
              "Give the satellites more terminals, or add stations so that fewer files are relayed.",
              "#e69f00");
    };
  }

  static Wording of(DelayPart part) {
    return switch (part) {
      case FEEDER_SENDING ->
          new Wording(
              "Sending up the feeders",
              "sending files from stations up to satellites",
              "Widen feeder.bandwidth, add stations, or cache more files.",
              "#e69f00");
      case LASER_SENDING ->
          new Wording(
              "Sending over laser links",
              "sending files between satellites",
              "Widen isl.bandwidth, or add terminals so that files take more paths at once.",
              "#8a5fc2");
      case GATHER_TRAVEL ->
          new Wording(
              "Travel to the satellite",
              "the signal's travel from a station or a cache to the serving satellite",
              "Bring files nearer: more caches, stations closer to the flights, or lower orbits."
                  + " More bandwidth would help little.",
              "#8fa1b3");
      case LAST_HOP_SENDING ->
          new Wording(
              "Sending to the aircraft",
              "sending files over the link to the aircraft",
              "Widen access.bandwidth (direct.bandwidth at gateways), or raise its power or gains.",
              "#0072b2");
      case LAST_HOP_TRAVEL ->
          new Wording(
              "Travel to the aircraft",
              "the signal's travel over the link to the aircraft",
              "Lower orbits, more satellites or more gateways would shorten that way.",
              "#7cc4ee");
    };
  }

  static Wording of(Route route) {
    return switch (route) {
      case DIRECT -> new Wording("direct", "from a gateway, with no satellite", "", SERVED);
      case HELD -> new Wording("held", "the serving satellite holds the file", "", "#7cc4ee");
      case CACHED -> new Wording("cached", "from neighbours that hold it", "", "#0072b2");
      case FEEDER -> new Wording("feeder", "up the serving satellite's feeder", "", "#e69f00");
      case RELAY -> new Wording("relay", "up neighbours' feeders, then across", "", "#cc79a7");
    };
  }
}
