package org.sagin.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sagin.solver.InputException;

/** A Spark master's URL, checked before Spark starts: Spark would take a minute to give up. */
record Master(String url) {
  private static final String STANDALONE = "spark://";
  private static final int CONNECT_MILLIS = 5000;

  Master {
    boolean known =
        url.matches("local(\\[([1-9]\\d{0,3}|\\*)(, ?\\d{1,3})?])?|yarn|k8s://.+|spark://.+");
    if (!known) {
      throw wrong(url);
    }
  }

  boolean isLocal() {
    return url.startsWith("local");
  }

  boolean isStandalone() {
    return url.startsWith(STANDALONE);
  }

  /**
   * This machine's address on the way to the master, where that can be told. It is the one that
   * executors can call back, and the only one that the driver needs to listen on.
   *
   * @throws InputException if no standalone master of the URL takes a connection
   */
  Optional<InetAddress> reach() {
    if (!isStandalone()) {
      return isLocal() ? Optional.of(InetAddress.getLoopbackAddress()) : Optional.empty();
    }
    List<String> faults = new ArrayList<>();
    for (String hostAndPort : url.substring(STANDALONE.length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        socket.connect(address(hostAndPort), CONNECT_MILLIS);
        return Optional.of(socket.getLocalAddress());
      } catch (IOException e) {
        faults.add(
            e instanceof UnknownHostException ? "unknown host" : String.valueOf(e.getMessage()));
      }
    }
    throw unreachable(String.join("; ", faults));
  }

  InputException unreachable(String why) {
    return new InputException(
        "cannot reach the Spark master at "
            + url
            + ": "
            + why
            + ". Check that it is running, and that the URL is the one on its web page; or leave out --cluster.");
  }

  private InetSocketAddress address(String hostAndPort) {
    try {
      URI uri = new URI(STANDALONE + hostAndPort);
      if (uri.getHost() != null && uri.getPort() > 0 && uri.getPort() <= 0xffff) {
        return new InetSocketAddress(uri.getHost(), uri.getPort());
      }
    } catch (URISyntaxException e) {
      throw wrong(url);
    }
    throw wrong(url);
  }

  private static InputException wrong(String url) {
    return new InputException(
        "'"
            + url
            + "' is not the URL of a Spark master. Give one such as spark://host:7077, or local[2] for this machine.");
  }
}
