package org.sagin.network.links;

import java.time.Instant;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sagin.network.Geodetic;
import org.sagin.network.LinkQuality;
import org.sagin.network.Position;
import org.sagin.network.World;
import org.sagin.network.geometry.Observer;
import org.sagin.network.geometry.PointIndex;
import org.sagin.network.geometry.Points;
import org.sagin.network.orbits.Sky;

/**
 * Which links exist in one slot, and how good they are. Nodes go by their index in the world's
 * lists. Nothing is worked out before it is asked for: the satellites are moved at the first
 * question about one, and indexed at the first search. It is for one thread at a time.
 *
 * <p>A {@code has…} method says whether a link exists, and allocates next to nothing. The method of
 * the same name without it gives the quality of a link that does. A node that is out, or a
 * satellite that has decayed, has no links. Searches give {@link #NONE} where they find nothing,
 * and visit in no particular but always the same order.
 */
public final class SlotLinks {
  public static final int NONE = PointIndex.NONE;

  private final LinkModel model;
  private final int slot;
  private final Instant time;
  private final @Nullable Rain rain;
  private final long spell;
  private final NodesOut out;
  private final SlotLinks clear;
  private Sky.@Nullable States states;
  private @Nullable PointIndex index;

  /** By satellite: its last feeder in the rain. A fade is dear, and is asked for several times. */
  private @Nullable Faded @Nullable [] faded;

  private record Faded(int station, LinkQuality link) {}

  /** The links under a clear sky. */
  SlotLinks(LinkModel model, int slot, NodesOut out) {
    this.out = out;
    this.model = model;
    this.slot = slot;
    time = model.world.timeline().timeOf(slot);
    rain = null;
    spell = 0;
    clear = this;
  }

  /** The same links in the rain. */
  SlotLinks(SlotLinks clear, Rain rain) {
    this.clear = clear;
    this.rain = rain;
    model = clear.model;
    slot = clear.slot;
    time = clear.time;
    out = clear.out;
    spell = rain.spellAt(time);
  }

  /** The same slot without its rain, at no further cost. It is this one if there is no weather. */
  public SlotLinks clearSky() {
    return clear;
  }

  public boolean isClear() {
    return rain == null;
  }

  public World world() {
    return model.world;
  }

  public int slot() {
    return slot;
  }

  public Instant time() {
    return time;
  }

  public NodesOut out() {
    return out;
  }

  /** Where the satellites are, but for those that are out. Do not change it. */
  public Points satellites() {
    return states().positions();
  }

  Sky.States states() {
    if (clear.states == null) {
      clear.states = model.sky.statesAt(time);
      out.satellites().stream().forEach(clear.states.positions()::remove);
    }
    return clear.states;
  }

  public Observer station(int station) {
    return model.stations.get(station);
  }

  public Observer gateway(int gateway) {
    return model.gateways.get(gateway);
  }

  /** Null while it is not airborne. It is placed anew each time, so keep the answer. */
  public @Nullable Observer aircraft(int flight) {
    Geodetic place = model.world.flights().get(flight).placeAt(time);
    return place == null ? null : Observer.at(flight, place);
  }

  public boolean hasLaser(int a, int b) {
    return model.laser.joins(satellites(), a, b);
  }

  public LinkQuality laser(int a, int b) {
    return model.laser.quality(Math.sqrt(satellites().distanceSquared(a, b)));
  }

  public boolean hasFeeder(int station, int satellite) {
    return !out.stations().get(station)
        && model.feeder.joins(station(station), satellites().get(satellite))
        && (rain == null || survives(feeder(station, satellite)));
  }

  public LinkQuality feeder(int station, int satellite) {
    if (rain == null) {
      return model.feeder.quality(station(station), satellites().get(satellite));
    }
    if (faded == null) {
      faded = new Faded[satellites().size()];
    }
    Faded last = faded[satellite];
    if (last == null || last.station() != station) {
      LinkQuality link = rain.onFeeder(clear.feeder(station, satellite), station(station), spell);
      last = new Faded(station, link);
      faded[satellite] = last;
    }
    return last.link();
  }

  public boolean hasAccess(int satellite, Observer aircraft) {
    return model.access.joins(aircraft, satellites().get(satellite))
        && (rain == null || survives(access(satellite, aircraft)));
  }

  public LinkQuality access(int satellite, Observer aircraft) {
    LinkQuality link = model.access.quality(aircraft, satellites().get(satellite));
    return rain == null ? link : rain.onAccess(link, aircraft, spell);
  }

  public boolean hasDirect(int gateway, Observer aircraft) {
    Observer site = gateway(gateway);
    boolean joined =
        isBelow(site, aircraft)
            ? model.direct.joins(site, aircraft.position())
            : model.direct.joins(aircraft, site.position());
    return joined
        && !out.gateways().get(gateway)
        && (rain == null || survives(direct(gateway, aircraft)));
  }

  public LinkQuality direct(int gateway, Observer aircraft) {
    Observer site = gateway(gateway);
    LinkQuality link =
        isBelow(site, aircraft)
            ? model.direct.quality(site, aircraft.position())
            : model.direct.quality(aircraft, site.position());
    return rain == null ? link : rain.onDirect(link, site, aircraft, spell);
  }

  private static boolean survives(LinkQuality link) {
    return link.rain() == 0 || link.closes();
  }

  /** An aircraft is the lower end below a gateway on a mountain. */
  private static boolean isBelow(Observer gateway, Observer aircraft) {
    return gateway.place().altitude() <= aircraft.place().altitude();
  }

  /** The nearest satellite within a distance that has a laser link to this one and is wanted. */
  public int nearestNeighbour(int satellite, double within, IntPredicate wanted) {
    return index()
        .nearest(
            satellites().get(satellite),
            Math.min(within, model.laser.searchRadius(index())),
            other -> hasLaser(satellite, other) && wanted.test(other));
  }

  /** The nearest station that has a feeder to this satellite and is wanted. */
  public int nearestStation(int satellite, IntPredicate wanted) {
    Position position = satellites().get(satellite);
    PointIndex sites = model.stations.index();
    return sites.nearest(
        position,
        model.feeder.searchRadius(position, sites),
        station -> hasFeeder(station, satellite) && wanted.test(station));
  }

  /** The nearest satellite that this station has a feeder to and that is wanted. */
  public int nearestFed(int station, IntPredicate wanted) {
    Position position = station(station).position();
    return index()
        .nearest(
            position,
            model.feeder.searchRadius(position, index()),
            satellite -> hasFeeder(station, satellite) && wanted.test(satellite));
  }

  /** The nearest satellite that has an access link to this aircraft and is wanted. */
  public int nearestSatellite(Observer aircraft, IntPredicate wanted) {
    return index()
        .nearest(
            aircraft.position(),
            model.access.searchRadius(aircraft.position(), index()),
            satellite -> hasAccess(satellite, aircraft) && wanted.test(satellite));
  }

  /** The nearest gateway that has a direct link to this aircraft and is wanted. */
  public int nearestGateway(Observer aircraft, IntPredicate wanted) {
    PointIndex sites = model.gateways.index();
    return sites.nearest(
        aircraft.position(),
        model.direct.searchRadius(aircraft.position(), sites),
        gateway -> hasDirect(gateway, aircraft) && wanted.test(gateway));
  }

  /** Makes a search visit every node that it could find, by wanting none of them. */
  public static IntPredicate each(IntConsumer action) {
    return node -> {
      action.accept(node);
      return false;
    };
  }

  private PointIndex index() {
    if (clear.index == null) {
      clear.index = new PointIndex(satellites());
    }
    return clear.index;
  }
}
