package io.permscape.study;

import static io.permscape.study.Tables.number;
import static io.permscape.study.Tables.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Table;
import io.permscape.testing.Experiments;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Crossovers in metric-pca, crossover-comparison and diagnosis. */
class CrossoversTest {
  private static final String CLASSES =
      "{id: classes, analysis: metric-pca, size: 4, samples: all, metrics: [lee], operators: [], %s}";
  private static final String NEEDLE = "{needle: {type: haystack, metric: exact-match, size: 50}}";
  private static final AtomicLong EVALUATIONS = new AtomicLong();

  @Extension(name = "copy", description = "The other parent")
  record Copy() implements CrossoverOperator {
    @Override
    public void cross(Permutation a, Permutation b, int[] child, RandomGenerator random) {
      b.copyInto(child);
    }

    @Override
    public Optional<String> refusal(int size) {
      return size == 50 ? Optional.of("fifty are too many") : Optional.empty();
    }
  }

  @Extension(name = "stranger", description = "A random child")
  record Stranger() implements CrossoverOperator {
    @Override
    public void cross(Permutation a, Permutation b, int[] child, RandomGenerator random) {
      Permutation.random(a.size(), random).copyInto(child);
    }
  }

  @Extension(name = "at-home", description = "Elements at their own position, times a factor")
  record AtHome(@Param(description = "Factor", defaultValue = "1") int factor)
      implements Landscape {
    @Override
    public int size() {
      return 40;
    }

    @Override
    public double cost(Permutation p) {
      EVALUATIONS.incrementAndGet();
      return factor * (double) IntStream.range(0, size()).filter(i -> p.get(i) == i).count();
    }

    @Override
    public boolean maximised() {
      return factor > 0;
    }
  }

  private static Map<String, Findings> run(String landscapes, String... steps) {
    return Experiments.run(
        "landscapes: %s\nsteps: [%s]".formatted(landscapes, String.join(", ", steps)),
        Copy.class,
        Stranger.class,
        AtHome.class);
  }

  private static Findings step(String landscapes, String parameters) {
    return run(landscapes, "{id: step, " + parameters + "}").get("step");
  }

