package io.permscape.analyses.localoptima;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Results;
import io.permscape.analyses.Spread;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Cloud;
import io.permscape.analyses.verdicts.Correlation;
import io.permscape.analyses.verdicts.Leaders;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Puts what the climbs found into sentences and figures, a landscape at a time. */
final class LocalOptimaFindings {
  /** A big valley test that has been measured. */
  record Tested(Valley valley, List<Correlation> slopes) {
    ClimbEnds climbEnds() {
      return valley.climbEnds();
    }
  }

  private final Findings.Builder findings = Findings.builder();
  private final FigureNames names = new FigureNames();

  private LocalOptimaFindings() {}

  static Findings of(
      List<Subject> subjects, List<Valley> valleys, Results results, TaskContext context) {
    List<Tested> all = new ArrayList<>();
    for (Valley valley : valleys) {
      all.add(new Tested(valley, valley.slopes(results.of(valley.tasks()), context)));
    }
    LocalOptimaFindings parts = new LocalOptimaFindings();
    for (Subject subject : subjects) {
      double sign = Costs.sign(subject.problem());
      List<Tested> bestFirst =
          all.stream()
              .filter(tested -> tested.climbEnds().landscape().equals(subject.label()))
              .sorted(
                  Comparator.comparingDouble(tested -> sign * tested.climbEnds().cost().value()))
              .toList();
      if (!bestFirst.isEmpty()) {
        parts.addClimbs(subject, bestFirst.stream().map(Tested::climbEnds).toList());
        parts.addValleys(subject, bestFirst);
      }
    }
    List<ClimbEnds> allEnds = valleys.stream().map(Valley::climbEnds).toList();
    return parts
        .findings
        .table(LocalOptimaTables.summary(allEnds))
        .table(LocalOptimaTables.valleys(all))
        .table(LocalOptimaTables.optima(allEnds))
        .build();
  }

  private void addClimbs(Subject subject, List<ClimbEnds> bestFirst) {
    String landscape = subject.label();
    ClimbEnds best = bestFirst.get(0);
    if (bestFirst.stream().allMatch(c -> c.longest() == 0 && c.bestHits() == c.starts())) {
      findings.sentence(
          "%s is flat: every start had the same cost, and no move improved it."
              .formatted(landscape));
    } else {
      findings.sentence(
          "On %s, %s by %s ended at %s, of mean cost %s; %s reached the best, %s.%s"
              .formatted(
                  landscape,
                  Prose.count(best.starts(), "climb"),
                  best.operator(),
                  best.optima().size() == 1
                      ? "one optimum"
                      : Prose.count(best.optima().size()) + " distinct optima",
                  Prose.cost(best.cost().value()),
                  Prose.count(best.bestHits()),
                  Prose.cost(best.bestCost()),
                  bestFirst.size() > 1 ? standing(subject, bestFirst) : ""));
    }
    subject.notes().forEach(findings::note);
    List<String> sampled =
        bestFirst.stream().filter(c -> !c.climbSet().listed()).map(ClimbEnds::operator).toList();
    if (!sampled.isEmpty()) {
      findings.note(
          "On %s only a sample of the moves of %s was tried, so those optima are probable, not proven."
              .formatted(landscape, Prose.list(sampled)));
    }
    boolean maximised = subject.problem().maximised();
    Figure.Builder costs =
        Figure.builder(
                Figure.Kind.BOXES,
                names.next("costs", landscape),
                "Cost of the local optima on " + landscape)
            .axes("operator", Cloud.costTitle(maximised))
            .caption("Where the climbs end. " + Spread.CAPTION);
    Figure.Builder lengths =
        Figure.builder(
                Figure.Kind.BARS,
                names.next("lengths", landscape),
                "Length of the climbs on " + landscape)
            .axes("operator", "mean improving moves")
            .caption(
                "The improving moves in a climb, with a 95% interval. Short climbs to poor"
                    + " optima mean many small basins.");
    for (ClimbEnds ends : bestFirst) {
      Spread.add(
          costs, ends.operator(), ends.costs().stream().flatMapToDouble(Arrays::stream).toArray());
      lengths.add(ends.steps().around(Mark.bar("", ends.operator(), ends.steps().value())));
    }
    subject.bestKnown().ifPresent(line -> costs.line(line.label(), line.intercept(), 0));
    findings.figure(costs.build()).figure(lengths.build());
  }

