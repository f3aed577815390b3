package io.permscape.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MutablePermutationTest {
  private final RandomGenerator random = new SplittableRandom(1);

  @Test
  void assignRecordsTheRangeThatDiffersAndRefusesWhatIsNoPermutation() {
    MutablePermutation p = Permutation.identity(5).mutableCopy();
    for (int[] wrong : List.of(new int[] {0, 1, 1, 3, 4}, new int[] {0, 1, 2, 3, 5}, new int[4])) {
      assertThatThrownBy(() -> p.assign(wrong)).isInstanceOf(IllegalArgumentException.class);
    }
    p.assign(new int[] {0, 1, 2, 3, 4});
    assertThat(p.edit().kind()).isEqualTo(Edit.Kind.NONE);

    p.assign(new int[] {0, 3, 1, 2, 4});

    assertThat(list(p)).containsExactly(0, 3, 1, 2, 4);
    assertThat(List.of(p.edit().from(), p.edit().to())).containsExactly(1, 4);
    p.revert();
    assertThat(list(p)).containsExactly(0, 1, 2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 20, 70})
  void editsAgreeWithAPlainListAndAreDescribedTrulyAndRevert(int size) {
    MutablePermutation child = Permutation.identity(size).mutableCopy();
    Set<Edit.Kind> seen = EnumSet.noneOf(Edit.Kind.class);
    for (int trial = 0; trial < 2000; trial++) {
      Permutation parent = Permutation.random(size, random);
      List<Integer> model = list(parent);
      child.setTo(parent);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        editBoth(child, model);
        assertThat(list(child)).isEqualTo(model);
        assertThat(child.edit().before()).isEqualTo(parent);
        assertThat(replay(child.edit())).isEqualTo(model);
        seen.add(child.edit().kind());
      }
      child.revert();
      assertThat(child).isEqualTo(parent);
      assertThat(child.edit().kind()).isEqualTo(Edit.Kind.NONE);
    }
    assertThat(seen).hasSize(size == 1 ? 2 : Edit.Kind.values().length);
  }

  /** Makes one random edit of both. The list gets it from the library, or from the definition. */
  private void editBoth(MutablePermutation p, List<Integer> model) {
    int size = p.size();
    int i = random.nextInt(size);
    int j = random.nextInt(size);
    int from = random.nextInt(size + 1);
    int to = random.nextInt(from, size + 1);
    int count = random.nextInt(size + 1);
    int[] at = Permutation.random(size, random).toArray();
    if (random.nextBoolean()) {
      Arrays.sort(at, 0, count);
    }
    List<Integer> old = List.copyOf(model);
    switch (random.nextInt(10)) {
      case 0 -> {
        p.swap(i, j);
        Collections.swap(model, i, j);
      }
      case 1 -> {
        p.reverse(from, to);
        Collections.reverse(model.subList(from, to));
      }
      case 2 -> {
        p.insert(i, j);
        model.add(j, model.remove(i));
      }
      case 3 -> {
        if (to - from > 1) {
          int firstEnd = random.nextInt(from + 1, to);
          int secondStart = random.nextInt(firstEnd, to);
          p.exchangeBlocks(from, firstEnd, secondStart, to);
          exchange(model, from, firstEnd, secondStart, to);
        }
      }
      case 4 -> {
        int distance = random.nextInt(-2 * size, 2 * size + 1);
        p.rotateLeft(distance);
        Collections.rotate(model, -distance);
      }
      case 5 -> {
        p.cycle(at, count);
        IntStream.range(0, count).forEach(k -> model.set(at[(k + 1) % count], old.get(at[k])));
      }
      case 6 -> {
        Permutation order = Permutation.random(count, random);
        p.rearrange(at, order);
        IntStream.range(0, count).forEach(k -> model.set(at[k], old.get(at[order.get(k)])));
      }
      case 7 -> {
        Permutation outer = Permutation.random(size, random);
        p.compose(outer, Permutation.of(at));
        IntStream.range(0, size).forEach(k -> model.set(k, outer.get(at[k])));
      }
      case 8 -> adoptShuffle(p.shuffle(from, to, random), IntStream.range(from, to), p, model);
      default -> adoptShuffle(p.shuffle(at, count, random), Arrays.stream(at, 0, count), p, model);
    }
  }

  private static void adoptShuffle(
      boolean changed, IntStream positions, Permutation p, List<Integer> model) {
    assertThat(changed).isEqualTo(!list(p).equals(model));
    positions.forEach(position -> model.set(position, p.get(position)));
    assertThat(Set.copyOf(model).size()).isEqualTo(p.size());
  }

  /**
   * Rebuilds the child from the parent, reading the child only where the edit allows any change.
   */
  private static List<Integer> replay(Edit edit) {
    List<Integer> list = list(edit.before());
    IntConsumer copy = position -> list.set(position, edit.after().get(position));
    switch (edit.kind()) {
      case NONE -> assertThat(edit.to()).isEqualTo(edit.from());
      case SWAP -> Collections.swap(list, edit.from(), edit.to() - 1);
      case REVERSAL -> {
        assertThat(edit.to() - edit.from()).isGreaterThan(1);
        Collections.reverse(list.subList(edit.from(), edit.to()));
      }
      case BLOCKS -> exchange(list, edit.from(), edit.firstEnd(), edit.secondStart(), edit.to());
      case POSITIONS -> {
        List<Integer> positions =
            IntStream.range(0, edit.positionCount()).mapToObj(edit::position).toList();
        assertThat(positions)
            .doesNotHaveDuplicates()
            .allMatch(k -> k >= edit.from() && k < edit.to());
        positions.forEach(copy::accept);
      }
      case RANGE -> IntStream.range(edit.from(), edit.to()).forEach(copy);
    }
    return list;
  }

  @Test
  void anEditWithBadArgumentsThrowsAndChangesNothing() {
    List<Consumer<MutablePermutation>> mistakes =
        List.of(
            p -> p.swap(0, 5),
            p -> p.swap(-1, 0),
            p -> p.reverse(3, 2),
            p -> p.reverse(0, 6),
            p -> p.insert(5, 0),
            p -> p.insert(0, 5),
            p -> p.insert(3, -1),
            p -> p.exchangeBlocks(0, 0, 1, 2),
            p -> p.exchangeBlocks(0, 3, 2, 4),
            p -> p.exchangeBlocks(0, 1, 2, 2),
            p -> p.exchangeBlocks(0, 1, 2, 6),
            p -> p.exchangeBlocks(-1, 1, 2, 3),
            p -> p.cycle(new int[] {0, 2, 0}, 3),
            p -> p.cycle(new int[] {0, 5}, 2),
            p -> p.cycle(new int[] {-1, 2}, 2),
            p -> p.cycle(new int[] {0, 2}, 3),
            p -> p.cycle(new int[] {0, 2}, -1),
            p -> p.cycle(new int[] {5}, 1),
            p -> p.rearrange(new int[] {2, 2}, Permutation.of(1, 0)),
            p -> p.rearrange(new int[] {2}, Permutation.of(1, 0)),
            p -> p.shuffle(0, 6, random),
            p -> p.shuffle(new int[] {0, 2, 2}, 3, random),
            p -> p.shuffle(new int[] {0, 2, 5}, 3, random),
            p -> p.shuffle(new int[] {-1, 2, 3}, 3, random),
            p -> p.shuffle(new int[] {0, Integer.MAX_VALUE, Integer.MIN_VALUE, -1, 3}, 5, random),
            p -> p.setTo(Permutation.identity(4)),
            p -> p.setTo(p.readOnly()),
            p -> p.compose(p, Permutation.identity(5)));
    for (Consumer<MutablePermutation> mistake : mistakes) {
      MutablePermutation p = Permutation.identity(5).mutableCopy();
      p.cycle(new int[] {4, 1}, 2);
      assertThatThrownBy(() -> mistake.accept(p))
          .isInstanceOfAny(IllegalArgumentException.class, IndexOutOfBoundsException.class);
      assertThat(list(p)).containsExactly(0, 4, 2, 3, 1).isEqualTo(replay(p.edit()));
      assertThat(p.edit().kind()).isEqualTo(Edit.Kind.POSITIONS);
    }
  }

  @Test
  void aPermutationMayBeRearrangedByItself() {
    MutablePermutation p = Permutation.of(1, 2, 0).mutableCopy();
    p.rearrange(new int[] {0, 1, 2}, p);
    assertThat(list(p)).containsExactly(2, 0, 1);
  }

  @Test
  void anEditKeepsItsPositionsWhenTheCallerReusesTheArray() {
    MutablePermutation p = Permutation.identity(5).mutableCopy();
    int[] positions = {3, 1};
    p.cycle(positions, 2);
    Arrays.fill(positions, 0);
    assertThat(replay(p.edit())).containsExactly(0, 3, 2, 1, 4);
  }

  @Test
  void anEditGivesNoWayToChangeTheParentOrTheChild() {
    Edit edit = Permutation.identity(2).mutableCopy().mutableCopy().edit();
    assertThat(List.of(edit.before(), edit.after()))
        .noneMatch(MutablePermutation.class::isInstance);
  }

  private static void exchange(
      List<Integer> list, int from, int firstEnd, int secondStart, int to) {
    Collections.rotate(list.subList(from, secondStart), secondStart - firstEnd);
    Collections.rotate(list.subList(from, to), to - secondStart);
  }

  private static List<Integer> list(Permutation p) {
    return Arrays.stream(p.toArray()).boxed().collect(Collectors.toCollection(ArrayList::new));
  }
}
