package io.permscape.discovery;

import io.permscape.api.Plugin;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * Shows a plugin the JDK, the host's API and toolkit and its own JARs, and nothing else of the
 * host.
 */
final class PluginClassLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  PluginClassLoader(String name, List<Path> jars) {
    super(
        name,
        jars.stream().map(PluginClassLoader::url).toArray(URL[]::new),
        getPlatformClassLoader());
  }

  static boolean isApi(String className) {
    return className.startsWith("io.permscape.api.")
        || className.startsWith("io.permscape.toolkit.");
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return isApi(name)
        ? Plugin.class.getClassLoader().loadClass(name)
        : super.loadClass(name, resolve);
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
