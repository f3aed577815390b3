package io.permscape.execution;

import io.permscape.catalog.Catalog;

/** An engine from another module, found through {@link java.util.ServiceLoader}. */
public interface EngineProvider {
  /** Returns its name for {@code --engine}. */
  String name();

  /**
   * Connects to it.
   *
   * @param master the value of {@code --master}; empty if none was given
   */
  Engine open(String master, Catalog catalog);
}
