package io.permscape.discovery;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The JAR or folder that one of Permscape's own classes came from. */
public final class CodeLocation {
  private CodeLocation() {}

  static Optional<Path> of(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null
        || source.getLocation() == null
        || !source.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException e) {
      // Some class loaders leave spaces in their URLs unescaped.
      return Optional.of(Path.of(source.getLocation().getPath()));
    }
  }

  /**
   * Returns the files in and below the root package of a class's module, by their names in a JAR.
   */
  public static SortedMap<String, byte[]> files(Class<?> member) {
    Path location = required(member);
    SortedMap<String, byte[]> files = new TreeMap<>();
    try {
      if (Files.isDirectory(location)) {
        try (Stream<Path> walk = Files.walk(location.resolve(prefix(member)))) {
          for (Path file : walk.filter(Files::isRegularFile).toList()) {
            String name = location.relativize(file).toString().replace('\\', '/');
            files.put(name, Files.readAllBytes(file));
          }
        }
      } else {
        try (ZipFile zip = new ZipFile(location.toFile())) {
          for (ZipEntry entry : entries(zip, member).values()) {
            files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  /** Returns the CRC-32 of each of the {@link #files}; a JAR's index has them without reading. */
  static SortedMap<String, Long> crcs(Class<?> member) {
    Path location = required(member);
    SortedMap<String, Long> crcs = new TreeMap<>();
    if (Files.isDirectory(location)) {
      files(member).forEach((name, content) -> crcs.put(name, crc(content)));
      return crcs;
    }
    try (ZipFile zip = new ZipFile(location.toFile())) {
      entries(zip, member).forEach((name, entry) -> crcs.put(name, entry.getCrc()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return crcs;
  }

  static long crc(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return crc.getValue();
  }

  private static SortedMap<String, ZipEntry> entries(ZipFile zip, Class<?> member) {
    String prefix = prefix(member);
    SortedMap<String, ZipEntry> entries = new TreeMap<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
        entries.put(entry.getName(), entry);
      }
    }
    return entries;
  }

  /** Returns the package that a class's module starts at, such as {@code io.permscape.api}. */
  static String rootPackage(Class<?> member) {
    List<String> parts = List.of(member.getPackageName().split("\\.", -1));
    return String.join(".", parts.subList(0, Math.min(3, parts.size())));
  }

  private static String prefix(Class<?> member) {
    return rootPackage(member).replace('.', '/') + "/";
  }

  private static Path required(Class<?> member) {
    return of(member)
        .orElseThrow(() -> new IllegalStateException(member + " was not loaded from a file"));
  }
}
