package io.permscape.spark;

import io.permscape.api.InputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;

/**
 * A connection to Spark.
 *
 * @param patience how long work may wait with no executor at all
 */
record Session(JavaSparkContext spark, Master master, Duration patience) {
  static final String WAIT = "spark.permscape.executorWait";

  /**
   * Connects, with the settings of {@code spark-submit} or of the system properties.
   *
   * @param url replaces their master, unless it is empty
   */
  static Session open(String url) {
    SparkConf conf = new SparkConf();
    Master master = new Master(url.isEmpty() ? conf.get("spark.master", "") : url);
    Duration patience = patience(conf);
    master.requireReachable();
    configure(conf, master);
    JavaSparkContext spark = start(conf, master);
    // Spark starts even if no master answers, and then makes up an id of this form.
    if (master.standalone() && spark.sc().applicationId().startsWith("spark-application-")) {
      spark.close();
      throw ClusterFailures.of(
          ("no Spark master answers at %s; give the master's own port (often 7077), not its web"
                  + " UI's, and check that it runs Spark %s")
              .formatted(master.url(), spark.version()),
          null);
    }
    return new Session(spark, master, patience);
  }

  private static JavaSparkContext start(SparkConf conf, Master master) {
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) { // Scala throws checked exceptions undeclared.
      throw ClusterFailures.of(
          "Spark did not start with the master %s (%s); check the URL and Spark's settings"
              .formatted(master.url(), ClusterFailures.reason(e)),
          e);
    }
  }

  boolean hasExecutors() {
    // The driver is in this list too.
    return master.local() || spark.sc().statusTracker().getExecutorInfos().length > 1;
  }

  private static Duration patience(SparkConf conf) {
    long seconds;
    try {
      seconds = conf.getTimeAsSeconds(WAIT, "120s");
    } catch (IllegalArgumentException e) {
      seconds = 0;
    }
    if (seconds < 1) {
      throw new InputException(
          "%s takes a time of a second or more, such as 90s or 2h, not \"%s\""
              .formatted(WAIT, conf.get(WAIT)));
    }
    return Duration.ofNanos(TimeUnit.SECONDS.toNanos(seconds));
  }

  private static void configure(SparkConf conf, Master master) {
    conf.setMaster(master.url())
        .setIfMissing("spark.app.name", "Permscape")
        .setIfMissing("spark.ui.enabled", "false")
        // The limit is on the sum of a step's results, which the merge needs on any engine.
        .setIfMissing("spark.driver.maxResultSize", "0")
        .set("spark.serializer", JavaSerializer.class.getName());
    if (master.local()) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    } else if (!conf.contains("spark.submit.deployMode")) {
      // spark-submit would have sent this JAR itself.
      String others = conf.get("spark.jars", "");
      conf.set("spark.jars", others.isEmpty() ? ownJar().toString() : others + "," + ownJar());
    }
  }

  private static URI ownJar() {
    try {
      URI jar = Session.class.getProtectionDomain().getCodeSource().getLocation().toURI();
      return new URI(jar.toString().replace(",", "%2C"));
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot find permscape-spark.jar", e);
    }
  }
}
