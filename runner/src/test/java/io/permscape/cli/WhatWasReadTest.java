package io.permscape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.permscape.results.InputRecord;
import io.permscape.results.StoredRun;
import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class WhatWasReadTest {
  private static final String TOWNS =
      "town,x,y,<b>size</b>,demand\nA,0,0,1,1\nB,3,0,2,1\nC,3,4,3,1\nD,0,4,4,1\nE,0,2,5,1\nTotal,6,10,15,5\n";

  @TempDir Path dir;

  @Test
  void evaluateSaysItOnStandardErrorAndPrintsTheCostAlone() throws IOException {
    String file = write("towns.csv", TOWNS);
    Output output = Cli.run("evaluate", file);
    assertThat(output.out()).isEqualTo("14\n");
    assertThat(output.err())
        .startsWith(
            "read " + file + " as csv: round trip along straight lines, size 5, minimised\n")
        .contains(
            "columns used: \"town\" as names; \"x\" as x; \"y\" as y",
            "columns ignored: \"<b>size</b>\", \"demand\"",
            "rows left out: line 7");
  }

  @Test
  void aRunSaysItOnceAndKeepsItInTheReportAndInRunJson() throws IOException {
    write("towns.csv", TOWNS);
    String study =
        write(
            "study.yaml",
            "steps:\n- {analysis: ruggedness, operators: [swap], landscapes: [{type: instance, label: t, file: towns.csv, columns: [x=y, y=x], header: yes}]}\n");
    Path out = dir.resolve("out");
    Output run = Cli.run("run", study, "--out", out.toString());
    assertThat(run.err())
        .containsOnlyOnce("\"x\" as y; \"y\" as x")
        .containsOnlyOnce("sums up the others");
    assertThat(run.out()).doesNotContain("columns used");
    assertThat(Cli.run("validate", study).err()).contains("\"x\" as y; \"y\" as x");

    InputRecord stored = StoredRun.read(out).inputs().get(0);
    assertThat(stored.label()).isEqualTo("t");
    assertThat(stored.facts())
        .containsEntry("format", "csv")
        .containsEntry("size", "5")
        .containsEntry("direction", "minimised");
    assertThat(Jsoup.parse(out.resolve("report.html").toFile()).select("#inputs").text())
        .contains(stored.facts().values())
        .contains(stored.notes())
        .contains("<b>size</b>");
  }

  @Test
  void diagnoseTakesTheFlagsAndSaysItToo() throws IOException {
    Path out = dir.resolve("out");
    Output output =
        Cli.run(
            "diagnose",
            write("towns.csv", TOWNS),
            "--coordinates",
            "degrees",
            "--budget",
            "0.01",
            "--out",
            out.toString());
    assertThat(output.err()).contains("great circles, size 5");
    assertThat(out.resolve("run.json")).content().contains("great circles");
  }

  @Test
  void evaluateTellsTheCostOfEverySolutionInAFile() throws IOException {
    Output output =
        Cli.run("evaluate", write("towns.csv", TOWNS), write("two.txt", "A B C D E\nA C B E D\n"));
    assertThat(output.out()).isEqualTo("14\n");
    assertThat(output.err()).contains("holds 2 solutions", "they cost 14, 18.6055");
  }

  /** The collection is not part of this project: skipped where it is absent, unless required. */
  @TestFactory
  Stream<DynamicTest> filesAsPeopleSaveThemGiveTheRightResultOrSayWhyNot() throws IOException {
    Path folder = Cli.ROOT.resolve("../shared/inputs");
    assumeTrue(
        Files.isDirectory(folder) || "required".equals(System.getProperty("permscape.shared")));
    return CsvReader.builder()
        .ofNamedCsvRecord(Files.readString(folder.resolve("cases.csv")))
        .stream()
        .map(row -> dynamicTest(row.getField("arguments"), () -> check(folder, row)));
  }

  private static void check(Path folder, NamedCsvRecord row) {
    String[] words = row.getField("arguments").split(" ", -1);
    Arrays.setAll(
        words,
        i ->
            Files.isRegularFile(folder.resolve(words[i]))
                ? folder.resolve(words[i]).toString()
                : words[i]);
    Output output = Cli.run(words);
    double[] printed =
        output
            .out()
            .lines()
            .filter(line -> !line.startsWith("a,b"))
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
            .toArray();
    double[] right =
        Pattern.compile("\\S+")
            .matcher(row.getField("right"))
            .results()
            .mapToDouble(m -> Double.parseDouble(m.group()))
            .toArray();
    if (right.length > 0
        && printed.length == right.length
        && IntStream.range(0, right.length)
            .allMatch(i -> Math.abs(printed[i] - right[i]) <= 1e-6 * right[i])) {
      return;
    }
    String[] otherwise = row.getField("otherwise").split(": ", 2);
    assertThat(otherwise).as(output.toString()).hasSize(2);
    assertThat(output.exit()).isIn(otherwise[0].equals("note") ? List.of(0, 2) : List.of(2));
    // Neither the account nor the file's name may stand in for a note.
    assertThat(output.err().lines().filter(line -> output.exit() == 2 || line.startsWith("note: ")))
        .anySatisfy(
            line ->
                assertThat(line.replaceAll("\\S*shared\\S*", ""))
                    .containsPattern("(?i)" + otherwise[1]));
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text).toString();
  }
}
