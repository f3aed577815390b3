package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.FORMATS;
import static io.permscape.landscapes.Loading.assertRefused;
import static io.permscape.landscapes.Loading.hinted;
import static io.permscape.landscapes.Loading.lines;
import static io.permscape.landscapes.Loading.load;
import static io.permscape.landscapes.Loading.loadAs;
import static io.permscape.landscapes.Loading.ownCost;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.SharedData;
import io.permscape.api.TextFile;
import io.permscape.landscapes.PricingTest.Problem;
import io.permscape.testkit.InMemorySharedData;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceTest {
  /** A plugin's format, which claims every file. */
  private static final class Ring implements InstanceFormat, Configured<InstanceFormat> {
    int reads;

    @Override
    public Match match(TextFile file) {
      return Match.CERTAIN;
    }

    @Override
    public List<Supplier<Landscape>> read(TextFile file) {
      reads++;
      return List.of(() -> new CircleTsp(4));
    }

    @Override
    public String label() {
      return "ring";
    }

    @Override
    public InstanceFormat create() {
      return this;
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfFileIsRecognisedHoweverItWasTyped(Sample sample) {
    String text = sample.text;
    assertThat(
            List.of(
                text,
                text.stripTrailing(),
                text.toLowerCase(Locale.ROOT),
                text.toUpperCase(Locale.ROOT),
                text.replace("\n", " \t\n\n"),
                text.replace("\n", "\n  "),
                text.replace(' ', '\t'),
                text.replace(' ', '\u00a0'),
                "\n\nExported on 3 May 2024\n\n" + text,
                "# seed 1, 2, 3\n" + text + "# the end\n",
                text + (char) 0x1A))
        .allSatisfy(typed -> assertThat(ownCost(load(typed))).isEqualTo(sample.ownCost));
  }

  @Test
  void aFileThatTwoFormatsExplainNeedsItsFormatNamed() {
    String text = "2 4\n1 2\n3 4\n5 6\n7 8\n";
    assertRefused(text, 1, "ambiguous: its content fits qaplib and flow-shop");
    assertThat(ownCost(loadAs("qaplib", text))).isEqualTo(5 + 2 * 6 + 3 * 7 + 4 * 8);
    assertThat(ownCost(loadAs("flow-shop", text))).isEqualTo(1 + 3 + 5 + 7 + 8);
  }

  @Test
  void aFileOfSeveralInstancesNeedsAnIndex() {
    String two = Sample.TAILLARD.text + Sample.TAILLARD.text.replace("2 5 1", "2 5 9");
    assertRefused(two, 1, "holds 2 instances");
    assertThat(ownCost(load(two, 1))).isEqualTo(11);
    assertThat(ownCost(load(two, 2))).isEqualTo(19);
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> load(two, 3))
        .withMessageContaining("instances 1 to 2")
        .satisfies(e -> assertThat(e.parameter()).contains("index"));
  }

  @Test
  void aFileOfNoFormatIsRefused() {
    assertRefused(" \n", 1, "empty");
    assertRefused("Dear reader\nnothing here\n", 1, "fits none of the formats tsplib, qaplib");
  }

  @Test
  void aPluginsFormatCompetesAndReadsTheFileOnce() {
    Ring ring = new Ring();
    List<Configured<InstanceFormat>> formats = new ArrayList<>(FORMATS);
    formats.add(ring);
    SharedData shared = new InMemorySharedData();
    for (int task = 0; task < 3; task++) {
      assertThat(
              load(Sample.LOLIB.text, Optional.empty(), formats, Optional.empty(), Map.of(), shared)
                  .size())
          .isEqualTo(4);
    }
    assertThat(ring.reads).isEqualTo(1);
  }

  @Test
  void aPluginKeepsTheFilesOfAProblemThatIsNowBuiltIn() {
    List<Configured<InstanceFormat>> formats = new ArrayList<>(FORMATS);
    formats.add(new Ring());
    assertThat(load(Sample.ROUTING.text, Optional.empty(), formats, Optional.empty()).whatWasRead())
        .containsEntry("format", "ring");
  }

  @Test
  void theFormatsOfBareNumbersAreToldApartAtAwkwardSizes() {
    Random random = new Random(1);
    List<Problem> problems = new ArrayList<>();
    // With 73 customers, or 11 jobs on 17 machines, the count fits 125 tardiness problems.
    for (int n : List.of(2, 3, 4, 5, 6, 9, 19, 73)) {
      problems.add(PlainDefinitions.windows(n, random));
      problems.add(PlainDefinitions.precedences(n, random));
    }
    for (int jobs : List.of(3, 4, 5, 10, 11, 20)) {
      for (int machines : List.of(3, 4, 5, 10, 17)) {
        problems.add(PlainDefinitions.jobShop(jobs, machines, random));
      }
    }
    assertThat(problems)
        .allSatisfy(
            problem ->
                assertThat(List.of(problem.text(), problem.text().replace(' ', '\t')))
                    .map(text -> load(text).whatWasRead().get("format"))
                    .containsOnly(problem.format()));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"ROUTING", "WINDOWS", "PRECEDENCES", "JOB_SHOP", "TAILLARD_JOB_SHOP", "SETUPS"})
  void aFileThatIsCutShortKeepsItsCostOrGetsAMessageWithALine(Sample sample) {
    for (int length = sample.text.length() / 4; length < sample.text.length(); length++) {
      String start = sample.text.substring(0, length);
      String message;
      try {
        Landscape problem = load(start);
        if (ownCost(problem) == sample.ownCost) {
          continue;
        }
        message = String.join("\n", problem.notes());
      } catch (InputException e) {
        message = e.getMessage();
      }
      assertThat(message).as(start).containsPattern("in:\\d+: ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", ", "})
  void filesOfBareNumbersMayBeSavedFromASpreadsheet(String separator) {
    Random random = new Random(2);
    for (Problem problem :
        List.of(
            PlainDefinitions.windows(5, random),
            PlainDefinitions.precedences(5, random),
            PlainDefinitions.jobShop(5, 3, random))) {
      String cells = problem.text().replace(" ", separator);
      assertThat(
              List.of(
                  cells,
                  cells.replaceAll("[-\\d.E]+", "\"$0\""),
                  cells.replace("\n", separator.repeat(3) + "\n")))
          .map(text -> ownCost(load(text)))
          .containsOnly(ownCost(problem.load()));
    }
  }

  @ParameterizedTest
  @CsvSource({"none, 7.6", "nearest, 8", "up, 9", "down, 6"})
  void theRoundingOfDistancesCanBeChosen(String rounding, double cost) {
    String tsplib = "DIMENSION: 3/EDGE_WEIGHT_TYPE: %s/NODE_COORD_SECTION/1 0 0/2 1.2 0/3 3.8 0";
    assertThat(
            List.of(
                tsplib.formatted("EUC_2D"),
                tsplib.formatted("CEIL_2D"),
                tsplib.formatted("EXACT_2D"),
                "x,y/0,0/1.2,0/3.8,0"))
        .map(text -> ownCost(hinted(lines(text), Optional.empty(), "--rounding " + rounding)))
        .containsOnly(cost);
  }

  @ParameterizedTest
  @EnumSource(names = {"TSPLIB_MATRIX", "CSV_MATRIX", "WINDOWS", "QAPLIB"})
  void aRoundingThatHasNoEffectIsPointedOut(Sample sample) {
    Landscape problem = hinted(sample.text, Optional.empty(), "--rounding up");
    assertThat(ownCost(problem)).isEqualTo(sample.ownCost);
    assertThat(problem.notes()).filteredOn(note -> note.contains("rounding")).hasSize(1);
  }

  @Test
  void aGivenSolutionCountsAsOptimalOnlyIfItHasTheOptimalCost() {
    List<Configured<InstanceFormat>> ring = List.of(new Ring());
    assertThat(load("ring", Optional.empty(), ring, Optional.of("2 3 4 1")).optimalCost())
        .isPresent();
    assertThat(load("ring", Optional.empty(), ring, Optional.of("1 3 2 4")).optimalCost())
        .isEmpty();
  }
}
