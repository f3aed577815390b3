package io.permscape.discovery;

import io.permscape.api.Extension;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.programs.ProgramHost;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Small plugins, and what the tests ask of them once they are loaded. */
final class Sources {
  private Sources() {}

  /**
   * Returns a metric whose class has the name in capitals, and whose distance is the expression.
   */
  static String metric(String name, String expression) {
    return """
        @Extension(name = "%s", description = "A test")
        public final class %s implements Metric {
          public double distance(Permutation a, Permutation b) { return %s; }
        }
        """
        .formatted(name, name.toUpperCase(Locale.ROOT), expression);
  }

  /** Returns a library whose {@code org.lib.Version.get()} is the number. */
  static String library(int version) {
    return "package org.lib; public class Version { public static int get() { return %s; } }"
        .formatted(version);
  }

  static List<LoadedPlugin> load(Path... sources) {
    return Discovery.load(List.of(sources), new ProgramHost(1, unused -> {})).stream()
        .filter(plugin -> !plugin.builtIn())
        .toList();
  }

  static List<String> names(LoadedPlugin plugin) {
    return plugin.extensions().stream()
        .map(type -> type.getAnnotation(Extension.class).name())
        .toList();
  }

  /** Returns what the plugin's first extension, a metric, measures. */
  static double distance(LoadedPlugin plugin) {
    try {
      Metric metric = (Metric) plugin.extensions().get(0).getConstructor().newInstance();
      return metric.distance(Permutation.identity(3), Permutation.identity(3));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
