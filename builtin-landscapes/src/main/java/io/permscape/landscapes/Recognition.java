package io.permscape.landscapes;

import static java.util.stream.Collectors.joining;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.InstanceFormat.Match;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.formats.OtherProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Finds the one format that explains a file best. */
final class Recognition {
  private static final String NAME_IT = "name its format (--format, or format: in an experiment)";

  /**
   * The built-in formats that came after release 1.0. They get only the files that no other format
   * claims, so a plugin that was written to read such files goes on reading them.
   */
  private static final Set<String> LATER = Set.of("cvrp", "tsptw", "sop", "job-shop", "wtsds");

  /**
   * The instances in a file.
   *
   * @param unheeded the hints that the format does not take
   */
  record Contents(String format, List<String> unheeded, List<Supplier<Landscape>> instances) {}

  private Recognition() {}

  /** Reads a file. A single format is used whatever it thinks of the content. */
  static Contents read(
      TextFile file, List<Configured<InstanceFormat>> formats, Map<String, String> hints) {
    if (formats.isEmpty()) {
      throw InputException.inParameter(
          "format", "no format is listed; leave format out to try all");
    }
    if (file.text().isBlank()) {
      throw file.mistake(1, "the file is empty");
    }
    Configured<InstanceFormat> format =
        formats.size() == 1 ? formats.get(0) : best(file, formats, hints);
    InstanceFormat plain = format.create();
    List<String> unheeded =
        hints.entrySet().stream()
            .filter(hint -> plain.withHints(Map.ofEntries(hint)).equals(plain))
            .map(Map.Entry::getKey)
            .toList();
    return new Contents(format.label(), unheeded, List.copyOf(plain.withHints(hints).read(file)));
  }

  private static Configured<InstanceFormat> best(
      TextFile file, List<Configured<InstanceFormat>> formats, Map<String, String> hints) {
    Match best = Match.NO;
    List<Configured<InstanceFormat>> tied = new ArrayList<>();
    for (boolean later : new boolean[] {false, true}) {
      if (best.compareTo(Match.POSSIBLE) >= 0) {
        break;
      }
      for (Configured<InstanceFormat> format : formats) {
        if (isLater(format, formats) != later) {
          continue;
        }
        Match match = format.create().withHints(hints).match(file);
        if (match.compareTo(best) > 0) {
          best = match;
          tied.clear();
        }
        if (match == best) {
          tied.add(format);
        }
      }
    }
    Optional<String> other =
        best.compareTo(Match.DAMAGED) <= 0 ? OtherProblems.in(file) : Optional.empty();
    if (other.isPresent()) {
      throw file.mistake(
          1,
          "the file holds %s, which is not supported; a plugin can add a format for it. If it holds something else, %s"
              .formatted(other.get(), NAME_IT));
    }
    if (best == Match.NO) {
      throw file.mistake(
          1,
          "the content fits none of the formats %s; to learn what is wrong with it, %s"
              .formatted(labels(tied, ", "), NAME_IT));
    }
    if (tied.size() == 1) {
      return tied.get(0);
    }
    if (best == Match.DAMAGED) {
      throw new InputException(
          "%s is damaged, or is of another format:%s"
              .formatted(
                  file, tied.stream().map(f -> complaint(file, f, hints)).collect(joining())));
    }
    throw file.mistake(
        1,
        "the file is ambiguous: its content fits %s; %s".formatted(labels(tied, " and "), NAME_IT));
  }

  /** Where a plugin has such a name, the built-in format has a prefix. */
  private static boolean isLater(
      Configured<InstanceFormat> format, List<Configured<InstanceFormat>> all) {
    String prefixed = "builtin:" + format.label();
    return format.label().startsWith("builtin:")
        || (LATER.contains(format.label())
            && all.stream().noneMatch(one -> one.label().equals(prefixed)));
  }

  private static String complaint(
      TextFile file, Configured<InstanceFormat> format, Map<String, String> hints) {
    String start = "\n  as " + format.label() + ", ";
    try {
      format.create().withHints(hints).read(file);
      return start + "it is unusual but can be read; if it is that, " + NAME_IT;
    } catch (InputException e) {
      return start + e.getMessage();
    }
  }

  private static String labels(List<Configured<InstanceFormat>> formats, String separator) {
    return formats.stream().map(Configured::label).collect(joining(separator));
  }
}
