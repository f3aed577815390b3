package io.permscape.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LandscapeChecksTest extends LandscapeContract {
  /** The sum of position times element, which the reversed order minimises. */
  private static class WeightedSum implements Landscape {
    private final int size;

    WeightedSum(int size) {
      this.size = size;
    }

    double term(Permutation p, int i) {
      return (double) i * p.get(i);
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public double cost(Permutation p) {
      double sum = 0;
      for (int i = 0; i < size; i++) {
        sum += term(p, i);
      }
      return sum;
    }

    @Override
    public double costAfter(Edit edit, double before) {
      double sum = before;
      for (int i = edit.from(); i < edit.to(); i++) {
        sum += term(edit.after(), i) - term(edit.before(), i);
      }
      return sum;
    }
  }

  private static class Solved extends WeightedSum {
    private final List<Permutation> optima;
    private final double optimalCost;

    Solved(int size, double optimalCost, Permutation... optima) {
      super(size);
      this.optimalCost = optimalCost;
      this.optima = List.of(optima);
    }

    @Override
    public List<Permutation> optima() {
      return optima;
    }

    @Override
    public OptionalDouble optimalCost() {
      return OptionalDouble.of(optimalCost);
    }
  }

  private record Plain(int size, ToDoubleFunction<Permutation> costs) implements Landscape {
    @Override
    public double cost(Permutation p) {
      return costs.applyAsDouble(p);
    }
  }

  private static Results check(Supplier<Landscape> factory) {
    return new Results(Checks.landscape(factory));
  }

  @Test
  void aWrongPriceOfAnUnmadeMoveFails() {
    Results results =
        check(
            () ->
                new WeightedSum(9) {
                  @Override
                  public double costOf(Permutation parent, Move move, double before) {
                    return move.pieces() == 3 ? before : Double.NaN;
                  }
                });
    assertThat(results.onlyFailure("prices unmade moves as a full evaluation does"))
        .startsWith("costOf gave");
  }

  private static Landscape family(Function<RandomGenerator, Landscape> members) {
    return new WeightedSum(5) {
      @Override
      public Landscape instance(RandomGenerator random) {
        return members.apply(random);
      }
    };
  }

  @Override
  protected Landscape landscape() {
    return new Solved(9, 84, Permutation.of(8, 7, 6, 5, 4, 3, 2, 1, 0));
  }

  @Test
  void aLandscapeOfOneElementPasses() {
    assertThat(check(() -> new Solved(1, 0, Permutation.of(0))).failed()).isEmpty();
  }

  @Test
  void aLandscapeOfNoElementsFails() {
    assertThat(check(() -> new WeightedSum(0)).failure("gives finite costs"))
        .isEqualTo("size() = 0");
  }

  @Test
  void aMemberOfAnotherSizeFails() {
    assertThat(
            check(() -> family(random -> new WeightedSum(4)))
                .onlyFailure("shares its size, effort and direction with its members"))
        .contains("size 5", "size 4");
  }

  @Test
  void oneCostThatIsNotFiniteIsFoundAtASmallSize() {
    Permutation bad = Permutation.of(3, 1, 4, 0, 5, 2);
    assertThat(
            check(() -> new Plain(6, p -> p.equals(bad) ? Double.NaN : 0))
                .failure("gives finite costs"))
        .isEqualTo("cost([3, 1, 4, 0, 5, 2]) = NaN");
  }

  @Test
  void changingTheArgumentFails() {
    Results results =
        check(
            () ->
                new Plain(
                    3,
                    p -> {
                      if (p instanceof MutablePermutation open) {
                        open.swap(0, 1);
                      }
                      return 0;
                    }));
    assertThat(results.onlyFailure("leaves its argument unchanged"))
        .isEqualTo("cost([0, 1, 2]) left its argument as [1, 0, 2]");
  }

  @Test
  void noiseThatIsDrawnAtEachCallFails() {
    RandomGenerator noise = new SplittableRandom(1);
    assertThat(
            check(() -> new Plain(3, p -> noise.nextDouble()))
                .failure("does not depend on earlier calls"))
        .contains("and later");
  }

  @Test
  void membersThatIgnoreTheGeneratorFail() {
    RandomGenerator own = new SplittableRandom(1);
    Results results =
        check(
            () ->
                family(
                    random -> {
                      double level = own.nextDouble();
                      return new Plain(5, p -> level);
                    }));
    assertThat(results.failed()).containsExactly("draws the same member from the same seed");
  }

  @ParameterizedTest
  @EnumSource(Symmetry.class)
  void aFalseSymmetryFails(Symmetry symmetry) {
    Results results =
        check(
            () ->
                new WeightedSum(12) {
                  @Override
                  public Set<Symmetry> symmetries() {
                    return Set.of(symmetry);
                  }
                });
    assertThat(results.onlyFailure("has its declared symmetries")).endsWith("declares " + symmetry);
  }

  @Test
  void anOptimumOfTheWrongCostOrSizeFails() {
    String name = "lists optima that have the optimal cost";
    assertThat(check(() -> new Solved(3, 1, Permutation.of(0, 1, 2))).onlyFailure(name))
        .isEqualTo("the optimum has cost([0, 1, 2]) = 5.0, but optimalCost() = 1.0");
    assertThat(check(() -> new Solved(3, 1, Permutation.of(1, 0))).failure(name))
        .endsWith("not of size 3");
  }

  @Test
  void anOptimalCostThatIsBeatenOrNeverReachedFails() {
    String name = "has nothing better than its optimal cost";
    assertThat(check(() -> new Solved(3, 2)).onlyFailure(name))
        .isEqualTo("cost([2, 1, 0]) = 1.0 beats optimalCost() = 2.0");
    assertThat(check(() -> new Solved(3, 0)).onlyFailure(name))
        .endsWith("the best of all is cost([2, 1, 0]) = 1.0");
  }

  @Test
  void aMaximisedLandscapeIsJudgedByItsHighestValue() {
    Function<Double, Results> claiming =
        best ->
            check(
                () ->
                    new Solved(3, best) {
                      @Override
                      public boolean maximised() {
                        return true;
                      }
                    });
    assertThat(claiming.apply(5.0).failed()).isEmpty();
    assertThat(claiming.apply(1.0).failed())
        .containsExactly("has nothing better than its optimal cost");
  }

  @ParameterizedTest
  @EnumSource(value = Edit.Kind.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void aPriceThatIsWrongOnlyAtTheLastPositionIsShownOnTheShortestEdit(Edit.Kind kind) {
    Results results =
        check(
            () ->
                new WeightedSum(30) {
                  @Override
                  public double costAfter(Edit edit, double before) {
                    return super.costAfter(edit, before)
                        + (edit.kind() == kind && edit.to() == 30 ? 1 : 0);
                  }
                });
    assertThat(results.failure("prices every kind of edit as a full evaluation does"))
        .containsPattern("the edit " + kind + " \\[(28, 30|28, 29|29, 28)");
  }

  @Test
  void addingRealDifferencesDrifts() {
    Results results =
        check(
            () ->
                new WeightedSum(30) {
                  @Override
                  double term(Permutation p, int i) {
                    return Math.sqrt(super.term(p, i));
                  }
                });
    assertThat(results.onlyFailure("prices edits without drift")).contains("fixed-point");
  }
}
