package org.sagin.generator;

/** A service, found by {@link java.util.ServiceLoader}, that plans slots on other machines. */
public interface ClusterProvider {
  /**
   * Connects to a cluster.
   *
   * @throws org.sagin.solver.InputException if the URL is wrong or the cluster cannot be reached
   */
  SlotExecutor connect(String url);
}
