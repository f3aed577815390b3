package io.permscape.discovery;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Plugin;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** What a JAR holds, read without loading any of it. A folder counts as a library, unread. */
final class PluginJar {
  static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

  private final Path path;
  private final JarCopy copy;
  private final Map<String, ClassFile> classes = new HashMap<>();
  private final List<String> providers = new ArrayList<>();
  private final List<Path> classPath = new ArrayList<>();
  private final List<String> annotated;

  private PluginJar(Path path, Path scratch) throws IOException {
    this.path = path;
    copy = JarCopy.of(path, scratch);
    if (!copy.ofFolder()) {
      // A scan passes over damaged entries in silence, so all are verified first.
      for (JarEntry entry : copy.jar().versionedStream().toList()) {
        try {
          add(entry, copy.jar().getInputStream(entry).readAllBytes());
        } catch (IOException e) {
          throw new ZipException(entry.getName() + ": " + e.getMessage());
        }
      }
      Manifest manifest = copy.jar().getManifest();
      if (manifest != null) {
        addClassPath(manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH));
      }
    }
    annotated =
        classes.values().stream().anyMatch(ClassFile::mentionsExtension)
            ? scan(scratch)
            : List.of();
  }

  static PluginJar read(Path path) {
    if (!Files.isReadable(path)) {
      throw new InputException(
          path + (Files.exists(path) ? ": no permission to read it" : ": no such file or folder"));
    }
    Path scratch = JarCopy.scratch(path);
    try {
      return new PluginJar(path, scratch);
    } catch (IOException e) {
      throw new InputException(
          "%s: corrupt, or not a JAR (%s); build or copy it again, or remove it. A program must end in .py, or be made executable with chmod +x"
              .formatted(path, e.getMessage()));
    } finally {
      JarCopy.discard(scratch);
    }
  }

  JarCopy copy() {
    return copy;
  }

  Path path() {
    return path;
  }

  /** Returns the names of the classes that carry {@link Extension}, sorted. */
  List<String> annotated() {
    return annotated;
  }

  /** Returns the JARs and folders that its manifest names and that exist. */
  List<Path> classPath() {
    return classPath;
  }

  boolean hasExtensions() {
    return !annotated.isEmpty() || !providers.isEmpty();
  }

  boolean has(String className) {
    return classes.containsKey(className);
  }

  /** Returns the release of Java that one of its classes needs. */
  int javaRelease(String className) {
    ClassFile file = classes.get(className);
    return file == null ? 0 : file.javaRelease();
  }

  boolean sameContent(PluginJar other) {
    return copy.sha256().equals(other.copy.sha256());
  }

  /**
   * Returns the author's code: the extensions and providers, and the classes that they reach in
   * that author's packages. Bundled libraries are left out, since those often mention optional
   * classes that they never load.
   */
  SortedMap<String, ClassFile> ownClasses() {
    Deque<String> open = new ArrayDeque<>(annotated);
    open.addAll(providers);
    List<String> authors = open.stream().map(PluginJar::author).toList();
    SortedMap<String, ClassFile> reached = new TreeMap<>();
    while (!open.isEmpty()) {
      String name = open.remove();
      ClassFile file = classes.get(name);
      if (file != null
          && !PluginClassLoader.isApi(name)
          && authors.contains(author(name))
          && reached.put(name, file) == null) {
        open.addAll(file.usedClasses());
      }
    }
    return reached;
  }

  /** Returns the classes that the author's code uses and this JAR lacks. */
  SortedSet<String> foreignClasses() {
    SortedSet<String> used = new TreeSet<>();
    ownClasses().values().forEach(file -> used.addAll(file.usedClasses()));
    used.removeIf(this::has);
    return used;
  }

  /** Tells whether any of its classes, bundled ones too, uses a class that only the other has. */
  boolean uses(PluginJar other) {
    return classes.values().stream()
        .flatMap(file -> file.usedClasses().stream())
        .anyMatch(name -> !has(name) && other.has(name));
  }

  /** Returns the start of a package name that tells one author from another. */
  private static String author(String className) {
    List<String> parts = List.of(className.split("\\.", -1));
    int length = className.matches("(io|com)\\.git(hub|lab)\\..*") ? 3 : 2;
    return String.join(".", parts.subList(0, Math.min(length, parts.size() - 1)));
  }

  private void add(JarEntry entry, byte[] content) throws IOException {
    if (CodeLocation.crc(content) != entry.getCrc()) {
      throw new ZipException("wrong checksum");
    }
    String name = entry.getName();
    if (name.equals(SERVICES)) {
      new String(content, StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .forEach(providers::add);
    } else if (name.endsWith(".class") && !name.startsWith("META-INF/") && !name.contains("/.")) {
      ClassFile file = ClassFile.parse(content);
      if (name.equals(file.name().replace('.', '/') + ".class")) {
        classes.put(file.name(), file);
      } else if (file.mentionsExtension()) {
        throw new InputException(
            "%s: the class %s lies at %s, where Java cannot find it; pack the classes with \"jar cf FILE -C CLASSES .\""
                .formatted(path, file.name(), name));
      }
    }
  }

  private void addClassPath(@Nullable String attribute) {
    for (String entry : attribute == null ? new String[0] : attribute.split(" +", -1)) {
      try {
        URI library = path.toAbsolutePath().toUri().resolve(entry);
        if (!entry.isEmpty()
            && "file".equals(library.getScheme())
            && (library.getPath().endsWith("/")
                ? Files.isDirectory(Path.of(library))
                : Files.isRegularFile(Path.of(library)))) {
          classPath.add(Path.of(library).normalize());
        }
      } catch (IllegalArgumentException e) {
        // Java too passes over an entry that is no URL.
      }
    }
  }

  private List<String> scan(Path jar) {
    try (ScanResult scan =
        new ClassGraph()
            .overrideClasspath(List.of(jar))
            .disableNestedJarScanning()
            .enableAnnotationInfo()
            .ignoreClassVisibility()
            .scan(1)) {
      return scan.getClassesWithAnnotation(Extension.class).directOnly().getNames().stream()
          .filter(this::has)
          .sorted()
          .toList();
    }
  }
}
