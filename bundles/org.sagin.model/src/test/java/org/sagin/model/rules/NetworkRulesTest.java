package org.sagin.model.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.sagin.model.network.Feeder;
import org.sagin.model.network.Hop;
import org.sagin.model.network.Link;
import org.sagin.model.network.Network;
import org.sagin.model.network.NetworkFactory;
import org.sagin.model.network.Node;
import org.sagin.model.network.Path;
import org.sagin.model.network.Request;
import org.sagin.model.network.Satellite;

class NetworkRulesTest {
  private static final NetworkFactory NEW = NetworkFactory.eINSTANCE;

  private final Network network = NEW.createNetwork();
  private final Node station = add(NEW.createStation(), "G");
  private final Satellite a = satellite("A", 1);
  private final Satellite b = satellite("B", 2);

  @Test
  void acceptsAPlanAtAllItsLimits() {
    Link isl = link(NEW.createIsl(), a, b);
    send(isl, a, b, 100);
    send(isl, b, a, 100);
    feeder(a, 0.25);
    feeder(b, 0.75);
    assertThat(faults()).isEmpty();
  }

  @Test
  void aLaserLinkTakesATerminalAtBothEnds() {
    link(NEW.createIsl(), a, b);
    link(NEW.createIsl(), satellite("C", 1), a);
    assertThat(faults()).containsExactly("Satellite A has more laser links (2) than terminals (1)");
  }

  @Test
  void aStationCannotGiveOutMoreThanItsBand() {
    feeder(a, 0.5);
    feeder(b, 0.75);
    assertThat(faults()).containsExactly("Station G gives out 125.0 % of its band");
  }

  @Test
  void aNegativeShareCannotPayForAnother() {
    feeder(a, -0.5);
    feeder(b, 1);
    assertThat(faults()).containsExactly("Feeder GA has a share of -50.0 %, outside 0 to 100 %");
  }

  @Test
  void hopsInOneDirectionShareTheCapacity() {
    Link isl = link(NEW.createIsl(), a, b);
    send(isl, b, a, 70);
    send(isl, b, a, 40);
    assertThat(faults()).containsExactly("Isl AB carries 110.0 % of its capacity");
  }

  @Test
  void theStatedLoadMustFitToo() {
    feeder(a, 1).setLoad(200);
    assertThat(faults()).containsExactly("Feeder GA carries 200.0 % of its capacity");
  }

  private List<String> faults() {
    return Diagnostician.INSTANCE.validate(network).getChildren().stream()
        .map(Diagnostic::getMessage)
        .toList();
  }

  private <T extends Node> T add(T node, String name) {
    node.setName(name);
    network.getNodes().add(node);
    return node;
  }

  private Satellite satellite(String name, int terminals) {
    Satellite satellite = add(NEW.createSatellite(), name);
    satellite.setTerminals(terminals);
    return satellite;
  }

  private <T extends Link> T link(T link, Node source, Node target) {
    link.setName(source.getName() + target.getName());
    link.setSource(source);
    link.setTarget(target);
    link.setCapacity(100);
    network.getLinks().add(link);
    return link;
  }

  private Feeder feeder(Satellite satellite, double share) {
    Feeder feeder = link(NEW.createFeeder(), station, satellite);
    feeder.setShare(share);
    return feeder;
  }

  private void send(Link link, Node sender, Node receiver, double rate) {
    Hop hop = NEW.createHop();
    hop.setLink(link);
    hop.setSender(sender);
    hop.setReceiver(receiver);
    hop.setRate(rate);
    Path path = NEW.createPath();
    path.getHops().add(hop);
    Request request = NEW.createRequest();
    request.setAircraft(add(NEW.createAircraft(), "Plane"));
    request.getPaths().add(path);
    network.getRequests().add(request);
  }
}
