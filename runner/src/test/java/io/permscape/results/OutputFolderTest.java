package io.permscape.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.permscape.api.InputException;
import io.permscape.results.Manifest.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
  private static final String KEY = "ab".repeat(32);

  @TempDir Path root;
  private Path dir;

  @BeforeEach
  void finishARun() {
    dir = root.resolve("my results/first");
    try (OutputFolder folder = OutputFolder.open(dir, note -> {})) {
      folder.store().put(KEY, new double[] {7});
      folder.publish(files("old", "run.json", "race/runs.csv", "race/plot.svg", "pca/table.csv"));
    }
  }

  @Test
  void ourOutdatedFilesGoAndTheUsersStay() throws IOException {
    Files.writeString(dir.resolve("race/notes.csv"), "mine");
    Files.writeString(dir.resolve("race/plot.svg"), "retouched");
    publish("new", "run.json", "fdc/fdc.csv");
    assertThat(dir.resolve("run.json")).hasContent("new");
    assertThat(dir.resolve("fdc/fdc.csv")).hasContent("new");
    assertThat(dir.resolve("race/notes.csv")).hasContent("mine");
    assertThat(dir.resolve("race/plot.svg")).hasContent("retouched");
    assertThat(dir.resolve("race/runs.csv")).doesNotExist();
    assertThat(dir.resolve("pca")).doesNotExist();
  }

  @Test
  void anUpdateLeavesTheOtherResultsOurs() {
    try (OutputFolder folder = OutputFolder.open(dir, note -> {})) {
      folder.update(files("new", "race/plot.svg"));
    }
    assertThat(dir.resolve("race/plot.svg")).hasContent("new");
    assertThat(dir.resolve("race/runs.csv")).hasContent("old");
    publish("newer", "race/runs.csv");
    assertThat(dir.resolve("race/runs.csv")).hasContent("newer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"race/runs.csv", "run.json", "report.html"})
  void anEditedOrForeignFileIsRefusedEarlyAndLateEvenAfterFresh(String path) throws IOException {
    Files.writeString(dir.resolve(path), "mine");
    try (OutputFolder folder = OutputFolder.open(dir, note -> {})) {
      folder.discardStoredWork();
      String named = dir.resolve(path).toString();
      assertRefused(() -> folder.requireFree(List.of("race")), named);
      assertRefused(() -> folder.publish(files("new", "pca/table.csv", path)), named);
    }
    assertThat(dir.resolve(path)).hasContent("mine");
    assertThat(dir.resolve("pca/table.csv")).hasContent("old");
    assertThat(dir.resolve("race/plot.svg")).hasContent("old");
  }

  @Test
  void freshForgetsTasksAndNothingElse() throws IOException {
    Files.writeString(dir.resolve("race/notes.txt"), "mine");
    try (OutputFolder folder = OutputFolder.open(dir, note -> {})) {
      folder.requireFree(List.of("race"));
      assertThat(folder.store().get(KEY)).isPresent();
      folder.discardStoredWork();
      assertThat(folder.store().get(KEY)).isEmpty();
    }
    assertThat(dir.resolve("race/runs.csv")).hasContent("old");
    assertThat(dir.resolve("race/notes.txt")).hasContent("mine");
  }

  @Test
  void aFolderInUseIsRefusedUntilItIsClosed() {
    try (OutputFolder first = OutputFolder.open(dir, note -> {})) {
      assertRefused(() -> OutputFolder.open(dir, note -> {}), "another run is using this folder");
      assertThat(first.store().get(KEY)).isPresent();
    }
    publish("new", "run.json");
  }

  @Test
  void aMovedFolderKeepsItsWorkAndItsFiles() throws IOException {
    dir = Files.move(dir, root.resolve("elsewhere"));
    try (OutputFolder folder = OutputFolder.open(dir, note -> {})) {
      assertThat(folder.store().get(KEY).orElseThrow()).containsExactly(7);
      folder.publish(files("new", "race/runs.csv"));
    }
    assertThat(dir.resolve("race/runs.csv")).hasContent("new");
  }

  @Test
  void aNewerFormatIsRefusedAndADamagedMarkerMended() throws IOException {
    Path marker = Files.writeString(dir.resolve(".permscape/format"), "3\n");
    assertRefused(() -> OutputFolder.open(dir, note -> {}), "use a newer Permscape");
    assertThat(marker).hasContent("3");
    Files.write(marker, new byte[2]);
    publish("new", "run.json");
    assertThat(marker).hasContent("2");
  }

  @Test
  void aFileWhereAFolderMustBeIsRefused() throws IOException {
    Path file = Files.writeString(dir.resolve("fdc"), "mine");
    assertRefused(() -> OutputFolder.open(file, note -> {}), "cannot keep results here");
    assertRefused(
        () -> OutputFolder.open(file.resolve("below"), note -> {}), "cannot keep results here");
    assertRefused(() -> publish("new", "fdc/fdc.csv"), "where a step needs its folder");
    assertThat(file).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../x.csv",
        "/x.csv",
        "a/../../x.csv",
        "..\\x.csv",
        ".permscape/tasks",
        "a/..",
        ""
      })
  void noPathLeavesTheFolder(String path) {
    assertThatIllegalArgumentException().isThrownBy(() -> publish("new", path));
  }

  @Test
  void anEditedManifestClaimsNothingOutside() throws IOException {
    Path outside = Files.writeString(dir.resolveSibling("thesis.tex"), "mine");
    String checksum = Entry.of("", "mine".getBytes(UTF_8)).checksum();
    Files.write(
        dir.resolve(".permscape/manifest"),
        List.of(checksum + "  ../thesis.tex", checksum + "  " + outside, "nonsense"),
        StandardOpenOption.APPEND);
    publish("new", "run.json");
    assertThat(outside).hasContent("mine");
  }

  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest
  @ValueSource(
      strings = {"race", "race/runs.csv", ".permscape", ".permscape/tasks", ".permscape/manifest"})
  void aLinkInTheFolderIsNeverFollowed(String path) throws IOException {
    Path outside = Files.move(dir.resolve(path), root.resolve("outside"));
    Files.createSymbolicLink(dir.resolve(path), outside);
    assertRefused(() -> publish("new", "race/runs.csv"), dir.resolve(path).toString());
    assertThat(dir.resolve("race/runs.csv")).hasContent("old");
  }

  @DisabledOnOs(OS.WINDOWS)
  @Test
  void outdatedFilesBehindALinkStayThoughTheFolderItselfMayBeOne() throws IOException {
    Path outside = Files.move(dir.resolve("race"), root.resolve("outside"));
    Files.createSymbolicLink(dir.resolve("race"), outside);
    dir = Files.createSymbolicLink(root.resolve("latest"), dir);
    publish("new", "run.json");
    assertThat(dir.resolve("run.json")).hasContent("new");
    assertThat(outside.resolve("runs.csv")).hasContent("old");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "..",
        "../x",
        "a/b",
        "a\\b",
        "C:x",
        "a.",
        "-a",
        "a\n",
        "NUL",
        "com1.x",
        "Run.json"
      })
  void anIdThatIsNoSafeFolderNameIsRefused(String id) {
    assertThat(StepIds.refusal(id)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"race", "no", "010", "PCA_n-10.b", "console"})
  void anOrdinaryIdNamesItsFolder(String id) {
    publish("new", id + "/t.csv");
    assertThat(dir.resolve(id).resolve("t.csv")).hasContent("new");
  }

  private void publish(String content, String... paths) {
    try (OutputFolder folder = OutputFolder.open(dir, note -> {})) {
      folder.publish(files(content, paths));
    }
  }

  private static Map<String, byte[]> files(String content, String... paths) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String path : paths) {
      files.put(path, content.getBytes(UTF_8));
    }
    return files;
  }

  private static void assertRefused(ThrowingCallable action, String message) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(action)
        .withMessageContaining(message);
  }
}
