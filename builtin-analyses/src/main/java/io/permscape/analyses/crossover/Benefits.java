package io.permscape.analyses.crossover;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Headings;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Rows;
import io.permscape.analyses.Subject;
import io.permscape.analyses.crossover.Gain.Effect;
import io.permscape.analyses.race.RaceFigures;
import io.permscape.analyses.race.RaceResult;
import io.permscape.analyses.race.Schedule;
import io.permscape.api.Configured;
import io.permscape.api.CrossoverOperator;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.Mark;
import io.permscape.api.PlanContext;
import io.permscape.api.Table;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether the crossovers of one race beat mutation alone: at its end, and early in it. */
public final class Benefits {
  private static final String TABLE = "crossover-gains";

  private record Both(Gain late, Gain early) {}

  private final RaceResult result;
  private final int end;

  /** The last recorded generation up to n, which is what inheritance predicts. */
  private final int early;

  /** The greatest gain at the end comes first. */
  private final List<Both> gains;

  /** Takes the result of a {@link CrossoverRace}. */
  public Benefits(RaceResult result) {
    this.result = result;
    Subject subject = result.race().subject();
    List<Integer> checkpoints = result.race().checkpoints();
    int earlyPlace = (int) checkpoints.stream().filter(at -> at <= subject.size()).count() - 1;
    early = checkpoints.get(earlyPlace);
    end = checkpoints.get(checkpoints.size() - 1);
    double sign = Costs.sign(subject.problem());
    List<Gain> atEnd = Gain.over(result.curves(), checkpoints.size() - 1, sign);
    List<Gain> atEarly = Gain.over(result.curves(), earlyPlace, sign);
    gains =
        IntStream.range(0, atEnd.size())
            .mapToObj(k -> new Both(atEnd.get(k), atEarly.get(k)))
            .sorted(Comparator.comparingDouble(both -> -both.late.mean().value()))
            .toList();
  }

  /** Returns the race. */
  public RaceResult result() {
    return result;
  }

  /** Returns the label of the mutation that all runs had. */
  public String mutation() {
    return result.race().operators().get(0).label();
  }

  /** Lets later steps pick crossovers by their effect, on any landscape or on a given one. */
  public static void offer(
      PlanContext context,
      List<Configured<CrossoverOperator>> crossovers,
      List<Configured<Landscape>> landscapes) {
    List<String> effects = Arrays.stream(Effect.values()).map(Effect::label).toList();
    List<String> labels = landscapes.stream().map(Configured::label).toList();
    context.offer(
        TABLE, crossovers, Map.of("effect", effects, "early_effect", effects, "landscape", labels));
  }

  /** Says which crossovers beat mutation alone, and which lose to it. */
  public String sentence() {
    String opening =
        "On %s, against the mutation %s alone, after %s"
            .formatted(result.landscape(), mutation(), Prose.count(end, "generation"));
    if (result.ranking().best().runs() == 1) {
      return opening + ": one run is too few to show whether a crossover helps.";
    }
    List<String> onlyEarly =
        names(both -> both.early.effect() == Effect.HELPS && both.late.effect() != Effect.HELPS);
    return opening
        + (with(Effect.HELPS).isEmpty()
            ? ": no crossover is shown to do better"
            : clause(": ", with(Effect.HELPS), "better"))
        + clause("; ", with(Effect.HURTS), "worse")
        + "."
        + (onlyEarly.isEmpty()
            ? ""
            : " At generation %s, %s still led mutation alone, but that lead is not clear at the end."
                .formatted(Prose.count(early), Prose.list(onlyEarly)));
  }

  /** Gives the means behind the {@link #sentence}. */
  public String inNumbers() {
    Gain greatest = gains.get(0).late;
    Schedule schedule = result.race().schedule();
    return "Over %s of the search %s with a population of %s, mutation alone reaches %s on average, and the crossover with the best mean, %s, reaches %s."
        .formatted(
            Prose.count(result.ranking().best().runs(), "run"),
            schedule.search().label(),
            schedule.population(),
            Prose.mean(greatest.reachedAlone()),
            greatest.crossover(),
            Prose.mean(greatest.reached()));
  }

  private static String clause(String joint, List<String> names, String how) {
    return names.isEmpty()
        ? ""
        : joint + Prose.list(names) + (names.size() == 1 ? " does " : " do ") + how;
  }

  private List<String> with(Effect effect) {
    return names(both -> both.late.effect() == effect);
  }

  private List<String> names(Predicate<Both> test) {
    return gains.stream().filter(test).map(both -> both.late.crossover()).toList();
  }

  /** Draws the gains at the end, and the race. */
  public List<Figure> figures(FigureNames names) {
    return Stream.concat(
            Stream.of(figure(names)), RaceFigures.of(CrossoverRace.inWords(result), names).stream())
        .toList();
  }

  private Figure figure(FigureNames names) {
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.BARS,
                names.next("gains", result.landscape()),
                "Gain over mutation alone on " + result.landscape())
            .caption(
                "How much better the best solution is after %s. Below 0 it is worse. Whiskers are 95%% intervals."
                    .formatted(Prose.count(end, "generation")))
            .axes("crossover", "mean gain");
    for (Both both : gains) {
      Interval gain = both.late.mean();
      figure.add(gain.around(Mark.bar("", both.late.crossover(), gain.value())));
    }
    return figure.build();
  }

  /** Adds the table of one or more races, and the note on how to read them. */
  public static void addTo(Findings.Builder findings, List<Benefits> all) {
    Table.Builder table =
        Headings.table(
                TABLE,
                "Crossovers against mutation alone",
                "landscape",
                "crossover",
                "effect",
                "generation",
                "gain",
                "gain_low",
                "gain_high",
                "p_holm",
                "early_effect",
                "early_generation",
                "early_gain",
                "mutation",
                "mean",
                "mean_alone")
            .caption(
                "The gain is how much better the mean is than that of mutation alone, with a 95%"
                    + " interval. A crossover helps or hurts if that exceeds 3 standard errors, and a"
                    + " paired t-test with Holm's correction gives p below 0.05.");
    for (Benefits one : all) {
      for (Both both : one.gains) {
        Gain late = both.late;
        table.row(
            Rows.of(
                one.result.landscape(),
                late.crossover(),
                late.effect().label(),
                one.end,
                late.mean(),
                Rows.cell(late.p()),
                both.early.effect().label(),
                one.early,
                Rows.cell(both.early.mean().value()),
                one.mutation(),
                late.reached(),
                late.reachedAlone()));
        if (late.effect() == Effect.HELPS) {
          table.mark();
        }
      }
    }
    findings
        .table(table.build())
        .note(
            "Crossovers are compared with mutation alone, which the tables call none, after equally"
                + " many generations. Crossed children are evaluated too, so a crossover spends more"
                + " evaluations on a generation.");
  }
}