  @Test
  void aCopyLosesNothingAndARandomChildEverythingAndNeitherSuitsAClass() {
    Findings findings = run("{}", CLASSES.formatted("crossovers: plugins")).get("classes");

    Table table = findings.table("crossover-inheritance");
    for (String problemClass : texts(table, "class", "copy")) {
      assertThat(number(table, "near_loss", "copy", problemClass)).isZero();
      assertThat(number(table, "mixing", "copy", problemClass)).isZero();
      assertThat(number(table, "far_loss", "stranger", problemClass)).isCloseTo(1, within(0.02));
    }
    assertThat(table.rows()).hasSize(10);
    assertThat(findings.table("crossover-classes").rows()).isEmpty();
    assertThat(findings.sentences())
        .anyMatch(line -> line.endsWith("copy one: copy and stranger."));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void anAnchorThatIsAlwaysZeroLeavesItsCellsEmpty(int size) {
    Findings findings =
        run("{}", CLASSES.formatted("crossovers: pmx, footprint-size: " + size)).get("classes");

    assertThat(texts(findings.table("crossover-inheritance"), "mixing", "pmx", "R-undirected"))
        .containsExactly("");
    assertThat(findings.notes()).anyMatch(note -> note.contains("fitted at size 100"));
  }

  @Test
  void laterStepsPickCrossoversByClassVerdictAndEffect() {
    String race =
        "{id: %s, analysis: crossover-comparison, crossovers: %s, runs: %s, generations: %s}";
    Map<String, Findings> findings =
        run(
            NEEDLE,
            CLASSES.formatted("crossovers: [uobx, pmx, upmx]"),
            race.formatted("race", "[{from: classes, class: A}, stranger]", 10, 40),
            race.formatted("best", "{from: race, verdict: recommended}", 1, 1),
            race.formatted("worse", "{from: race, effect: hurts, landscape: needle}", 1, 1));

    assertThat(raced(findings.get("race"))).containsExactly("upmx", "pmx", "stranger");
    Table ranking = findings.get("race").table("ranking");
    assertThat(raced(findings.get("best")))
        .contains("upmx")
        .doesNotContain("stranger")
        .hasSize(Collections.frequency(texts(ranking, "verdict"), "recommended"));
    assertThat(raced(findings.get("worse"))).containsExactly("stranger");
    assertThat(findings.get("race").sentences().get(0))
        .endsWith("40 generations: upmx and pmx do better; stranger does worse.");
    assertThat(findings.get("best").sentences().get(0)).contains("one run is too few");
  }

  private static List<String> raced(Findings findings) {
    return texts(findings.table("crossover-gains"), "crossover");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aGainIsTheDifferenceOfTheMeansInTheProblemsOwnDirection(int factor) {
    Findings findings =
        step(
            "{home: {type: at-home, factor: %s}}".formatted(factor),
            "analysis: crossover-comparison, crossovers: [upmx, copy], runs: 10, generations: 30");

    Table gains = findings.table("crossover-gains");
    List<String> alone = texts(findings.table("summary"), "mean", "home", "none");
    List<String> crossed = texts(findings.table("summary"), "mean", "home", "upmx");
    double difference =
        Double.parseDouble(crossed.get(crossed.size() - 1))
            - Double.parseDouble(alone.get(alone.size() - 1));
    assertThat(number(gains, "gain", "home", "upmx")).isCloseTo(factor * difference, within(1e-9));
    assertThat(texts(gains, "effect", "home", "upmx")).containsExactly("helps");
    assertThat(texts(gains, "effect", "home", "copy")).containsExactly("unclear");
  }

  @Test
  void anotherCrossoverChangesNoOthersRuns() {
    String race = "analysis: crossover-comparison, runs: 3, generations: 5, crossovers: ";

    assertThat(step(NEEDLE, race + "[cx, ox]").table("runs").rows())
        .containsAll(step(NEEDLE, race + "[ox]").table("runs").rows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          search: annealing                       | "annealing" uses no crossover
          crossovers: [ox, copy]                  | fifty are too many
          crossovers: []                          | no crossover is left to race
          crossovers: [{type: ox, label: none}]   | give the crossover another label
          crossovers: [{type: upmx, u: 1}]        | above 0 and below 1
          """)
  void aMistakeIsNamedWithItsLine(String parameter, String message) {
    assertThatThrownBy(() -> step(NEEDLE, "analysis: crossover-comparison, " + parameter))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(":2:", message);
  }

  @Test
  void aSearchHeedsTheRefusalOfItsOwnCrossover() {
    assertThatThrownBy(
            () ->
                step(
                    NEEDLE,
                    "analysis: operator-comparison, search: {type: genetic, crossover: copy}"))
        .hasMessageContainingAll(":2:", "fifty are too many");
  }

  @Test
  void aDiagnosisRacesCrossoversWithItsWinnerAndReportsTheBestSolutionOfBothRaces() {
    Findings findings =
        step(
            "{home: {type: at-home}}",
            "analysis: diagnosis, search: evolution, operators: [swap, rotation], budget: 0.02,"
                + " crossovers: [upmx, stranger]");

    Table gains = findings.table("crossover-gains");
    assertThat(texts(gains, "mutation")).containsExactly("swap", "swap");
    assertThat(texts(gains, "effect")).containsExactly("helps", "hurts");
    assertThat(texts(findings.table("best"), "operator"))
        .containsExactly("swap with crossover upmx");
    assertThat(number(findings.table("best"), "cost"))
        .isGreaterThanOrEqualTo(number(gains, "mean"));
  }

  @Test
  void aDiagnosisSaysWhyItRacedNoCrossoverOnAFlatLandscape() {
    Findings findings =
        step(
            "{flat: {type: at-home, factor: 0}}",
            "analysis: diagnosis, operators: [swap], budget: 0.001, crossovers: all");

    assertThat(findings.sentences()).anyMatch(line -> line.startsWith("No crossover was raced"));
  }

  @Test
  void aDiagnosisWithCrossoversKeepsToTheCapThatItAskedFor() {
    String diagnosis = "analysis: diagnosis, operators: [swap], crossovers: paper, evaluations: ";
    String home = "{home: {type: at-home}}";
    Matcher enough =
        Pattern.compile("12 crossovers; allow ([0-9,]+) or more")
            .matcher(catchThrowable(() -> step(home, diagnosis + 3000)).getMessage());
    assertThat(enough.find()).isTrue();
    long cap = Long.parseLong(enough.group(1).replace(",", ""));

    EVALUATIONS.set(0);
    assertThat(raced(step(home, diagnosis + cap))).hasSize(12);
    assertThat(EVALUATIONS.get()).isBetween(cap / 3, cap);
  }
}
