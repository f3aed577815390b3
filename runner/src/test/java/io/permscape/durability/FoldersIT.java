package io.permscape.durability;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.results.OutputFolder;
import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who may use a results folder, and what its stored work is good for. */
class FoldersIT {
  private static final String TINY =
      "steps: [{analysis: metric-pca, size: 4, metrics: paper, operators: []}]";
  private static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1");

  @TempDir Path dir;

  @Test
  void aRefusedSecondRunInOneProcessLeavesTheFolderLockedForOthers() throws IOException {
    Path out = dir.resolve("out");
    String study = Files.writeString(dir.resolve("study.yaml"), TINY).toString();
    try (OutputFolder unused = OutputFolder.open(out, note -> {})) {
      Path alias = Files.createSymbolicLink(dir.resolve("alias"), out);
      assertThat(Cli.run("run", study, "--out", alias.toString()).err()).contains("another run");

      assertThat(launch("run", study, "--out", "out").err()).contains("another run");
    }
    assertThat(Cli.run("run", study, "--out", out.toString()).exit()).isZero();
  }

  @Test
  void aDefaultFolderStaysWithItsInput() throws IOException {
    Files.writeString(
        Files.createDirectory(dir.resolve("a")).resolve("data.txt"), "x,y\n0,0\n3,0\n3,4\n0,4\n");
    Files.writeString(
        Files.createDirectory(dir.resolve("b")).resolve("data.txt"), "x,y\n0,0\n6,0\n6,8\n0,8\n");

    assertThat(diagnose("a/data.txt").out()).contains("results/data/report.html");
    Output second = diagnose("b/data.txt");

    assertThat(second.out()).contains("results/data-2/report.html");
    assertThat(second.err()).contains("results/data holds the results of another input");
    assertThat(dir.resolve("results/data/diagnosis/best.csv")).content().contains(",14,");
    assertThat(dir.resolve("results/data-2/diagnosis/best.csv")).content().contains(",28,");

    // Release 1.0 wrote no list of inputs.
    Files.delete(dir.resolve("results/data/.permscape/inputs"));
    assertThat(diagnose(dir.resolve("b/data.txt").toString()).out())
        .contains("results/data-2/report.html");
    Files.writeString(dir.resolve("a/data.txt"), "1,1\n", StandardOpenOption.APPEND);
    assertThat(diagnose("a/data.txt").out()).contains("results/data/report.html");

    Files.writeString(dir.resolve("data.yaml"), TINY);
    assertThat(launch("run", "data.yaml").out()).contains("results/data-3/report.html");
  }

  @Test
  void storedWorkIsRedoneWhenTheCodeOfTheRandomStreamsChanges() throws IOException {
    Files.writeString(dir.resolve("study.yaml"), TINY);
    Path jar = Files.copy(Cli.ROOT.resolve("runner/target/permscape.jar"), dir.resolve("copy.jar"));
    ProcessBuilder copy = Cli.process(QUICK, "run", "study.yaml").directory(dir.toFile());
    copy.command().set(copy.command().indexOf("-jar") + 1, jar.toString());
    launch("run", "study.yaml");
    assertThat(Cli.finish(copy).err()).contains("(0 tasks run");

    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      Files.writeString(inside.getPath("io/permscape/random/Added.class"), "new");
    }

    assertThat(Cli.finish(copy).err()).contains("done in").doesNotContain("reused");
  }

  private Output diagnose(String file) {
    return launch("diagnose", file, "--evaluations", "30000");
  }

  private Output launch(String... args) {
    return Cli.finish(Cli.process(QUICK, args).directory(dir.toFile()));
  }
}
