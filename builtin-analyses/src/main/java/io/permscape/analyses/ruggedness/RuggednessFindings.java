package io.permscape.analyses.ruggedness;

import io.permscape.analyses.FigureNames;
import io.permscape.analyses.Headings;
import io.permscape.analyses.Prose;
import io.permscape.analyses.Rows;
import io.permscape.analyses.Subject;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Mark;
import io.permscape.api.Table;
import io.permscape.toolkit.statistics.Interval;
import java.util.ArrayList;
import java.util.List;

/** Puts profiles into sentences, tables and figures. */
final class RuggednessFindings {
  private RuggednessFindings() {}

  static Findings of(List<Subject> subjects, List<Profile> profiles) {
    Findings.Builder findings = Findings.builder();
    FigureNames names = new FigureNames();
    for (Subject subject : subjects) {
      String landscape = subject.label();
      List<Profile> own = profiles.stream().filter(p -> p.landscape().equals(landscape)).toList();
      List<Profile> varying =
          own.stream().filter(p -> !p.isNeutral() && p.get(Measure.R1).isDefined()).toList();
      List<String> neutral =
          own.stream().filter(Profile::isNeutral).map(Profile::operator).toList();
      if (!varying.isEmpty()) {
        findings
            .sentence(extremes(landscape, varying))
            .figure(decay(names.next("autocorrelation", landscape), landscape, varying))
            .figure(information(names.next("information", landscape), landscape, varying));
      }
      if (!neutral.isEmpty()) {
        findings.sentence(
            "%s is flat under %s: no move changed the cost."
                .formatted(landscape, Prose.list(neutral)));
      }
      subject.notes().forEach(findings::note);
    }
    return findings
        .table(overview(profiles))
        .table(intervals(profiles))
        .table(autocorrelations(profiles))
        .build();
  }

  private static String extremes(String landscape, List<Profile> varying) {
    if (varying.size() == 1) {
      return "On %s the walks used %s.".formatted(landscape, describe(varying.get(0)));
    }
    List<Profile> smoothest = Profile.leaders(varying, 1, 1);
    List<Profile> roughest = Profile.leaders(varying, 1, -1);
    String oneMove =
        smoothest.size() == varying.size()
            ? "On %s the walks cannot tell which is smoothest over one move, of %s."
                .formatted(landscape, Prose.list(described(smoothest)))
            : "Over one move, %s is smoothest under %s. It is most rugged under %s."
                .formatted(landscape, level(described(smoothest)), level(described(roughest)));
    int lag = varying.get(0).autocorrelations().size();
    List<Profile> lasting = Profile.leaders(varying, lag, 1);
    // The far end of the curves is worth a word only where it puts one of those behind.
    return smoothest.stream().allMatch(p -> lasting.contains(p) || !p.at(lag).isDefined())
        ? oneMove
        : "%s Over %s moves, costs stay most alike under %s."
            .formatted(
                oneMove,
                lag,
                level(
                    lasting.stream()
                        .map(
                            p ->
                                "%s (correlation %s)"
                                    .formatted(p.operator(), Prose.fixed(p.at(lag).value(), 4)))
                        .toList()));
  }

  private static String level(List<String> leaders) {
    return Prose.list(leaders) + (leaders.size() > 1 ? ", which the walks cannot tell apart" : "");
  }

  private static List<String> described(List<Profile> profiles) {
    return profiles.stream().map(RuggednessFindings::describe).toList();
  }

  private static String describe(Profile profile) {
    Interval length = profile.get(Measure.CORRELATION_LENGTH);
    return "%s (correlation %s%s)"
        .formatted(
            profile.operator(),
            Prose.fixed(profile.get(Measure.R1).value(), 4),
            length.isDefined() ? ", correlation length " + Prose.fixed(length.value(), 1) : "");
  }

  private static Figure decay(String name, String landscape, List<Profile> profiles) {
    Figure.Builder figure =
        Figure.builder(Figure.Kind.LINES, name, "Autocorrelation on " + landscape)
            .axes("lag in moves", "correlation of costs")
            .caption(
                "The slower a curve falls, the smoother the landscape is under that operator. Bands"
                    + " are 95% intervals.");
    for (Profile profile : profiles) {
      figure.add(Mark.point(profile.operator(), 0, 1));
      for (int lag = 1; lag <= profile.autocorrelations().size(); lag++) {
        Interval r = profile.at(lag);
        if (r.isDefined()) {
          figure.add(r.around(Mark.point(profile.operator(), lag, r.value())));
        }
      }
    }
    return figure.build();
  }

  private static Figure information(String name, String landscape, List<Profile> profiles) {
    Figure.Builder figure =
        Figure.builder(Figure.Kind.HEAT_MAP, name, "Neutrality and information on " + landscape)
            .axes("measure", "value")
            .caption(
                "Neutrality is the share of moves that change nothing. Information content grows"
                    + " with the variety of shapes along a walk, density-basin with the variety of"
                    + " its smooth stretches, and partial information with its changes of direction.");
    for (Profile profile : profiles) {
      for (Measure measure :
          List.of(
              Measure.NEUTRALITY,
              Measure.INFORMATION_CONTENT,
              Measure.DENSITY_BASIN,
              Measure.PARTIAL_INFORMATION)) {
        figure.add(
            Mark.cell(
                profile.operator(),
                measure.label().replace('_', ' '),
                profile.get(measure).value()));
      }
    }
    return figure.build();
  }

  private static Table overview(List<Profile> profiles) {
    List<String> columns = new ArrayList<>(List.of("landscape", "operator"));
    List.of(Measure.values()).forEach(measure -> columns.add(measure.label()));
    Table.Builder table =
        Headings.table("ruggedness", "Ruggedness", columns)
            .caption(
                "The nearer to 1 the correlation of the costs before and after one move, the"
                    + " smoother. A smooth operator is not always a good one, as it may reach too"
                    + " little.");
    for (Profile profile : profiles) {
      List<Object> row = new ArrayList<>(List.of(profile.landscape(), profile.operator()));
      List.of(Measure.values()).forEach(measure -> row.add(profile.get(measure).cells().get(0)));
      table.row(row);
    }
    return table.build();
  }

  private static Table intervals(List<Profile> profiles) {
    Table.Builder table =
        Headings.table(
                "intervals",
                "Ruggedness with 95% intervals",
                "landscape",
                "operator",
                "measure",
                "value",
                "low",
                "high")
            .detail();
    for (Profile profile : profiles) {
      for (Measure measure : Measure.values()) {
        table.row(
            Rows.of(
                profile.landscape(), profile.operator(), measure.label(), profile.get(measure)));
      }
    }
    return table.build();
  }

  private static Table autocorrelations(List<Profile> profiles) {
    Table.Builder table =
        Headings.table(
                "autocorrelation",
                "Autocorrelation with 95% intervals",
                "landscape",
                "operator",
                "lag",
                "r",
                "low",
                "high")
            .detail();
    for (Profile profile : profiles) {
      for (int lag = 1; lag <= profile.autocorrelations().size(); lag++) {
        table.row(Rows.of(profile.landscape(), profile.operator(), lag, profile.at(lag)));
      }
    }
    return table.build();
  }
}
