package io.permscape.landscapes;

import static java.util.stream.Collectors.joining;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.InstanceFormat.Match;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Finds the one format that explains a file best. */
final class Recognition {
  private static final String NAME_IT = "name its format (--format, or format: in an experiment)";

  private Recognition() {}

  /** Reads a file. A single format is used whatever it thinks of the content. */
  static List<Supplier<Landscape>> read(TextFile file, List<Configured<InstanceFormat>> formats) {
    if (formats.isEmpty()) {
      throw InputException.inParameter(
          "format", "no format is listed; leave format out to try all");
    }
    if (file.text().isBlank()) {
      throw file.mistake(1, "the file is empty");
    }
    Configured<InstanceFormat> format = formats.size() == 1 ? formats.get(0) : best(file, formats);
    return List.copyOf(format.create().read(file));
  }

  private static Configured<InstanceFormat> best(
      TextFile file, List<Configured<InstanceFormat>> formats) {
    Match best = Match.NO;
    List<Configured<InstanceFormat>> tied = new ArrayList<>();
    for (Configured<InstanceFormat> format : formats) {
      Match match = format.create().match(file);
      if (match.compareTo(best) > 0) {
        best = match;
        tied.clear();
      }
      if (match == best) {
        tied.add(format);
      }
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
              .formatted(file, tied.stream().map(f -> complaint(file, f)).collect(joining())));
    }
    throw file.mistake(
        1,
        "the file is ambiguous: its content fits %s; %s".formatted(labels(tied, " and "), NAME_IT));
  }

  private static String complaint(TextFile file, Configured<InstanceFormat> format) {
    String start = "\n  as " + format.label() + ", ";
    try {
      format.create().read(file);
      return start + "it is unusual but can be read; if it is that, " + NAME_IT;
    } catch (InputException e) {
      return start + e.getMessage();
    }
  }

  private static String labels(List<Configured<InstanceFormat>> formats, String separator) {
    return formats.stream().map(Configured::label).collect(joining(separator));
  }
}
