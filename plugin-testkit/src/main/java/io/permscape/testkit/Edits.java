package io.permscape.testkit;

import io.permscape.api.Edit;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Makes edits of every kind, leaning to the ends and to neighbours, where fast paths go wrong. */
final class Edits {
  private static final List<Edit.Kind> KINDS = List.of(Edit.Kind.values());

  private Edits() {}

  static void makeAny(MutablePermutation p, RandomGenerator random) {
    make(KINDS.get(random.nextInt(KINDS.size())), p, random);
  }

  static void make(Edit.Kind kind, MutablePermutation p, RandomGenerator random) {
    if (p.size() < 2) {
      return;
    }
    int from = leaning(0, p.size() - 2, random);
    int to = leaning(from + 2, p.size(), random);
    switch (kind) {
      case NONE -> {}
      case SWAP -> p.swap(from, to - 1);
      case REVERSAL -> p.reverse(from, to);
      case BLOCKS -> {
        int firstEnd = leaning(from + 1, to - 1, random);
        p.exchangeBlocks(from, firstEnd, leaning(firstEnd, to - 1, random), to);
      }
      case POSITIONS -> {
        int[] positions = Permutation.random(to - from, random).toArray();
        Arrays.setAll(positions, k -> from + positions[k]);
        int count = leaning(2, positions.length, random);
        p.rearrange(positions, Permutation.random(count, random));
      }
      case RANGE -> {
        if (random.nextBoolean()) {
          p.shuffle(from, to, random);
        } else {
          p.swap(from, to - 1);
          make(Edit.Kind.BLOCKS, p, random);
        }
      }
    }
  }

  static String describe(Edit edit) {
    String shape =
        switch (edit.kind()) {
          case NONE -> "";
          case BLOCKS ->
              " [%s, %s) and [%s, %s)"
                  .formatted(edit.from(), edit.firstEnd(), edit.secondStart(), edit.to());
          case POSITIONS ->
              " " + IntStream.range(0, edit.positionCount()).mapToObj(edit::position).toList();
          case SWAP, REVERSAL, RANGE -> " [%s, %s)".formatted(edit.from(), edit.to());
        };
    return "the edit %s%s from %s to %s".formatted(edit.kind(), shape, edit.before(), edit.after());
  }

  private static int leaning(int least, int most, RandomGenerator random) {
    return switch (random.nextInt(8)) {
      case 0 -> least;
      case 1 -> most;
      case 2 -> Math.min(least + 1, most);
      case 3 -> Math.max(most - 1, least);
      default -> random.nextInt(least, most + 1);
    };
  }
}
