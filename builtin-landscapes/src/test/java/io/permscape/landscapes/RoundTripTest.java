package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.hinted;
import static io.permscape.landscapes.Loading.load;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The system property permscape.roundtrip.files lengthens the test. */
class RoundTripTest {
  private static final int FILES = Integer.getInteger("permscape.roundtrip.files", 3000);
  private static final Pattern FLAG =
      Pattern.compile(
          "--(?:header|coordinates|symmetric|decimal|format) [a-z-]+|--columns \\w+=\\d\\S*\\d");

  private enum Outcome {
    SAME,
    SAME_WITH_THE_NOTES_FLAG,
    REFUSED,
    DIFFERENT
  }

  @Test
  void aRandomFileReadsBackOrIsRefusedAndIsNeverDifferentInSilence() {
    Map<String, Map<Outcome, Integer>> byForm = new TreeMap<>();
    List<String> different = new ArrayList<>();
    for (int seed = 0; seed < FILES; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      RandomFile file = RandomFile.draw(random);
      Outcome outcome = outcome(file, random);
      byForm.computeIfAbsent(file.form(), form -> new TreeMap<>()).merge(outcome, 1, Integer::sum);
      if (outcome == Outcome.DIFFERENT) {
        different.add(
            file.form()
                + "\n"
                + file.text()
                + "\n"
                + load(file.text()).whatWasRead()
                + load(file.text()).notes());
      }
    }
    assertThat(different).isEmpty();
    // Refusing everything would pass the check above.
    assertThat(byForm)
        .allSatisfy(
            (form, counts) ->
                assertThat(4 * counts.getOrDefault(Outcome.REFUSED, 0))
                    .as("%s: %s", form, counts)
                    .isLessThan(counts.values().stream().mapToInt(count -> count).sum()));
  }

  private static Outcome outcome(RandomFile file, Random random) {
    Landscape read;
    try {
      read = load(file.text());
    } catch (InputException e) {
      return Outcome.REFUSED;
    }
    return hasSameCosts(read, file, random)
        ? Outcome.SAME
        : settles(read, file, "", random) ? Outcome.SAME_WITH_THE_NOTES_FLAG : Outcome.DIFFERENT;
  }

  /** A note counts only if a flag that it names leads to the right costs. */
  private static boolean settles(Landscape read, RandomFile file, String flags, Random random) {
    return FLAG.matcher(String.join(" ", read.notes()))
        .results()
        .map(MatchResult::group)
        .filter(flag -> !flags.contains(flag))
        .anyMatch(
            flag -> {
              try {
                Landscape again = hinted(file.text(), Optional.empty(), flags + " " + flag);
                return hasSameCosts(again, file, random)
                    || settles(again, file, flags + " " + flag, random);
              } catch (InputException e) {
                return false;
              }
            });
  }

  private static boolean hasSameCosts(Landscape read, RandomFile file, Random random) {
    return read.size() == file.size()
        && Stream.generate(() -> Permutation.random(file.size(), random))
            .limit(10)
            .allMatch(
                p -> {
                  double cost =
                      file.cost().applyAsDouble(IntStream.range(0, p.size()).map(p::get).toArray());
                  return Math.abs(read.cost(p) - cost) <= 1e-7 * cost + 1e-9;
                });
  }
}
