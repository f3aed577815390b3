package io.permscape.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MoveTest {
  private static final int SIZE = 7;
  private final Permutation parent = Permutation.of(3, 6, 0, 2, 5, 1, 4);
  private final Move move = new Move(SIZE);

  @Test
  void everyDescriptionMeansItsEditAndKeepsItsKind() {
    for (int code = 0; code < 8 * 8 * 8 * 8; code++) {
      int a = code % 8;
      int b = code / 8 % 8;
      int c = code / 64 % 8;
      int d = code / 512;
      if (a < SIZE && b < SIZE && code < 64) {
        move.swap(a, b);
        assertSameAs(p -> p.swap(a, b));
        move.insert(a, b);
        assertSameAs(p -> p.insert(a, b));
        move.reverse(Math.min(a, b), Math.max(a, b) + 1);
        assertSameAs(p -> p.reverse(Math.min(a, b), Math.max(a, b) + 1));
      }
      if (a < b && b <= c && c < d) {
        move.exchangeBlocks(a, b, c, d);
        assertSameAs(p -> p.exchangeBlocks(a, b, c, d));
      }
    }
  }

  @Test
  void piecesAreAcceptedJustWhenTheyCoverEachPositionOnceAndAreThenMadeAsListed() {
    int accepted = 0;
    Permutation four = Permutation.of(2, 0, 3, 1);
    Move joined = new Move(4);
    for (int count = 1, codes = 36; count <= 3; count++, codes *= 36) {
      for (int code = 0; code < codes; code++) {
        int[] ends = new int[2 * count];
        for (int k = 0, rest = code; k < ends.length; k++, rest /= 6) {
          ends[k] = rest % 6 - 1;
        }
        int[] positions =
            IntStream.range(0, count).flatMap(k -> run(ends[2 * k], ends[2 * k + 1])).toArray();
        boolean covers =
            Arrays.equals(Arrays.stream(positions).sorted().toArray(), new int[] {0, 1, 2, 3});
        try {
          joined.join(ends, count);
        } catch (IllegalArgumentException e) {
          assertThat(covers).isFalse();
          continue;
        }
        accepted++;
        MutablePermutation child = four.mutableCopy();
        child.make(joined);
        assertThat(child.toArray()).isEqualTo(Arrays.stream(positions).map(four::get).toArray());
        child.revert();
        assertThat(child).isEqualTo(four);
      }
    }
    // By the lengths of the pieces: 4; then 1+3, 2+2 and 3+1; then three ways of 1+1+2.
    assertThat(accepted).isEqualTo(2 + 2 * (2 + 4 + 2) + 6 * 3 * 2);
  }

  @Test
  void aMoveOutsideThePermutationIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> move.swap(0, SIZE));
    assertThatIllegalArgumentException().isThrownBy(() -> move.insert(-1, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> move.reverse(2, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Permutation.identity(3).mutableCopy().make(move));
  }

  private void assertSameAs(Consumer<MutablePermutation> edit) {
    MutablePermutation expected = parent.mutableCopy();
    edit.accept(expected);
    MutablePermutation made = parent.mutableCopy();
    made.make(move);
    assertThat(made).isEqualTo(expected);
    assertThat(made.edit().kind()).isEqualTo(expected.edit().kind());
    assertThat(
            IntStream.range(0, move.pieces())
                .flatMap(k -> run(move.first(k), move.last(k)))
                .map(parent::get)
                .toArray())
        .isEqualTo(expected.toArray());
  }

  private static IntStream run(int first, int last) {
    return IntStream.rangeClosed(0, Math.abs(last - first))
        .map(i -> first + i * Integer.signum(last - first));
  }
}
