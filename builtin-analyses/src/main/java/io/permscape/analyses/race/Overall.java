package io.permscape.analyses.race;

import io.permscape.analyses.Gallery;
import io.permscape.analyses.Headings;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Rows;
import io.permscape.analyses.race.Ranking.Standing;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Significance;
import io.permscape.toolkit.statistics.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One answer for several landscapes, from the ranks that the operators took on each. */
public final class Overall {
  /** An operator, with its rank on each landscape. */
  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
  private record Entry(String operator, double[] ranks, long wins, long recommended) {
    double meanRank() {
      return Values.mean(ranks);
    }
  }

  private final String entrant;
  private final int landscapes;
  private final List<Entry> entries;
  private final double friedman;

  /** For each entry but the first, Holm's p-value of a sign test against the first. */
  private final double[] doubts;

  private Overall(String entrant, List<Ranking> rankings, List<String> operators) {
    this.entrant = entrant;
    landscapes = rankings.size();
    List<List<Standing>> fields =
        rankings.stream()
            .map(r -> r.standings().stream().filter(s -> operators.contains(s.operator())).toList())
            .toList();
    entries =
        operators.stream()
            .map(operator -> entry(operator, fields))
            .sorted(Comparator.comparingDouble(Entry::meanRank))
            .toList();
    friedman =
        Significance.friedman(
            IntStream.range(0, landscapes)
                .mapToObj(k -> entries.stream().mapToDouble(entry -> entry.ranks[k]).toArray())
                .toList());
    doubts = Significance.holm(entries.stream().skip(1).mapToDouble(this::signTest).toArray());
  }

  /** Adds the answer, if there are several races. Operators that missed a race are left out. */
  public static void addTo(Findings.Builder findings, List<RaceResult> results) {
    if (results.size() < 2) {
      return;
    }
    List<Ranking> rankings = results.stream().map(RaceResult::ranking).toList();
    Map<String, Integer> starts = new LinkedHashMap<>();
    results.forEach(
        result ->
            result.curves().forEach(curve -> starts.merge(curve.operator(), 1, Integer::sum)));
    Map<Boolean, List<String>> ranInAll =
        starts.keySet().stream()
            .collect(
                Collectors.partitioningBy(
                    operator -> starts.getOrDefault(operator, 0) == results.size()));
    List<String> absent = ranInAll.getOrDefault(false, List.of());
    if (!absent.isEmpty()) {
      findings.note(
          "The answer for all landscapes leaves out %s, which could not run on some."
              .formatted(Prose.list(absent)));
    }
    Overall overall =
        new Overall(
            results.get(0).race().entrant(), rankings, ranInAll.getOrDefault(true, List.of()));
    findings.table(overall.table());
    if (overall.entries.size() > 1) {
      findings.sentence(overall.sentence());
      // Where the ranks may be chance, their bars would suggest an order.
      findings.figure(
          overall.friedman < Significance.LEVEL
              ? overall.figure()
              : Gallery.folded(overall.figure(), "Mean ranks over all landscapes"));
    }
  }

  private static Entry entry(String operator, List<List<Standing>> fields) {
    double[] ranks = new double[fields.size()];
    long wins = 0;
    long recommended = 0;
    for (int k = 0; k < ranks.length; k++) {
      List<Standing> field = fields.get(k);
      Standing own =
          field.stream().filter(s -> s.operator().equals(operator)).findFirst().orElseThrow();
      long ahead = field.stream().filter(other -> other.gap() < own.gap()).count();
      long tied = field.stream().filter(other -> other.gap() == own.gap()).count();
      ranks[k] = ahead + (tied + 1) / 2.0;
      wins += ahead == 0 ? 1 : 0;
      recommended += own.verdict() == Verdict.RECOMMENDED ? 1 : 0;
    }
    return new Entry(operator, ranks, wins, recommended);
  }

  private double signTest(Entry entry) {
    double[] behind = new double[landscapes];
    Arrays.setAll(behind, k -> entry.ranks[k] - entries.get(0).ranks[k]);
    return Significance.signs(behind);
  }

  private String sentence() {
    Entry first = entries.get(0);
    Entry second = entries.get(1);
    String figures =
        " Among %s, the mean rank of %s is %s (best on %s, recommended on %s), and that of %s is %s."
            .formatted(
                Prose.count(entries.size(), entrant),
                first.operator,
                Prose.fixed(first.meanRank(), 1),
                first.wins,
                first.recommended,
                second.operator,
                Prose.fixed(second.meanRank(), 1));
    String over =
        landscapes == 2
            ? "Over both landscapes"
            : "Over all " + Prose.count(landscapes, "landscape");
    String test =
        "(Friedman test, p "
            + (friedman < 0.001 ? "< 0.001" : "= " + Prose.fixed(friedman, 3))
            + ").";
    if (!(friedman < Significance.LEVEL)) {
      return over
          + " no "
          + entrant
          + " is shown to be best: the ranks may be chance "
          + test
          + figures;
    }
    List<String> level =
        IntStream.range(0, entries.size())
            .filter(place -> place == 0 || doubts[place - 1] >= Significance.LEVEL)
            .mapToObj(place -> entries.get(place).operator)
            .toList();
    String differ = over + " the " + entrant + "s differ " + test + figures;
    if (level.size() == 1) {
      return differ + " Use " + first.operator + ": its lead is significant.";
    }
    return differ
        + " The lead of %s over %s is not significant with so few landscapes."
            .formatted(
                first.operator,
                level.size() > 4
                    ? level.size() - 1 + " others"
                    : Prose.list(level.subList(1, level.size())));
  }

  private Table table() {
    Table.Builder table =
        Headings.table(
                "overall",
                "The " + entrant + "s over all landscapes",
                entrant,
                "mean_rank",
                "wins",
                "recommended",
                "p_holm",
                "p_friedman")
            .caption(
                "Rank 1 is the best mean on a landscape. Operators that tie share their ranks, and"
                    + " each has the win. The corrected p-value is of a sign test against the first, by"
                    + " Holm's method. The last column is Friedman's test of whether they differ at all.");
    for (int place = 0; place < entries.size(); place++) {
      Entry entry = entries.get(place);
      table.row(
          entry.operator,
          entry.meanRank(),
          entry.wins,
          entry.recommended,
          place == 0 ? "" : doubts[place - 1],
          Rows.cell(friedman));
    }
    return table.build();
  }

  private Figure figure() {
    Figure.Builder figure =
        Figure.builder(Figure.Kind.BARS, "overall", "Mean rank over all landscapes")
            .caption("Shorter is better. Whiskers are 95% intervals.")
            .axes(entrant, "mean rank");
    for (Entry entry : entries) {
      Interval rank = Interval.ofMean(entry.ranks).clamped(1, entries.size());
      figure.add(rank.around(Mark.bar("", entry.operator, rank.value())));
    }
    return figure.build();
  }
}
