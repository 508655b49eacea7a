package org.sagin.spark;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkBuildInfo;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.sagin.generator.ClusterProvider;
import org.sagin.generator.SlotExecutor;
import org.sagin.solver.InputException;

/** Starts a Spark driver in this process. Settings come from {@code spark.*} system properties. */
public final class SparkCluster implements ClusterProvider {
  /** How long a standalone master may take to answer, with the driver's own start. */
  private static final Duration ANSWER = Duration.ofSeconds(40);

  /** How long to wait while there is no executor at all, and if longer, for the master too. */
  private static final String PATIENCE = "spark.sagin.timeout";

  @Override
  public SlotExecutor connect(String url) {
    Master master = new Master(url);
    Duration stated = patience("0s");
    // YARN and Kubernetes queue applications and start containers, which takes its time.
    return connect(
        master,
        stated.compareTo(ANSWER) > 0 ? stated : ANSWER,
        patience(master.isStandalone() ? "60s" : "15min"));
  }

  /** Waits so long for a standalone master's answer, and later so long for an executor. */
  static SlotExecutor connect(Master master, Duration answer, Duration patience) {
    return new SparkExecutor(start(master, settings(master), answer.toSeconds()), master, patience);
  }

  private static SparkConf settings(Master master) {
    var ownAddress = master.reach();
    SparkConf settings =
        new SparkConf()
            .setMaster(master.url())
            .setIfMissing("spark.app.name", "SAGIN Studio")
            .setIfMissing("spark.ui.enabled", "false")
            .set("spark.ui.showConsoleProgress", "false")
            // The driver keeps these for its web UI, and a study runs many thousands of jobs.
            .setIfMissing("spark.ui.retainedJobs", "200")
            .setIfMissing("spark.ui.retainedStages", "200")
            // The world rebuilds its transient parts as Java's serialization has it do.
            .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    if (System.getenv("SPARK_LOCAL_IP") == null && !settings.contains("spark.driver.host")) {
      ownAddress.ifPresent(address -> settings.set("spark.driver.host", address.getHostAddress()));
    }
    return settings;
  }

  private static Duration patience(String otherwise) {
    try {
      return Duration.ofSeconds(JavaUtils.timeStringAsSec(System.getProperty(PATIENCE, otherwise)));
    } catch (NumberFormatException e) {
      throw new InputException(PATIENCE + " is not a time. Give one such as 90s or 10min.", e);
    }
  }

  private static JavaSparkContext start(Master master, SparkConf settings, long answerSeconds) {
    CompletableFuture<JavaSparkContext> starting =
        CompletableFuture.supplyAsync(
            () -> new JavaSparkContext(settings), SparkCluster::inBackground);
    try {
      return master.isStandalone() ? starting.get(answerSeconds, TimeUnit.SECONDS) : starting.get();
    } catch (ExecutionException e) {
      throw SparkExecutor.failure(master, e);
    } catch (TimeoutException e) {
      var unused = starting.thenAccept(JavaSparkContext::stop);
      throw master.unreachable(
          "something listens there, but no master of Spark "
              + SparkBuildInfo.spark_version()
              + " answered in "
              + answerSeconds
              + " s");
    } catch (InterruptedException e) {
      var unused = starting.thenAccept(JavaSparkContext::stop);
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "sagin-spark-start");
    thread.setDaemon(true);
    thread.start();
  }
}
