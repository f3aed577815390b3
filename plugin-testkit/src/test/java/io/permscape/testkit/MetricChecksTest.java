package io.permscape.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Edit;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import io.permscape.api.Symmetry;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetricChecksTest extends MetricContract {
  private static final String PRICING = "prices every kind of edit as a full evaluation does";

  /** Declares everything, and keeps all of it. Each broken metric below changes one thing. */
  private static class Moved implements Metric {
    @Override
    public double distance(Permutation a, Permutation b) {
      return differing(a, b, 0, a.size());
    }

    @Override
    public Kind kind() {
      return Kind.METRIC;
    }

    @Override
    public boolean ignoresLabels() {
      return true;
    }

    @Override
    public OptionalDouble maximum(int size) {
      return OptionalDouble.of(size == 1 ? 0 : size);
    }
  }

  private static int differing(Permutation a, Permutation b, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += a.get(i) == b.get(i) ? 0 : 1;
    }
    return count;
  }

  /** Prices edits from their range, but is off by one for the edits given. */
  private static Metric priced(double unit, Predicate<Edit> wrong) {
    return new Metric() {
      @Override
      public double distance(Permutation a, Permutation b) {
        return unit * differing(a, b, 0, a.size());
      }

      @Override
      public PreparedMetric prepare(Permutation reference) {
        return new PreparedMetric() {
          @Override
          public double distance(Permutation p) {
            return unit * differing(p, reference, 0, p.size());
          }

          @Override
          public double distanceAfter(Edit edit, double before) {
            double sum = before;
            for (int i = edit.from(); i < edit.to(); i++) {
              sum -= unit * differing(edit.before(), reference, i, i + 1);
            }
            sum += unit * differing(edit.after(), reference, edit.from(), edit.to());
            return wrong.test(edit) ? sum + 1 : sum;
          }
        };
      }
    };
  }

  private static Results check(Supplier<Metric> factory) {
    return new Results(Checks.metric(factory));
  }

  @Override
  protected Metric metric() {
    return new Moved();
  }

  @Test
  void whatIsNotDeclaredIsSkippedAndNotPassed() {
    Results results = check(() -> priced(1, edit -> false));
    assertThat(results.failed()).isEmpty();
    assertThat(results.named(Checks.Status.SKIPPED))
        .containsExactly(
            "is zero only on equal arguments",
            "keeps the triangle inequality",
            "has its declared invariances",
            "ignores labels",
            "has its declared maximum");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aNumberThatIsNoDistanceFails(double bad) {
    assertThat(
            check(() -> (a, b) -> a.equals(b) ? 0 : bad)
                .failure("gives finite distances that are never negative"))
        .isEqualTo("distance([0, 1], [1, 0]) = " + bad);
  }

  @Test
  void aDistanceFromItselfFails() {
    assertThat(check(() -> (a, b) -> 1).onlyFailure("is zero on equal arguments"))
        .isEqualTo("distance([0], [0]) = 1.0");
  }

  @Test
  void asymmetryIsShownOnTheSmallestPair() {
    assertThat(check(() -> (a, b) -> Math.max(0, a.get(0) - b.get(0))).onlyFailure("is symmetric"))
        .isEqualTo("distance([0, 1], [1, 0]) = 0.0, but distance([1, 0], [0, 1]) = 1.0");
  }

  @Test
  void aFaultFoundAtALargeSizeIsShrunkToWhereItStarts() {
    String failure =
        check(() -> (a, b) -> a.size() > 10 && a.get(0) < b.get(0) ? 1 : 0)
            .onlyFailure("is symmetric");
    assertThat(failure).matches("distance\\(\\[(\\d+, ){10}\\d+\\], .*");
  }

  @Test
  void anExceptionIsShownWithItsInput() {
    assertThat(check(() -> (a, b) -> Math.abs(a.get(1) - b.get(1))).failure("is symmetric"))
        .startsWith("distance([0], [0]) threw java.lang.ArrayIndexOutOfBoundsException");
  }

  @Test
  void aConstructorThatThrowsFailsEveryCheck() {
    Results results =
        check(
            () -> {
              throw new NoClassDefFoundError("org/example/Missing");
            });
    assertThat(results.failed()).hasSameSizeAs(results.all());
    assertThat(results.failure("is symmetric")).contains("org/example/Missing");
  }

  @Test
  void aFalseClaimToTellAllPermutationsApartFails() {
    Results results =
        check(
            () ->
                new Moved() {
                  @Override
                  public double distance(Permutation a, Permutation b) {
                    return a.get(0) == b.get(0) ? 0 : a.size();
                  }
                });
    assertThat(results.onlyFailure("is zero only on equal arguments"))
        .startsWith("distance([0, 1, 2], [0, 2, 1]) = 0.0");
  }

  @Test
  void squaredDeviationBreaksTheTriangleInequalityAtSizeThree() {
    Results results =
        check(
            () ->
                new Moved() {
                  @Override
                  public double distance(Permutation a, Permutation b) {
                    Permutation inB = b.inverse();
                    return IntStream.range(0, a.size())
                        .map(i -> inB.get(a.get(i)) - i)
                        .map(d -> d * d)
                        .sum();
                  }
                });
    assertThat(results.failure("keeps the triangle inequality"))
        .startsWith(
            "distance([0, 1, 2], [2, 0, 1]) = 6.0, but by way of [0, 2, 1] it is 2.0 + 2.0");
  }

  @ParameterizedTest
  @EnumSource(Symmetry.class)
  void aFalseInvarianceFails(Symmetry symmetry) {
    Results results =
        check(
            () ->
                new Moved() {
                  @Override
                  public Set<Symmetry> invariances() {
                    return Set.of(symmetry);
                  }
                });
    assertThat(results.onlyFailure("has its declared invariances"))
        .endsWith("declares " + symmetry);
  }

  @Test
  void aFalseClaimToIgnoreLabelsFails() {
    Results results =
        check(
            () ->
                new Moved() {
                  @Override
                  public double distance(Permutation a, Permutation b) {
                    return super.distance(a, b) + Math.abs(a.get(0) - b.get(0));
                  }
                });
    assertThat(results.failure("ignores labels")).endsWith("the same pair renamed");
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 'distance([0, 1], [1, 0]) = 2.0, but maximum(2) = 1.0'",
    "1, 'maximum(2) = 3.0, but no pair is further apart than 2.0'"
  })
  void aMaximumThatIsTooLowOrTooHighFails(int error, String message) {
    Results results =
        check(
            () ->
                new Moved() {
                  @Override
                  public OptionalDouble maximum(int size) {
                    return size == 1 ? OptionalDouble.empty() : OptionalDouble.of(size + error);
                  }
                });
    assertThat(results.onlyFailure("has its declared maximum")).isEqualTo(message);
  }

  @Test
  void changingAnArgumentFails() {
    Results results =
        check(
            () ->
                (a, b) -> {
                  if (b instanceof MutablePermutation open) {
                    open.reverse(0, b.size());
                  }
                  return 0;
                });
    assertThat(results.onlyFailure("leaves its arguments unchanged"))
        .isEqualTo("distance([0, 1], [0, 1]) left its arguments as [0, 1] and [1, 0]");
  }

  @Test
  void rememberingAnArgumentThatIsAReusedBufferFails() {
    Results results =
        check(
            () ->
                new Moved() {
                  private Permutation last;
                  private Permutation copy;

                  @Override
                  public double distance(Permutation a, Permutation b) {
                    if (!b.equals(last)) {
                      last = b;
                      copy = b.snapshot();
                    }
                    return super.distance(a, copy);
                  }
                });
    assertThat(results.failure("does not depend on earlier calls")).contains("keep no argument");
  }

  @Test
  void scratchThatIsLeftOverFromALargerSizeFails() {
    Results results =
        check(
            () ->
                new Moved() {
                  private int[] differs = new int[0];

                  @Override
                  public double distance(Permutation a, Permutation b) {
                    differs = Arrays.copyOf(differs, Math.max(differs.length, a.size()));
                    for (int i = 0; i < a.size(); i++) {
                      differs[i] = differing(a, b, i, i + 1);
                    }
                    return Arrays.stream(differs).sum();
                  }
                });
    assertThat(results.failed()).contains("does not depend on earlier calls");
  }

  @Test
  void preparedMetricsThatShareTheirReferenceFail() {
    Results results =
        check(
            () ->
                new Moved() {
                  private Permutation shared;

                  @Override
                  public PreparedMetric prepare(Permutation reference) {
                    shared = reference;
                    return p -> distance(p, shared);
                  }
                });
    assertThat(results.onlyFailure("gives the same distances when prepared"))
        .startsWith("prepare([0, 1]).distance([1, 0]) = 0.0");
  }

  @ParameterizedTest
  @EnumSource(Edit.Kind.class)
  void aWrongPriceForAnyOneKindOfEditFails(Edit.Kind kind) {
    assertThat(check(() -> priced(1, edit -> edit.kind() == kind)).failure(PRICING))
        .contains("the edit " + kind);
  }

  @Test
  void roundingErrorsThatAddUpFail() {
    assertThat(check(() -> priced(0.1, edit -> false)).onlyFailure("prices edits without drift"))
        .contains("fed its own results");
  }

  @Test
  void aMetricForOneUnusualSizeIsCheckedAtThatSizeAlone() {
    Set<Integer> sizes = new HashSet<>();
    Results results =
        check(
            () ->
                new Moved() {
                  @Override
                  public double distance(Permutation a, Permutation b) {
                    sizes.add(a.size());
                    return super.distance(a, b);
                  }

                  @Override
                  public Optional<String> refusal(int size) {
                    return size == 20 ? Optional.empty() : Optional.of("it has 20 weights");
                  }
                });
    assertThat(results.failed()).isEmpty();
    assertThat(sizes).containsExactly(20);
  }

  @Test
  void refusingEverySizeIsNoWayToPass() {
    Results results =
        check(
            () ->
                new Moved() {
                  @Override
                  public Optional<String> refusal(int size) {
                    return Optional.of("not today");
                  }
                });
    assertThat(results.failure("is symmetric")).contains("refuses every size", "not today");
  }
}
