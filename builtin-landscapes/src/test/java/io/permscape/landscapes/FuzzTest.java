package io.permscape.landscapes;

import static io.permscape.landscapes.Loading.FORMATS;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Seeded mutation of the samples. The system property permscape.fuzz.seconds lengthens each test.
 */
class FuzzTest {
  private static final long ROUNDS = 500;
  private static final long EXTRA_NANOS = Long.getLong("permscape.fuzz.seconds", 0) * 1_000_000_000;
  private static final List<String> PIECES =
      List.of(
          "\n",
          " ",
          "\t",
          ",",
          ";",
          "|",
          "\"",
          ":",
          ".",
          "-",
          "#",
          "0",
          "1",
          "2",
          "3",
          "-1",
          "0.5",
          "1,5",
          "1.234",
          "1e308",
          "1e-320",
          "1e15",
          "2000000000",
          "5000",
          "99999999999999999999",
          "NaN",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "'",
          "=",
          "->",
          "\\",
          "Total",
          "from,to",
          "M1",
          "N",
          "x",
          "y",
          "z",
          "lat,lon",
          "sep=;\n",
          "EOF",
          "GEO",
          "EUC_3D",
          "LOWER_ROW",
          "TOUR_SECTION",
          "DIMENSION:",
          "%s",
          "\0",
          "\u00a0",
          "\u2028",
          "\ud83d",
          "\u0130");

  @ParameterizedTest
  @EnumSource
  void aMutatedFileIsReadSoundlyOrRefusedCleanly(Sample sample) {
    Random random = new Random(sample.name().hashCode());
    int read = 0;
    long start = System.nanoTime();
    for (long round = 0; round < ROUNDS || System.nanoTime() - start < EXTRA_NANOS; round++) {
      boolean inSolution = round % 4 == 0;
      String text = inSolution ? sample.text : mutated(sample.text, random);
      Optional<String> solution =
          inSolution ? Optional.of(mutated(sample.solution, random)) : Optional.empty();
      List<Configured<InstanceFormat>> formats =
          round % 4 == 1 ? List.of(FORMATS.get(random.nextInt(FORMATS.size()))) : FORMATS;
      try {
        requireSound(Loading.load(text, Optional.empty(), formats, solution), random);
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage()).as(text).containsPattern("(in|sol):[1-9]\\d*: ");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("on the file\n" + text + "\nwith the solution " + solution, e);
      }
    }
    assertThat(read).isPositive();
  }

  private static void requireSound(Landscape problem, Random random) {
    Permutation parent = Permutation.random(problem.size(), random);
    MutablePermutation child = parent.mutableCopy();
    child.swap(0, 1);
    assertThat(problem.costAfter(child.edit(), problem.cost(parent)))
        .isFinite()
        .isEqualTo(problem.cost(child));
  }

  private static String mutated(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        case 3 -> text.insert(from, (char) random.nextInt(256));
        case 4 -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
        default -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }
}
