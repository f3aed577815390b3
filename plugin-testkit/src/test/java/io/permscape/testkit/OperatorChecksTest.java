package io.permscape.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class OperatorChecksTest extends OperatorContract {
  private static final MutationOperator SWAP_WITH_FIRST =
      (p, random) -> p.swap(0, random.nextInt(1, p.size()));

  private record Listing(
      MutationOperator operator, int extraMoves, BiConsumer<Integer, MutablePermutation> moves)
      implements MutationOperator {
    Listing(MutationOperator operator, int extraMoves) {
      this(operator, extraMoves, (move, p) -> p.swap(0, 1 + move));
    }

    @Override
    public void mutate(MutablePermutation p, RandomGenerator random) {
      operator.mutate(p, random);
    }

    @Override
    public Optional<Neighbourhood> neighbourhood(int size) {
      return Optional.of(
          new Neighbourhood() {
            @Override
            public long count() {
              return size - 1L + extraMoves;
            }

            @Override
            public void apply(long move, MutablePermutation p) {
              moves.accept((int) move, p);
            }
          });
    }
  }

  private static Results check(MutationOperator operator) {
    return new Results(Checks.operator(() -> operator));
  }

  @Override
  protected MutationOperator operator() {
    return new Listing(SWAP_WITH_FIRST, 0);
  }

  @Test
  void withNoNeighbourhoodItsChecksAreSkipped() {
    Results results = check(SWAP_WITH_FIRST);
    assertThat(results.failed()).isEmpty();
    assertThat(results.named(Checks.Status.SKIPPED))
        .hasSize(4)
        .allMatch(name -> name.contains("lists") || name.contains("describes"));
  }

  @Test
  void aDescriptionOfAnotherMoveFails() {
    MutationOperator askew =
        new MutationOperator() {
          @Override
          public void mutate(MutablePermutation p, RandomGenerator random) {
            p.insert(random.nextInt(1, p.size()), 0);
          }

          @Override
          public boolean describe(Move move, RandomGenerator random) {
            move.swap(random.nextInt(1, move.size()), 0);
            return true;
          }
        };
    assertThat(check(askew).onlyFailure("describes the moves that it makes"))
        .contains("but describe led to");
  }

  @Test
  void anOperatorThatNeedsThreeElementsFailsAtTwo() {
    assertThat(
            check((p, random) -> p.swap(0, 2)).failure("yields valid permutations at every size"))
        .startsWith("mutate([0, 1]) threw");
  }

  @Test
  void aRefusedSizeIsNotTried() {
    Results results =
        check(
            new MutationOperator() {
              @Override
              public void mutate(MutablePermutation p, RandomGenerator random) {
                p.swap(0, 2);
              }

              @Override
              public Optional<String> refusal(int size) {
                return size < 3 ? Optional.of("it needs three elements") : Optional.empty();
              }
            });
    assertThat(results.failed()).isEmpty();
  }

  @Test
  void replacingThePermutationBehindTheEditsBackFails() {
    Results results = check((p, random) -> p.setTo(Permutation.random(p.size(), random)));
    assertThat(results.onlyFailure("records its changes as an edit of the parent"))
        .startsWith("mutate turned [0, 1] into [1, 0]");
  }

  @Test
  void changingACopyInsteadOfThePermutationFails() {
    assertThat(check((p, random) -> p.mutableCopy().swap(0, 1)).failed())
        .containsExactly("changes something");
  }

  @Test
  void aGeneratorOfItsOwnFails() {
    RandomGenerator own = new SplittableRandom(1);
    assertThat(
            check((p, random) -> SWAP_WITH_FIRST.mutate(p, own))
                .onlyFailure("makes the same moves from the same seed"))
        .startsWith("with one seed, mutate turned [0, 1, 2] into");
  }

  @Test
  void aCountThatIsOneTooHighFails() {
    assertThat(
            check(new Listing(SWAP_WITH_FIRST, 1))
                .failure("lists moves that are valid and repeatable"))
        .startsWith("move 1 of 2 on [0, 1] threw");
  }

  @Test
  void aListedMoveThatVariesFails() {
    RandomGenerator own = new SplittableRandom(1);
    Results results =
        check(new Listing(SWAP_WITH_FIRST, 0, (move, p) -> SWAP_WITH_FIRST.mutate(p, own)));
    assertThat(results.failure("lists moves that are valid and repeatable")).contains("and into");
  }

  @Test
  void aMoveThatIsNotListedFails() {
    assertThat(
            check(new Listing(SWAP_WITH_FIRST, -1)).onlyFailure("lists every move that it makes"))
        .isEqualTo("mutate turned [0, 1] into [1, 0], which neighbourhood(2) does not list");
  }

  @Test
  void aListedMoveThatIsNeverMadeFails() {
    assertThat(
            check(new Listing((p, random) -> p.swap(0, 1), 0))
                .onlyFailure("makes every move that it lists"))
        .startsWith("neighbourhood(3) lists the move from [0, 1, 2] to [2, 1, 0]");
  }

  @Test
  void aListedMoveThatIsMerelyRarePasses() {
    MutationOperator lopsided =
        (p, random) -> p.swap(0, random.nextInt(5000) > 0 ? 1 : random.nextInt(1, p.size()));
    assertThat(check(new Listing(lopsided, 0)).failed()).isEmpty();
  }
}
