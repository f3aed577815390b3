package io.permscape.report.latex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.permscape.api.Table;
import io.permscape.report.Programs;
import io.permscape.report.Samples;
import io.permscape.report.print.PluginMarks;
import io.permscape.report.print.PrintedTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTableTest {
  @Test
  void aSmallTableIsAPlainBooktabsFloat() {
    Table table =
        Table.builder("fdc", "Correlation", "metric", "fdc")
            .caption("Higher is better.")
            .row("lee", 0.91449)
            .mark()
            .row("50%_a&b", -0.2)
            .build();

    assertThat(latex(table))
        .isEqualTo(
            """
            % Needs \\usepackage{booktabs}
            \\begin{table}[htbp]
            \\centering
            \\caption[{Correlation}]{Correlation. Higher is better.}\\label{tab:step:fdc}
            \\smallskip\\small\\setlength{\\tabcolsep}{4pt}
            \\begin{tabular}{@{}lr@{}}
            \\toprule
            metric & fdc \\\\
            \\midrule
            \\textbf{lee} & \\textbf{0.914} \\\\
            50\\%\\_a\\&b & $-$0.200 \\\\
            \\bottomrule
            \\end{tabular}
            \\end{table}
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "<script>, \\textless{}script\\textgreater{}",
    "=1+1, =1+1",
    "\\input{x}, \\textbackslash{}input\\{x\\}",
    "$#^~, \\$\\#\\textasciicircum{}\\textasciitilde{}",
    "[1]*, {[}1{]}{*}",
    "a--b, a-\\kern0pt-b",
    "Größe, Gr\\\"{o}\\ss{}e",
    "αω, $\\alpha$$\\omega$",
    "距, \\permscapechar{8DDD}{距}"
  })
  void specialCharactersAreEscaped(String text, String latex) {
    assertThat(LatexText.escape(text)).isEqualTo(latex);
  }

  @Test
  void aLongTableRunsOverPages() {
    assertThat(latex(Samples.crowded().table("long")))
        .startsWith("% Needs \\usepackage{booktabs,longtable}")
        .contains("\\begin{longtable}", "\\endhead")
        .doesNotContain("\\begin{table}");
  }

  @Test
  void aSlightlyWideTableGetsSmallerTypeAndStaysWhole() {
    List<String> columns = IntStream.range(0, 12).mapToObj(i -> "c" + i).toList();
    Table table = Table.builder("t", "T", columns).row(Collections.nCopies(12, 12345)).build();

    assertThat(latex(table)).containsOnlyOnce("\\toprule").contains("\\footnotesize");
  }

  @Test
  void aWideTableIsCutIntoPartsThatRepeatTheFirstColumnAndLoseNoCell() {
    List<String> columns = new ArrayList<>(List.of("metric"));
    List<Object> row = new ArrayList<>(List.of("lee"));
    for (int i = 0; i < 30; i++) {
      columns.add("PC" + i);
      row.add(7000 + i);
    }
    List<String> rows =
        latex(Table.builder("wide", "Wide", columns).row(row).build())
            .lines()
            .filter(line -> line.contains("70"))
            .toList();

    assertThat(rows).hasSizeGreaterThan(1).allMatch(line -> line.startsWith("lee & "));
    assertThat(rows.stream().flatMap(line -> List.of(line.split("[ &\\\\]+")).stream().skip(1)))
        .containsExactlyElementsOf(row.stream().skip(1).map(Object::toString).toList());
  }

  @Test
  void pdfLatexSetsEveryTableWithinThePage(@TempDir Path folder)
      throws IOException, InterruptedException {
    Optional<Path> pdflatex = Programs.find("pdflatex");
    assumeTrue(pdflatex.isPresent(), "pdflatex is not on the PATH");
    StringBuilder paper =
        new StringBuilder(
            "\\documentclass{article}\\usepackage{booktabs,longtable}\n\\begin{document}\n");
    Samples.everything()
        .steps()
        .forEach(step -> step.findings().tables().forEach(table -> paper.append(latex(table))));
    Files.writeString(folder.resolve("paper.tex"), paper.append("\\end{document}\n"));

    Path log = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(
                pdflatex.get().toString(), "-draftmode", "-interaction=nonstopmode", "paper.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();

    assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    String output = Files.readString(log, ISO_8859_1);
    assumeTrue(!output.contains(".sty' not found"), "booktabs or longtable is not installed");
    assertThat(process.exitValue()).as(output).isZero();
    assertThat(output).doesNotContain("Overfull", "too large");
  }

  private static String latex(Table table) {
    return new LatexTable("step", PrintedTable.of(table, new PluginMarks(Set.of(Samples.PLUGIN))))
        .source();
  }
}
