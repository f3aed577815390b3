package io.permscape.api;

import java.util.List;

/**
 * Lists a JAR's extensions, so that nothing needs scanning and their order is the author's. Name
 * the provider in {@code META-INF/services/io.permscape.api.Plugin}. A JAR needs none: its {@link
 * Extension} classes are found without. One thread calls it, at start-up.
 *
 * <pre>{@code
 * public final class MyPlugin implements Plugin {
 *   public List<Class<?>> extensions() {
 *     return List.of(FirstDifference.class, SwapWithFirst.class);
 *   }
 * }
 * }</pre>
 */
public interface Plugin {
  /** Returns classes that carry {@link Extension}. */
  List<Class<?>> extensions();
}
