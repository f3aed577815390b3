package io.permscape.benchmarks.rival;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cicirello.permutations.Permutation;
import org.cicirello.permutations.distance.PermutationDistanceMeasurerDouble;

/**
 * The correlations of the two PCAs and of the five FDC landscapes. It leaves out the eigenvectors
 * of the two small matrices, which can only favour the rival.
 */
public final class RivalTables {
  private static final int CITIES = 20;
  private static final int STRAWS = 10;
  private static final int METRICS = RivalMetrics.PAPER.size();

  private RivalTables() {}

  /**
   * Prints each correlation as CSV.
   *
   * @param args the size to enumerate, the samples at size 50, and the samples for each FDC
   */
  public static void main(String[] args) {
    int enumerated = Integer.parseInt(args[0]);
    int pcaSamples = Integer.parseInt(args[1]);
    int fdcSamples = Integer.parseInt(args[2]);
    RandomGenerator random = new SplittableRandom(1);
    System.out.println("step,row,metric,correlation");
    pca("enumerated", enumerated, new Permutation(enumerated, 0).iterator());
    Stream<Permutation> sample =
        Stream.generate(() -> new Permutation(50, random)).limit(pcaSamples);
    pca("sampled", 50, sample.iterator());
    fdc(
        "tsp",
        tour -> tourLength(tour, true),
        new Permutation(CITIES, 0),
        tour -> equivalents(tour, true),
        fdcSamples,
        random);
    fdc(
        "atsp",
        tour -> tourLength(tour, false),
        new Permutation(CITIES, 0),
        tour -> equivalents(tour, false),
        fdcSamples,
        random);
    for (String name : List.of("exact-match", "kendall-tau", "lee")) {
      PermutationDistanceMeasurerDouble metric = RivalMetrics.named(name, STRAWS);
      Permutation target = new Permutation(STRAWS, random);
      ToDoubleFunction<Permutation> cost =
          p -> metric.distancef(p, target) * new SplittableRandom(p.hashCode()).nextDouble(1, 1.5);
      fdc(name, cost, target, List::of, fdcSamples, random);
    }
  }

  private static void pca(String step, int size, Iterator<Permutation> permutations) {
    List<PermutationDistanceMeasurerDouble> metrics = RivalMetrics.paper(size);
    Permutation reference = new Permutation(size, 0);
    Correlations correlations = new Correlations(METRICS);
    double[] distances = new double[METRICS];
    while (permutations.hasNext()) {
      Permutation p = permutations.next();
      for (int m = 0; m < METRICS; m++) {
        distances[m] = metrics.get(m).distancef(p, reference);
      }
      correlations.add(distances);
    }
    for (int row = 0; row < METRICS; row++) {
      print(step, RivalMetrics.PAPER.get(row), correlations, row);
    }
  }

  private static void fdc(
      String landscape,
      ToDoubleFunction<Permutation> cost,
      Permutation optimum,
      Function<Permutation, List<Permutation>> equivalentsOf,
      int samples,
      RandomGenerator random) {
    int size = optimum.length();
    List<PermutationDistanceMeasurerDouble> metrics = RivalMetrics.paper(size);
    Correlations correlations = new Correlations(METRICS + 1);
    double[] values = new double[METRICS + 1];
    for (int sample = 0; sample < samples; sample++) {
      Permutation p = new Permutation(size, random);
      List<Permutation> equivalents = equivalentsOf.apply(p);
      for (int m = 0; m < METRICS; m++) {
        values[m] = Double.POSITIVE_INFINITY;
        for (Permutation equivalent : equivalents) {
          values[m] = Math.min(values[m], metrics.get(m).distancef(equivalent, optimum));
        }
      }
      values[METRICS] = cost.applyAsDouble(p);
      correlations.add(values);
    }
    print("fdc", landscape, correlations, METRICS);
  }

  private static void print(String step, String row, Correlations correlations, int variable) {
    for (int m = 0; m < METRICS; m++) {
      double correlation = correlations.between(variable, m);
      System.out.println(step + "," + row + "," + RivalMetrics.PAPER.get(m) + "," + correlation);
    }
  }

  private static double tourLength(Permutation tour, boolean symmetric) {
    double length = 0;
    for (int i = 0; i < CITIES; i++) {
      int from = tour.get(i);
      int to = tour.get((i + 1) % CITIES);
      boolean euclidean = symmetric || from < to || (from == CITIES - 1 && to == 0);
      length += euclidean ? 2 * Math.sin(Math.PI * Math.abs(from - to) / CITIES) : 2;
    }
    return length;
  }

  private static List<Permutation> equivalents(Permutation sample, boolean symmetric) {
    List<Permutation> equivalents = new ArrayList<>();
    for (int first = 0; first < CITIES; first++) {
      Permutation tour = sample.copy();
      tour.rotate(first);
      equivalents.add(tour.copy());
      if (symmetric) {
        tour.reverse();
        equivalents.add(tour);
      }
    }
    return equivalents;
  }
}
