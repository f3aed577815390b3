package io.permscape.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.permscape.api.Plugin;
import io.permscape.toolkit.climbing.Costs;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Builds real plugin JARs with plain javac, against the API alone.
 *
 * <p>A source with no {@code package} line and no imports gets those of the API, {@code java.util},
 * {@code java.util.function} and {@code java.util.random}. Without {@code -parameters}, a parameter
 * needs a record or {@code @Param(name = ...)}.
 */
public final class PluginJars {
  /** The smallest metric, {@code first-difference}. */
  public static final String FIRST_DIFFERENCE =
      """
      @Extension(name = "first-difference", description = "Length of the tail after the common prefix")
      public final class FirstDifference implements Metric {
          @Override public double distance(Permutation a, Permutation b) {
              int i = 0;
              while (i < a.size() && a.get(i) == b.get(i)) i++;
              return a.size() - i;
          }
      }
      """;

  /** The smallest operator, {@code swap-with-first}. */
  public static final String SWAP_WITH_FIRST =
      """
      @Extension(name = "swap-with-first", description = "Exchanges the first element with another")
      public final class SwapWithFirst implements MutationOperator {
          @Override public void mutate(MutablePermutation p, RandomGenerator random) {
              p.swap(0, 1 + random.nextInt(p.size() - 1));
          }
      }
      """;

  /** The smallest landscape, {@code descents}. */
  public static final String DESCENTS =
      """
      @Extension(name = "descents", description = "Counts the descents among 30 elements")
      public final class Descents implements Landscape {
          @Override public int size() { return 30; }
          @Override public double cost(Permutation p) {
              int descents = 0;
              for (int i = 1; i < p.size(); i++) if (p.get(i - 1) > p.get(i)) descents++;
              return descents;
          }
      }
      """;

  private static final String IMPORTS =
      "import io.permscape.api.*; import java.util.*; import java.util.function.*;"
          + " import java.util.random.*; ";
  private static final Pattern HEADER = Pattern.compile("(?m)^\\s*(package|import) ");
  private static final Pattern TYPE =
      Pattern.compile("(?:class|record|interface|enum) ([A-Z]\\w*)");

  private PluginJars() {}

  /** Compiles the sources into a JAR, which replaces any at that path, and returns the path. */
  public static Path build(Path jar, String... sources) {
    return write(jar, compile(List.of(), sources));
  }

  /** Returns class files by their names in a JAR. The libraries come before the API. */
  public static Map<String, byte[]> compile(List<Path> libraries, String... sources) {
    List<String> classPath = new ArrayList<>(libraries.stream().map(Path::toString).toList());
    classPath.add(locationOf(Plugin.class).toString());
    classPath.add(locationOf(Costs.class).toString());
    List<String> options = List.of("-proc:none", "-cp", String.join(File.pathSeparator, classPath));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    Map<String, byte[]> classes = new TreeMap<>();
    StringWriter messages = new StringWriter();
    try (JavaFileManager files = collecting(javac, classes)) {
      List<JavaFileObject> units = Arrays.stream(sources).map(PluginJars::unit).toList();
      if (!javac.getTask(messages, files, null, options, null, units).call()) {
        throw new AssertionError(messages.toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }

  /** Writes a JAR of exactly these entries, and returns its path. */
  public static Path write(Path jar, Map<String, byte[]> entries) {
    try {
      Files.createDirectories(jar.toAbsolutePath().getParent());
      Files.deleteIfExists(jar);
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar), UTF_8)) {
        for (Map.Entry<String, byte[]> file : new TreeMap<>(entries).entrySet()) {
          ZipEntry entry = new ZipEntry(file.getKey());
          entry.setTime(0);
          zip.putNextEntry(entry);
          zip.write(file.getValue());
        }
      }
      return jar;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the JAR or folder that a class on the tests' class path came from. */
  public static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  private static JavaFileObject unit(String source) {
    Matcher type = TYPE.matcher(source);
    if (!type.find()) {
      throw new AssertionError("no class in " + source);
    }
    URI name = URI.create("memory:///" + type.group(1) + ".java");
    return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return HEADER.matcher(source).find() ? source : IMPORTS + source;
      }
    };
  }

  private static JavaFileManager collecting(JavaCompiler javac, Map<String, byte[]> classes) {
    return new ForwardingJavaFileManager<>(javac.getStandardFileManager(null, null, UTF_8)) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        String name = className.replace('.', '/') + kind.extension;
        return new SimpleJavaFileObject(URI.create("memory:///" + name), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(name, toByteArray());
              }
            };
          }
        };
      }
    };
  }
}