  private static String standing(Subject subject, List<ClimbEnds> bestFirst) {
    double sign = Costs.sign(subject.problem());
    List<String> leaders =
        Leaders.of(
                bestFirst,
                climbEnds -> -sign * climbEnds.cost().value(),
                climbEnds ->
                    climbEnds.costs().stream()
                        .flatMapToDouble(Arrays::stream)
                        .map(cost -> -sign * cost)
                        .toArray())
            .stream()
            .map(ClimbEnds::operator)
            .toList();
    return leaders.size() == 1
        ? " It climbs significantly better than any other operator."
        : " No operator is clearly best: these climbs cannot tell %s apart."
            .formatted(Prose.list(leaders));
  }

  private void addValleys(Subject subject, List<Tested> bestFirst) {
    List<String> tooSlow = bestFirst.get(0).valley().tooSlow();
    if (!tooSlow.isEmpty()) {
      findings.note(
          "The big valley test on %s leaves out these metrics, which are too slow at size %s: %s."
              .formatted(subject.label(), subject.size(), Prose.list(tooSlow)));
    }
    for (Tested tested : bestFirst) {
      List<Correlation> steepest = Correlation.leaders(tested.slopes());
      if (!steepest.isEmpty()) {
        findings
            .sentence(verdict(tested, steepest))
            .figure(cloud(subject, tested.climbEnds(), steepest.get(0)))
            .figure(heatMap(subject.label(), bestFirst));
        return;
      }
    }
  }

  private static String verdict(Tested tested, List<Correlation> steepest) {
    Interval r = steepest.get(0).interval();
    String optima =
        "The optima of %s on %s"
            .formatted(tested.climbEnds().operator(), tested.climbEnds().landscape());
    if (!steepest.get(0).isClearlyPositive(tested.slopes().size())) {
      return "%s show no clear big valley: the highest correlation is %s, which chance could give among %s optima."
          .formatted(
              optima, Prose.fixed(r.value(), 2), Prose.count(tested.valley().tested().size()));
    }
    List<String> level = steepest.stream().skip(1).map(Correlation::metric).toList();
    return "%s form a big valley: under %s, the better ones are nearer to the best, with correlation %s (%s to %s).%s"
        .formatted(
            optima,
            steepest.get(0).metric(),
            Prose.fixed(r.value(), 2),
            Prose.fixed(r.low(), 2),
            Prose.fixed(r.high(), 2),
            level.isEmpty()
                ? ""
                : " It is not significantly lower under " + Prose.list(level) + ".");
  }

  private Figure cloud(Subject subject, ClimbEnds climbEnds, Correlation slope) {
    Figure.Builder figure =
        Cloud.figure(
            names.next("cost-distance", subject.label()),
            "Local optima of %s on %s".formatted(climbEnds.operator(), subject.label()),
            slope.metric(),
            subject.problem().maximised(),
            "a local optimum, at its distance from the best one found",
            "a big valley, in which it pays to search near good optima");
    return Cloud.filled(figure, slope, subject.problem().maximised()).build();
  }

  private Figure heatMap(String landscape, List<Tested> tests) {
    Figure.Builder figure =
        Figure.builder(
                Figure.Kind.HEAT_MAP,
                names.next("big-valley", landscape),
                "Big valley test on " + landscape)
            .axes("metric", "correlation")
            .caption(
                "The correlation of a local optimum's cost with its distance from the best. Near 1,"
                    + " the good optima cluster under that metric.");
    for (Tested tested : tests) {
      for (Correlation slope : tested.slopes()) {
        if (slope.interval().isDefined()) {
          figure.add(
              Mark.cell(tested.climbEnds().operator(), slope.metric(), slope.interval().value()));
        }
      }
    }
    return figure.build();
  }
}
