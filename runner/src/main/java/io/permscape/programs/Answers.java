package io.permscape.programs;

import io.permscape.api.Permutation;
import io.permscape.text.Names;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads what a program answers. */
final class Answers {
  private static final Pattern ESCAPE = Pattern.compile("\\\\([n\\\\])");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Answers() {}

  /** Returns what follows "ok". */
  static String content(String line) {
    if (line.startsWith("ok ") || line.equals("ok")) {
      return line.substring(2).strip();
    }
    throw unexpected(line, "\"ok\" and its answer");
  }

  /** Returns the failure for a line that reports an error, or that has no place in the protocol. */
  static ProgramFailure unexpected(String line, String expected) {
    if (line.startsWith("error ")) {
      String text =
          ESCAPE
              .matcher(line.substring(6))
              .replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "\\\\");
      return new ProgramFailure("failed", (text.contains("\n") ? ":\n" : ": ") + text);
    }
    return new ProgramFailure(
        "wrote %s in place of %s".formatted(Names.quoted(line), expected),
        "; standard output is for the protocol (docs/programs.md), and all else belongs on standard error");
  }

  /**
   * Reads a number. Those that are not finite are left to the guards, in any language's spelling.
   */
  static double number(String answer, Request request) {
    try {
      return Double.parseDouble(answer);
    } catch (NumberFormatException e) {
      return switch (answer.toLowerCase(Locale.ROOT)) {
        case "nan", "-nan" -> Double.NaN;
        case "inf" -> Double.POSITIVE_INFINITY;
        case "-inf" -> Double.NEGATIVE_INFINITY;
        default ->
            throw new ProgramFailure("returned " + Names.quoted(answer), ", which is not a number")
                .when(request.occasion());
      };
    }
  }

  /** Reads a permutation of the size of the request's. */
  static Permutation permutation(String answer, Request request) {
    int size = request.arguments().get(0).size();
    String fault;
    try {
      int[] elements = SPACES.splitAsStream(answer).mapToInt(Integer::parseInt).toArray();
      if (elements.length == size) {
        return Permutation.of(elements);
      }
      fault = "it has " + elements.length + " elements";
    } catch (NumberFormatException e) {
      fault = "not all are whole numbers";
    } catch (IllegalArgumentException e) {
      fault = "a number is repeated or out of range";
    }
    String shown = answer.length() > 1000 ? answer.substring(0, 1000) + " ..." : answer;
    throw new ProgramFailure(
            "gave [" + String.join(", ", SPACES.split(shown, -1)) + "]",
            ", which is not a permutation: %s; keep each of 0 to %s exactly once"
                .formatted(fault, size - 1))
        .when(request.occasion());
  }
}
