package io.permscape.discovery;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * A plugin and the extension classes that it provides.
 *
 * @param name what messages call it: a module's name, or the path of a JAR or folder
 * @param jars its files; none for a built-in
 * @param checksum a hash of its code and libraries, worked out when first asked for
 * @param extensions in the provider's order, or else by name
 */
public record LoadedPlugin(
    String name, List<Path> jars, Supplier<String> checksum, List<Class<?>> extensions) {

  /** Tells whether it ships with Permscape. */
  public boolean builtIn() {
    return jars.isEmpty();
  }
}
