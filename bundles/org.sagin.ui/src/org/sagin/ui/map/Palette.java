package org.sagin.ui.map;

import org.sagin.network.LinkKind;

/** The map's colours, as 0xRRGGBB. The hues are Okabe and Ito's, which survive colour blindness. */
public record Palette(
    int paper, int sea, int land, int grid, int text, int faint, int satellite, int aircraft) {
  public static final Palette LIGHT =
      new Palette(0xffffff, 0xd9e7f2, 0xf7f5ec, 0xc6d6e3, 0x1f2933, 0x7f90a1, 0x0072b2, 0x3a4652);
  public static final Palette DARK =
      new Palette(0x1e2227, 0x131c27, 0x2b343e, 0x222e3b, 0xe4e9ee, 0x66778a, 0x56b4e9, 0xf2f5f8);

  static final int STATION = 0xe69f00;
  static final int GATEWAY = 0xcc79a7;
  static final int ACCESS = 0x009e73;

  /** Marks what is not served. */
  public static final int ALARM = 0xe02f2f;

  int of(LinkKind kind) {
    return switch (kind) {
      case ISL -> satellite;
      case FEEDER -> STATION;
      case ACCESS -> ACCESS;
      case DIRECT -> GATEWAY;
    };
  }

  Palette withFaintAircraft() {
    return new Palette(paper, sea, land, grid, text, faint, satellite, dimmed(aircraft));
  }

  /** The colour as it looks when it steps back behind a choice. */
  int dimmed(int colour) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |= (((colour >> shift & 0xff) + 2 * (sea >> shift & 0xff)) / 3) << shift;
    }
    return mixed;
  }
}
