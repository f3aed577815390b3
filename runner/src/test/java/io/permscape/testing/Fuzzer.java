package io.permscape.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.permscape.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Feeds a reader seeded mutations of valid files. It may accept each or refuse it with an {@link
 * InputException}; anything else fails the test. {@code -Dpermscape.fuzz.seconds=60} lengthens each
 * use.
 */
public final class Fuzzer {
  /** What is being fuzzed. */
  public interface Reader {
    void read(byte[] content) throws Exception;
  }

  private static final Pattern WORD = Pattern.compile("[\\w.-]+");
  private static final List<String> AWKWARD =
      List.of(
          "",
          "0",
          "1",
          "2",
          "-1",
          "0.5",
          "1,5",
          "1e5",
          "1e999",
          "1e-999",
          "1e999999999",
          "NaN",
          ".inf",
          "2147483647",
          "2147483648",
          "9223372036854775808",
          "null",
          "~",
          "true",
          "all",
          "[]",
          "{}",
          "[[]]",
          "[1, 2]",
          "{a: 1}",
          "\"\"",
          "\"",
          "'",
          "[",
          "]",
          "{",
          "}",
          ":",
          ": ",
          ",",
          ";",
          "#",
          "- ",
          "? ",
          "&a ",
          "*a",
          "<<: ",
          "!!str ",
          "---\n",
          "\n",
          "\r",
          "\t",
          " ",
          "\0",
          "\\",
          "%s",
          "../x",
          "é",
          "İ",
          "٣",
          "😀",
          "\uFEFF",
          "\u00a0",
          "\u2028");

  private Fuzzer() {}

  /** Reads at least this many mutants, of which some must be accepted. */
  public static void run(int rounds, List<byte[]> samples, Reader reader) {
    samples.forEach(sample -> assertThatCode(() -> reader.read(sample)).doesNotThrowAnyException());
    long seconds = Long.getLong("permscape.fuzz.seconds", 0);
    long start = System.nanoTime();
    Random random = new Random(8);
    int accepted = 0;
    int round = 0;
    for (; round < rounds || (System.nanoTime() - start) / 1e9 < seconds; round++) {
      String text = new String(pick(samples, random), ISO_8859_1);
      do {
        text = mutate(text, random);
      } while (random.nextBoolean());
      byte[] mutant = text.getBytes(ISO_8859_1);
      try {
        reader.read(mutant);
        accepted++;
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception", "java.lang");
      } catch (Exception | AssertionError | VirtualMachineError e) {
        throw new AssertionError(
            "mutant " + round + ", in Base64: " + Base64.getEncoder().encodeToString(mutant), e);
      }
    }
    assertThat(accepted).as("mutants accepted").isPositive();
    if (seconds > 0) {
      System.out.println(round + " mutants, " + accepted + " accepted");
    }
  }

  private static String mutate(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + 1 + random.nextInt(12));
    String head = text.substring(0, from);
    String awkward = new String(pick(AWKWARD, random).getBytes(UTF_8), ISO_8859_1);
    return switch (random.nextInt(10)) {
      case 0 -> head;
      case 1 -> head + text.substring(to);
      case 2 ->
          head + text.substring(from, to).repeat(1 << random.nextInt(9)) + text.substring(from);
      case 3 -> head + (char) random.nextInt(256) + text.substring(Math.min(from + 1, to));
      case 4 -> head + awkward + text.substring(from);
      case 5 -> rearrangeLines(text, random);
      default -> replaceWord(text, awkward, random);
    };
  }

  private static String rearrangeLines(String text, Random random) {
    List<String> lines = new ArrayList<>(Arrays.asList(text.split("\n", -1)));
    int line = random.nextInt(lines.size());
    switch (random.nextInt(3)) {
      case 0 -> lines.remove(line);
      case 1 -> lines.add(line, pick(lines, random));
      default -> Collections.swap(lines, line, random.nextInt(lines.size()));
    }
    return String.join("\n", lines);
  }

  private static String replaceWord(String text, String awkward, Random random) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    if (words.isEmpty()) {
      return text + awkward;
    }
    MatchResult word = pick(words, random);
    return text.substring(0, word.start())
        + (random.nextInt(3) == 0 ? pick(words, random).group() : awkward)
        + text.substring(word.end());
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
