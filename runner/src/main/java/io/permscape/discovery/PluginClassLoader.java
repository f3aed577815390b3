package io.permscape.discovery;

import io.permscape.api.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows a plugin the JDK, the host's API and toolkit and the {@linkplain JarCopy copies} of its own
 * JARs, and nothing else of the host. Addresses name the originals, so that a plugin can find what
 * lies beside them.
 */
final class PluginClassLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final List<JarCopy> jars;

  PluginClassLoader(String name, List<JarCopy> jars) {
    super(name, urls(jars.stream().filter(JarCopy::ofFolder)), getPlatformClassLoader());
    this.jars = jars;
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

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    for (JarCopy copy : jars) {
      JarEntry entry = copy.jar().getJarEntry(name.replace('.', '/') + ".class");
      if (entry != null) {
        try (InputStream in = copy.jar().getInputStream(entry)) {
          byte[] code = in.readAllBytes();
          describePackage(name.substring(0, Math.max(0, name.lastIndexOf('.'))), copy);
          return defineClass(
              name, code, 0, code.length, new CodeSource(url(copy), (CodeSigner[]) null));
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    }
    return super.findClass(name);
  }

  /** Libraries read their versions from their packages. */
  private synchronized void describePackage(String name, JarCopy copy) throws IOException {
    Manifest manifest = copy.jar().getManifest();
    if (manifest != null && getDefinedPackage(name) == null) {
      definePackage(name, manifest, url(copy));
    }
  }

  @Override
  public @Nullable URL findResource(String name) {
    return inJars(name).findFirst().orElseGet(() -> super.findResource(name));
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> all = new ArrayList<>(inJars(name).toList());
    all.addAll(Collections.list(super.findResources(name)));
    return Collections.enumeration(all);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    for (JarCopy copy : jars) {
      JarEntry entry = copy.jar().getJarEntry(name);
      if (entry != null) {
        try {
          return copy.jar().getInputStream(entry);
        } catch (IOException e) {
          return null;
        }
      }
    }
    return super.getResourceAsStream(name);
  }

  @Override
  public URL[] getURLs() {
    return urls(jars.stream());
  }

  /** A folder's resources keep their file addresses, which a plugin may turn into paths. */
  private Stream<URL> inJars(String name) {
    return jars.stream()
        .filter(copy -> !copy.ofFolder() && copy.jar().getJarEntry(name) != null)
        .map(copy -> CopyHandler.address(copy, name));
  }

  private static URL[] urls(Stream<JarCopy> jars) {
    return jars.map(PluginClassLoader::url).toArray(URL[]::new);
  }

  private static URL url(JarCopy jar) {
    try {
      return jar.source().toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
