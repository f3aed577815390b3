package io.permscape.text;

import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off what stands around each permutation of a list and is no column: "7:" or "[ ], 41". */
final class ListWrapping {
  private static final Pattern OTHER_PREFLIB = Pattern.compile("(?m)^# DATA TYPE: (soi|to[ci])\\b");
  private static final Pattern AFTER_COLON =
      Pattern.compile("(?:\\d++:|[^:,;\t]{1,60}+:\\h)(\\h*+[^:,; ]++[,; ][^:]++)");
  private static final Pattern IN_BRACKETS =
      Pattern.compile("[^\\[\\]]*+\\[++([^\\[\\], ]++[, ][^\\[\\]]++)]++[^\\[\\]]*+");
  private static final int SAMPLE_LINES = 30;

  private ListWrapping() {}

  /** Returns the lines without it, and adds to the account of what was read. */
  static List<LabelLine> removed(List<LabelLine> lines, Map<String, String> account) {
    TextFile file = lines.get(0).file();
    Matcher other = OTHER_PREFLIB.matcher(file.text());
    if (other.find()) {
      throw file.mistake(
          1,
          "this PrefLib file is of the type %s, with ties or incomplete orders; only complete strict orders (soc) are permutations"
              .formatted(other.group(1)));
    }
    int names = namesInOldPrefLib(lines);
    if (names > 0) {
      account.put("format", "PrefLib");
      account.put("columns ignored", "the number of voters, so each order counts once");
      account.put(
          "rows left out",
          "lines %s to %s (the names and the totals)"
              .formatted(lines.get(0).number(), lines.get(names + 1).number()));
      return lines.stream()
          .skip(names + 2L)
          .map(line -> line.with(line.text().substring(line.text().indexOf(',') + 1)))
          .toList();
    }
    // The sushi data has the size and 1 above its orders, and 0 and the size before each.
    String start = "0 " + lines.get(0).text().replaceFirst(" 1$", " ");
    if (start.matches("0 \\d++ ") && lines.size() > 1 && lines.get(1).text().startsWith(start)) {
      account.put("columns ignored", "column 1, column 2");
      account.put("rows left out", "line %s (the size)".formatted(lines.get(0).number()));
      return lines.stream()
          .skip(1)
          .map(line -> line.with(line.text().replaceFirst("^" + start, "")))
          .toList();
    }
    List<LabelLine> sample = lines.subList(0, Math.min(lines.size(), SAMPLE_LINES));
    if (wraps(IN_BRACKETS, '[', sample)
        && unwrapped(IN_BRACKETS, sample).stream()
                .filter(line -> !sample.contains(line))
                .map(LabelLine::text)
                .distinct()
                .count()
            > 1) {
      account.put("text ignored", "what stands outside the brackets");
      return unwrapped(IN_BRACKETS, lines);
    }
    if (wraps(AFTER_COLON, ':', sample)) {
      account.put(
          "text ignored", "what comes before the colon, such as a name or a number of voters");
      return unwrapped(AFTER_COLON, lines);
    }
    return lines;
  }

  /** The old form has the number of items, a line for each, and a line of three totals. */
  private static int namesInOldPrefLib(List<LabelLine> lines) {
    double count = Numerals.parse(lines.get(0).text());
    boolean fits =
        count > 1
            && count + 2 < lines.size()
            && lines.get((int) count + 1).text().matches("\\d++,\\h*+\\d++,\\h*+\\d++")
            && Numerals.countInOrder(
                lines.subList(1, (int) count + 1).stream()
                    .map(line -> line.text().replaceFirst(",.*+", ""))
                    .toList());
    return fits ? (int) count : 0;
  }

  /** The mark must occur in no other way, for then it is part of a label. */
  private static boolean wraps(Pattern wrapping, char mark, List<LabelLine> sample) {
    List<LabelLine> marked =
        sample.stream()
            .filter(line -> line.text().indexOf(mark) >= 0 && !line.text().endsWith(":"))
            .toList();
    return marked.size() > 1
        && marked.stream().allMatch(line -> wrapping.matcher(line.text()).matches());
  }

  private static List<LabelLine> unwrapped(Pattern wrapping, List<LabelLine> lines) {
    return lines.stream()
        .map(
            line -> {
              Matcher inside = wrapping.matcher(line.text());
              return inside.matches() ? line.with(inside.group(1)) : line;
            })
        .toList();
  }
}
