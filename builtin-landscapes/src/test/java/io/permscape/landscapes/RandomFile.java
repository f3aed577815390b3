package io.permscape.landscapes;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random instance in a random form, with its costs by their plain definitions.
 *
 * @param form names the kind of file, but not its separator or its decoration
 */
record RandomFile(String form, String text, int size, ToDoubleFunction<int[]> cost) {
  private static final List<String> NAMES =
      List.of("Ash", "Birch", "Old Cedar", "Dell", "Elm", "Fen", "Max", "Holt", "Ivy");

  /** A table that is yet to be written. */
  private record Draft(
      String form, List<String> header, List<List<String>> rows, ToDoubleFunction<int[]> cost) {}

  static RandomFile draw(Random random) {
    int size = 3 + random.nextInt(NAMES.size() - 2);
    // Small numbers make the coincidences that mislead a reader.
    int largest = pick(random, 6, 100, 5000);
    int decimals = pick(random, 0, 0, 2);
    Supplier<String> number =
        () ->
            BigDecimal.valueOf(1 + random.nextInt(largest * (decimals == 0 ? 1 : 100)), decimals)
                .toPlainString();
    List<String> names = labels(size, random);
    Draft draft =
        switch (random.nextInt(7)) {
          case 0 -> points(grid(size, 2, number), names, random);
          case 1 -> places(size, names, random);
          case 2 -> fromTo(costs(size, number, random), names, random);
          case 3 -> flowShop(grid(size, 2 + random.nextInt(4), number), names, random);
          case 4 -> tardiness(grid(size, 3, number), names, random);
          default -> matrix(costs(size, number, random), names, random);
        };
    return new RandomFile(draft.form(), written(draft, random), size, draft.cost());
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static List<String> labels(int size, Random random) {
    int first = random.nextInt(2);
    int step = pick(random, 1, 1, 17);
    return random.nextBoolean()
        ? NAMES.subList(0, size)
        : IntStream.range(first, first + size).mapToObj(i -> "" + i * step).toList();
  }

  private static String[][] grid(int rows, int columns, Supplier<String> number) {
    String[][] grid = new String[rows][columns];
    for (String[] row : grid) {
      Arrays.setAll(row, column -> number.get());
    }
    return grid;
  }

  private static String[][] costs(int size, Supplier<String> number, Random random) {
    String[][] costs = grid(size, size, number);
    boolean symmetric = random.nextBoolean();
    for (int i = 0; i < size; i++) {
      costs[i][i] = "0";
      for (int j = 0; symmetric && j < i; j++) {
        costs[i][j] = costs[j][i];
      }
    }
    return costs;
  }

  private static boolean isSymmetric(String[][] costs) {
    return IntStream.range(0, costs.length)
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> costs[i][j].equals(costs[j][i])));
  }

  private static double at(String[][] grid, int row, int column) {
    return Double.parseDouble(grid[row][column]);
  }

  private static ToDoubleFunction<int[]> tour(ToDoubleBiFunction<Integer, Integer> edge) {
    return p ->
        IntStream.range(0, p.length)
            .mapToDouble(i -> edge.applyAsDouble(p[i], p[(i + 1) % p.length]))
            .sum();
  }

  /** Puts the names in front, or not. */
  private static Draft labelled(
      String form,
      List<String> header,
      String[][] grid,
      List<String> names,
      String corner,
      Random random,
      ToDoubleFunction<int[]> cost) {
    boolean named = random.nextBoolean();
    List<List<String>> rows =
        IntStream.range(0, grid.length)
            .mapToObj(
                i ->
                    Stream.concat(
                            Stream.of(names.get(i)).filter(n -> named), Arrays.stream(grid[i]))
                        .toList())
            .toList();
    boolean cornered = named && !header.isEmpty();
    return new Draft(
        form,
        Stream.concat(Stream.of(corner).filter(c -> cornered), header.stream()).toList(),
        rows,
        cost);
  }

  private static Draft points(String[][] grid, List<String> names, Random random) {
    List<String> header =
        pick(
            random,
            List.of(),
            List.of("x", "y"),
            List.of("0", "1"),
            List.of("V1", "V2"),
            List.of("loc_x", "loc_y"));
    return labelled(
        "points " + header,
        header,
        grid,
        names,
        pick(random, "", "id"),
        random,
        tour(
            (a, b) ->
                Math.hypot(at(grid, a, 0) - at(grid, b, 0), at(grid, a, 1) - at(grid, b, 1))));
  }

  private static Draft places(int size, List<String> names, Random random) {
    String[][] grid =
        grid(
            size,
            2,
            () -> BigDecimal.valueOf(random.nextInt(1_600_000) - 800_000, 4).toPlainString());
    List<String> header =
        pick(random, List.of(), List.of("lat", "lon"), List.of("stop_lat", "stop_lng"));
    return labelled(
        "places " + header,
        header,
        grid,
        names,
        pick(random, "", "stop"),
        random,
        tour(
            (a, b) -> {
              double north = Math.toRadians(at(grid, a, 0));
              double other = Math.toRadians(at(grid, b, 0));
              double east = Math.toRadians(at(grid, a, 1) - at(grid, b, 1));
              return 6371.0088
                  * Math.acos(
                      Math.sin(north) * Math.sin(other)
                          + Math.cos(north) * Math.cos(other) * Math.cos(east));
            }));
  }

  private static Draft matrix(String[][] costs, List<String> names, Random random) {
    String diagonal = pick(random, "0", "0", "", "inf", "99999", "-");
    String shape = isSymmetric(costs) ? pick(random, "full", "lower", "upper") : "full";
    String padding = pick(random, "", "NA", "0");
    String[][] grid = new String[costs.length][costs.length];
    for (int i = 0; i < costs.length; i++) {
      for (int j = 0; j < costs.length; j++) {
        boolean padded = shape.equals(j > i ? "lower" : "upper");
        grid[i][j] = i == j ? diagonal : padded ? padding : costs[i][j];
      }
    }
    List<String> header = random.nextBoolean() ? names : List.of();
    return labelled(
        shape + " matrix",
        header,
        grid,
        names,
        pick(random, "", "from"),
        random,
        tour((a, b) -> at(costs, a, b)));
  }

  private static Draft fromTo(String[][] costs, List<String> names, Random random) {
    boolean half = isSymmetric(costs) && random.nextBoolean();
    boolean loops = random.nextBoolean();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < costs.length; i++) {
      for (int j = half ? i : 0; j < costs.length; j++) {
        if (i != j || loops) {
          rows.add(List.of(names.get(i), names.get(j), costs[i][j]));
        }
      }
    }
    List<String> header =
        pick(random, List.of(), List.of("from", "to", "km"), List.of("Var1", "Var2", "value"));
    return new Draft("from-to " + header, header, rows, tour((a, b) -> at(costs, a, b)));
  }

  private static Draft flowShop(String[][] times, List<String> names, Random random) {
    String stem = pick(random, "M", "Machine ", "stage_");
    List<String> header =
        IntStream.rangeClosed(1, times[0].length).mapToObj(m -> stem + m).toList();
    return labelled(
        "flow shop",
        header,
        times,
        names,
        pick(random, "", "Job"),
        random,
        p -> {
          double[] free = new double[header.size() + 1];
          for (int job : p) {
            for (int m = 1; m < free.length; m++) {
              free[m] = Math.max(free[m], free[m - 1]) + at(times, job, m - 1);
            }
          }
          return free[header.size()];
        });
  }

  private static Draft tardiness(String[][] jobs, List<String> names, Random random) {
    List<String> header =
        pick(random, List.of("p", "w", "d"), List.of("processing time", "weight", "due date"));
    return labelled(
        "tardiness",
        header,
        jobs,
        names,
        pick(random, "", "job"),
        random,
        p -> {
          double clock = 0;
          double sum = 0;
          for (int job : p) {
            clock += at(jobs, job, 0);
            sum += at(jobs, job, 1) * Math.max(0, clock - at(jobs, job, 2));
          }
          return sum;
        });
  }

  private static String written(Draft draft, Random random) {
    List<List<String>> all =
        Stream.concat(Stream.of(draft.header()).filter(h -> !h.isEmpty()), draft.rows().stream())
            .toList();
    String separator = pick(random, ",", ",", ";", "\t", " ", "[", "{");
    if (separator.equals("{") && !draft.header().isEmpty() && !draft.header().contains("")) {
      return draft.rows().stream()
          .map(
              row ->
                  IntStream.range(0, row.size())
                      .mapToObj(c -> '"' + draft.header().get(c) + "\": " + json(row.get(c)))
                      .collect(joining(", ", "{", "}")))
          .collect(joining(",\n", "[", "]"));
    }
    if ("[{".contains(separator)) {
      return all.stream()
          .map(row -> row.stream().map(RandomFile::json).collect(joining(", ", "[", "]")))
          .collect(joining(pick(random, ",\n", ", "), "[", "]"));
    }
    UnaryOperator<String> cell =
        text ->
            separator.equals(";")
                ? text.replace('.', ',')
                : separator.equals(" ") && (text.isEmpty() || text.contains(" "))
                    ? '"' + text + '"'
                    : text;
    return all.stream()
        .map(row -> row.stream().map(cell).collect(joining(separator)))
        .collect(joining("\n", pick(random, "", "", "My data\n\n", "# seed 1\n"), "\n"));
  }

  private static String json(String cell) {
    return cell.matches("-?[\\d.]+") ? cell : cell.isEmpty() ? "null" : '"' + cell + '"';
  }
}
