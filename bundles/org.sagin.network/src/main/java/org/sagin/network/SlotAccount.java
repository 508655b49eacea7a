package org.sagin.network;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * All that happened in a slot, in the same terms for every kind of plan: its links with their
 * loads, and the way that each file took. Tables, reports, maps and diagrams read only this.
 */
public final class SlotAccount implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<SlotLink> links;
  private final Map<String, Transfer> transfers;
  private final List<String> handovers;
  private final int acquisitions;
  private final Map<String, Double> channels;
  private final List<CapacityPrice> prices;
  private final Set<String> rainedOut;

  SlotAccount(
      Collection<SlotLink> links,
      Collection<Transfer> transfers,
      List<String> handovers,
      int acquisitions,
      Map<String, Double> channels,
      List<CapacityPrice> prices) {
    this.links = List.copyOf(links);
    this.transfers = new LinkedHashMap<>();
    transfers.forEach(transfer -> this.transfers.put(transfer.outcome().request().id(), transfer));
    this.handovers = List.copyOf(handovers);
    this.acquisitions = acquisitions;
    this.channels = Map.copyOf(channels);
    this.prices = List.copyOf(prices);
    rainedOut = Set.of();
  }

  private SlotAccount(SlotAccount other, Set<String> rainedOut) {
    links = other.links;
    transfers = other.transfers;
    handovers = other.handovers;
    acquisitions = other.acquisitions;
    channels = other.channels;
    prices = other.prices;
    this.rainedOut = Set.copyOf(rainedOut);
  }

  SlotAccount withRainedOut(Set<String> requests) {
    return new SlotAccount(this, requests);
  }

  /** The links in every state, whether they carry anything or not. */
  public List<SlotLink> links() {
    return links;
  }

  /** Those that are {@link SlotLink#inUse}. */
  public List<SlotLink> inUse() {
    return links.stream().filter(SlotLink::inUse).toList();
  }

  public List<SlotLink> inUse(LinkKind kind) {
    return links.stream().filter(link -> link.kind() == kind && link.inUse()).toList();
  }

  /** One for each served request, in the order of the outcomes. */
  public Collection<Transfer> transfers() {
    return Collections.unmodifiableCollection(transfers.values());
  }

  public Transfer transfer(Outcome.Served outcome) {
    return Objects.requireNonNull(transfers.get(outcome.request().id()), "not of this slot");
  }

  /** Whether rain has taken down a link that this request could have used. */
  public boolean isRainedOut(Outcome.Unserved outcome) {
    return rainedOut.contains(outcome.request().id());
  }

  /** How many radio links a node that sends on one can fill at once; infinite for no limit. */
  public double channels(String sender) {
    return channels.getOrDefault(sender, Double.POSITIVE_INFINITY);
  }

  /** What the capacity of its links costs. Only a mesh plan has prices. */
  public List<CapacityPrice> prices() {
    return prices;
  }

  /** The ids of the aircraft that a schedule moves to another satellite or gateway in this slot. */
  public List<String> handovers() {
    return handovers;
  }

  /** How many lasers a schedule starts to acquire in this slot. Those of slot 0 are up at once. */
  public int acquisitions() {
    return acquisitions;
  }
}
