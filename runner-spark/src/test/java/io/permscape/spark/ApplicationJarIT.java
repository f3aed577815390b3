package io.permscape.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class ApplicationJarIT {
  @Test
  void itSharesNoPackageWithSparksLibraries() throws IOException {
    Set<String> ours = packages(Programs.SPARK_JAR);
    try (Stream<Path> files = Files.list(Programs.SPARK_LIBRARIES)) {
      for (Path library : files.toList()) {
        assertThat(packages(library)).as(library.toString()).noneMatch(ours::contains);
      }
    }
  }

  /** A whole Spark distribution has more libraries than spark-core needs. */
  @Test
  void theLibrariesThatClustersCarryAreRelocated() throws IOException {
    Set<String> ours = packages(Programs.SPARK_JAR);

    for (String library :
        Set.of(
            "com/google/inject",
            "com/google/common/base",
            "com/google/gson",
            "org/yaml/snakeyaml",
            "org/apache/commons/text")) {
      assertThat(ours).contains("io/permscape/shaded/" + library);
    }
    assertThat(ours)
        .noneMatch(name -> name.matches("(com/google|org/(apache|yaml)|jakarta|javax)/.*"));
  }

  @Test
  void thePlainJarHasNothingOfSpark() throws IOException {
    assertThat(packages(Programs.PLAIN_JAR))
        .contains("io/permscape/cli")
        .noneMatch(name -> name.contains("spark") || name.startsWith("scala"));
  }

  private static Set<String> packages(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class") && name.contains("/"))
          .filter(name -> !name.startsWith("META-INF/"))
          .map(name -> name.substring(0, name.lastIndexOf('/')))
          .collect(Collectors.toSet());
    }
  }
}
