package io.permscape.searches;

import static io.permscape.searches.Displacement.SWAP;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.SearchRun;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneticTest {
  /** Keeps a head of a, and takes the rest in the order of b. */
  static final CrossoverOperator ONE_POINT =
      (a, b, child, random) -> {
        int cut = random.nextInt(a.size());
        Permutation placeInA = a.inverse();
        int[] rest = IntStream.of(b.toArray()).filter(x -> placeInA.get(x) >= cut).toArray();
        System.arraycopy(rest, 0, child, cut, rest.length);
      };

  private static final int GENERATIONS = 60;
  private static final Landscape PROBLEM = new Displacement(40, 1, 0, false);

  private record Member(Permutation order, double cost, double c, double m, double sigma) {}

  private final RandomGenerator random = new SplittableRandom(5);
  private double lowest = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource({"2, true", "3, true", "7, true", "100, true", "20, false"})
  void followsThePlainAlgorithmGenerationByGeneration(int size, boolean crossing) {
    Genetic genetic = new Genetic(Optional.of(ONE_POINT).filter(unused -> crossing));
    long[] ends =
        IntStream.rangeClosed(1, GENERATIONS)
            .mapToLong(generation -> genetic.evaluationsBy(generation, size).orElseThrow())
            .toArray();
    SearchRun run = new SearchRun(PROBLEM, size, ends);
    genetic.search(run, SWAP, new SplittableRandom(5));

    Comparator<Member> byCost = Comparator.comparingDouble(Member::cost);
    List<Member> members = Stream.generate(this::newcomer).limit(size).toList();
    Member elite = Collections.min(members, byCost);
    for (int generation = 1; generation <= GENERATIONS; generation++) {
      List<Member> children = children(members, crossing);
      members = Stream.concat(children.stream(), Stream.of(elite)).toList();
      elite = Collections.min(List.of(elite, Collections.min(children, byCost)), byCost);
      assertThat(run.curve()[generation - 1]).as("generation %s", generation).isEqualTo(lowest);
    }
  }

  private Member newcomer() {
    MutablePermutation order = Permutation.identity(PROBLEM.size()).mutableCopy();
    order.shuffle(0, order.size(), random);
    double c = 0.1 + 0.9 * random.nextDouble();
    double m = 0.1 + 0.9 * random.nextDouble();
    return changed(new Member(order, 0, c, m, 0.05 + 0.1 * random.nextDouble()), order);
  }

  private List<Member> children(List<Member> members, boolean crossing) {
    List<Member> children = new ArrayList<>();
    while (children.size() < members.size() - 1) {
      Member first = members.get(random.nextInt(members.size()));
      Member second = members.get(random.nextInt(members.size()));
      children.add(first.cost <= second.cost ? first : second);
    }
    for (int k = 0; crossing && k + 1 < children.size(); k += 2) {
      if (random.nextDouble() < children.get(k).c) {
        List<Permutation> parents = List.of(children.get(k).order, children.get(k + 1).order);
        for (int side = 0; side < 2; side++) {
          int[] child = parents.get(side).toArray();
          ONE_POINT.cross(parents.get(side), parents.get(1 - side), child, random);
          children.set(k + side, changed(children.get(k + side), Permutation.of(child)));
        }
      }
    }
    children.replaceAll(child -> random.nextDouble() < child.m ? mutated(child) : child);
    children.replaceAll(
        child ->
            new Member(
                child.order,
                child.cost,
                drift(child.c, child.sigma, 0.1, 1),
                drift(child.m, child.sigma, 0.1, 1),
                drift(child.sigma, 0.01, 0.01, 0.2)));
    return children;
  }

  private Member mutated(Member member) {
    MutablePermutation order = member.order.mutableCopy();
    SWAP.mutate(order, random);
    return changed(member, order);
  }

  private Member changed(Member member, Permutation order) {
    double cost = PROBLEM.cost(order);
    lowest = Math.min(lowest, cost);
    return new Member(order, cost, member.c, member.m, member.sigma);
  }

  private double drift(double value, double sigma, double least, double most) {
    return Math.min(most, Math.max(least, value + sigma * Ziggurat.normal(random)));
  }
}
