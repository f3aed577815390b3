package io.permscape.analyses.race;

import io.permscape.analyses.Prose;
import io.permscape.api.Configured;
import io.permscape.api.Search;
import java.util.List;
import java.util.TreeSet;

/**
 * The search of a race, and the length of each run.
 *
 * @param generations for a search that has none, hundreds of evaluations
 * @param evaluations the budget of a run, which may end within the last generation
 */
public record Schedule(
    Configured<Search> search, int population, int generations, long evaluations) {
  /** The population of the paper, for which the scores' bounds are calibrated. */
  public static final int USUAL_POPULATION = 100;

  private static final int SCORED_GENERATIONS_PER_ELEMENT = 10;
  private static final long EVALUATIONS_PER_GENERATION = 100;

  /** The points of a curve between two powers of ten, in tenths of the lower. */
  private static final List<Integer> TENTHS = List.of(10, 15, 20, 30, 40, 50, 60, 70, 85);

  /** Returns runs of so many generations. */
  public static Schedule ofGenerations(Configured<Search> search, int population, int generations) {
    return new Schedule(
        search, population, generations, evaluationsBy(search.create(), generations, population));
  }

  /** Returns runs of so many evaluations. */
  public static Schedule ofEvaluations(
      Configured<Search> search, int population, long evaluations) {
    Search algorithm = search.create();
    int low = 1;
    int high = (int) Math.min(Integer.MAX_VALUE, evaluations);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (evaluationsBy(algorithm, middle, population) < evaluations) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return new Schedule(search, population, low, evaluations);
  }

  private static long evaluationsBy(Search search, int generation, int population) {
    return search
        .evaluationsBy(generation, population)
        .orElse(EVALUATIONS_PER_GENERATION * generation);
  }

  /** Returns the generation for which the scores' bounds are calibrated. */
  public static int calibratedGeneration(int size) {
    return (int) Math.min(Integer.MAX_VALUE, (long) SCORED_GENERATIONS_PER_ELEMENT * size);
  }

  /** Tells whether operators are scored by their progress, and not judged by their final cost. */
  public boolean byProgress() {
    return search.create().scoredByProgress();
  }

  /** Tells whether the search has generations of its own, and so a population. */
  public boolean hasGenerations() {
    return search.create().evaluationsBy(1, population).isPresent();
  }

  /** Returns the generation after which operators are judged. */
  int scoredGeneration(int size) {
    return byProgress() ? Math.min(generations, calibratedGeneration(size)) : generations;
  }

  /** Returns the generations after which the best cost is recorded, in rising order. */
  List<Integer> checkpoints(int size) {
    return points(size, TENTHS);
  }

  /** Returns the checkpoints that tables list: for a search like the paper's, the paper's. */
  List<Integer> tabled(int size) {
    return byProgress() ? points(size, TENTHS.subList(0, 1)) : checkpoints(size);
  }

  private List<Integer> points(int size, List<Integer> tenths) {
    TreeSet<Integer> points = new TreeSet<>(List.of(scoredGeneration(size), generations));
    for (long power = 1; power < generations; power *= 10) {
      for (int tenth : tenths) {
        points.add((int) Math.min(generations, power * tenth / 10));
      }
    }
    return List.copyOf(points);
  }

  /** Returns the evaluations made by each checkpoint. */
  List<Long> evaluationsAt(List<Integer> checkpoints) {
    Search algorithm = search.create();
    return checkpoints.stream()
        .map(at -> at == generations ? evaluations : evaluationsBy(algorithm, at, population))
        .toList();
  }

  /** Says how long a run is, as in "520 generations with a population of 100". */
  public String inWords() {
    return inWords("");
  }

  private String inWords(String ofWhat) {
    return hasGenerations()
        ? Prose.count(generations, "generation") + ofWhat + " with a population of " + population
        : Prose.count(evaluations, "evaluation") + ofWhat;
  }

  String inWordsWithItsSearch() {
    return inWords((hasGenerations() ? " of the search " : " of ") + search.label());
  }
}
