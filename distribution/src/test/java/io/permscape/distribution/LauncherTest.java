package io.permscape.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the checkout's launcher with a Maven and a Java that only say that they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path home;

  @Test
  void itRebuildsForItsOwnModulesAndNotForAUsersProject() throws Exception {
    for (String file : List.of("permscape", "pom.xml")) {
      Files.copy(
          Checkout.ROOT.resolve(file), home.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    for (String program : List.of("mvn", "java")) {
      assertThat(write("bin/" + program, "#!/bin/sh\n").toFile().setExecutable(true)).isTrue();
    }
    FileTime later = FileTime.from(Instant.now().plusSeconds(3600));
    write("runner/target/permscape.jar", "");

    Files.setLastModifiedTime(write("mine/pom.xml", ""), later);
    Files.setLastModifiedTime(write("mine/src/main/Mine.java", ""), later);
    assertThat(launch()).isEmpty();

    Files.setLastModifiedTime(write("plugin-toolkit/src/main/Ours.java", ""), later);
    assertThat(launch()).contains("Building Permscape");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.writeString(home.resolve(name), text);
  }

  private String launch() throws Exception {
    ProcessBuilder builder = new ProcessBuilder(home + "/permscape").redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", home.toString());
    builder.environment().put("PATH", home + "/bin:" + System.getenv("PATH"));
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }
}
