package io.permscape.spark;

import io.permscape.api.InputException;
import io.permscape.catalog.Catalog;
import io.permscape.execution.Engine;
import io.permscape.execution.EngineProvider;

/** The engine {@code spark}. */
public final class SparkProvider implements EngineProvider {
  /** Called by {@link java.util.ServiceLoader}. */
  public SparkProvider() {}

  @Override
  public String name() {
    return "spark";
  }

  @Override
  public Engine open(String master, Catalog catalog) {
    try {
      Class.forName("org.apache.spark.SparkContext", false, getClass().getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new InputException(
          "Spark is not on the class path; give this JAR to spark-submit, or use ./permscape in a"
              + " checkout (docs/spark.md)");
    }
    return SparkEngine.open(master, catalog);
  }
}
