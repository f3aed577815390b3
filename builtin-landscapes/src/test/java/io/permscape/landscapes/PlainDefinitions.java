package io.permscape.landscapes;

import static io.permscape.landscapes.PricingTest.sum;
import static io.permscape.landscapes.PricingTest.table;
import static io.permscape.landscapes.PricingTest.text;

import io.permscape.api.Permutation;
import io.permscape.landscapes.PricingTest.Problem;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Random files of the problems with constraints or a decoder, each with its cost written out
 * plainly. Limits end in 0.05, so that no sum of tenths meets one and doubles can judge them.
 */
final class PlainDefinitions {
  private PlainDefinitions() {}

  /** The distances are asymmetric, and break the triangle inequality. */
  static Problem routing(int n, Random random, boolean limited) {
    double[][] d = table(n + 1, n + 1, random, 0);
    double[] demands = table(1, n + 1, random, 0)[0];
    demands[0] = 0;
    double limit = limited ? 230.05 : Double.POSITIVE_INFINITY;
    StringBuilder text = new StringBuilder("TYPE: CVRP\nCAPACITY: 200.05\n");
    text.append(limited ? "DISTANCE: 230.05\nSERVICE_TIME: 7.5\n" : "");
    text.append("DIMENSION: " + (n + 1) + "\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n");
    text.append("EDGE_WEIGHT_SECTION\n" + text(d) + "DEMAND_SECTION\n");
    for (int node = 0; node <= n; node++) {
      text.append((node + 1) + " " + demands[node] + "\n");
    }
    return new Problem(
        "cvrp",
        text + "DEPOT_SECTION\n1\n-1\n",
        p -> {
          double[] best = new double[n + 1];
          for (int end = 1; end <= n; end++) {
            best[end] = Double.POSITIVE_INFINITY;
            for (int cut = 0; cut < end; cut++) {
              int[] stops = Arrays.copyOfRange(p, cut, end);
              double length = path(d, stops, 0);
              if (sum(stops.length, i -> demands[stops[i] + 1]) <= 200.05
                  && length + 7.5 * stops.length <= limit) {
                best[end] = Math.min(best[end], best[cut] + length);
              }
            }
          }
          return best[n];
        });
  }

  static Problem windows(int n, Random random) {
    double[][] d = table(n + 1, n + 1, random, 0);
    double[][] windows = new double[n + 1][];
    for (int node = 0; node <= n; node++) {
      int opens = node == 0 ? 0 : random.nextInt(50 * n);
      windows[node] = new double[] {opens, opens + random.nextInt(50 * n) + 0.05};
    }
    return new Problem(
        "tsptw",
        (n + 1) + "\n" + text(d) + text(windows),
        p -> {
          double clock = 0;
          int late = 0;
          for (int i = 0, at = 0; i <= n; i++) {
            int next = i < n ? p[i] + 1 : 0;
            clock = Math.max(clock + d[at][next], windows[next][0]);
            late += clock > windows[next][1] ? 1 : 0;
            at = next;
          }
          return path(d, p, 0) + penalty(d) * late;
        });
  }

  static Problem precedences(int n, Random random) {
    double[][] marked = table(n + 2, n + 2, random, 0);
    double[][] d = new double[n + 2][n + 2];
    Permutation rank = Permutation.random(n, random);
    for (int i = 0; i < n + 2; i++) {
      for (int j = 0; j < n + 2; j++) {
        boolean inner = i > 0 && i <= n && j > 0 && j <= n;
        if (inner ? rank.get(j - 1) < rank.get(i - 1) && random.nextInt(3) == 0 : j < i) {
          marked[i][j] = -1;
        }
        d[i][j] = Math.max(0, marked[i][j]);
      }
    }
    marked[0][n + 1] = 1_000_000;
    d[0][n + 1] = 0;
    return new Problem(
        "sop",
        (n + 2) + "\n" + text(marked),
        p ->
            path(d, p, n + 1)
                + penalty(d)
                    * sum(n, i -> sum(n, j -> i < j && marked[p[i] + 1][p[j] + 1] < 0 ? 1 : 0)));
  }

  /** An operation ends after every earlier one that shares its job or its machine. */
  static Problem jobShop(int jobs, int machines, Random random) {
    double[][] times = table(jobs, machines, random, 0);
    int[][] routes = new int[jobs][];
    StringBuilder text = new StringBuilder(jobs + " " + machines + "\n");
    for (int job = 0; job < jobs; job++) {
      routes[job] = Permutation.random(machines, random).toArray();
      for (int k = 0; k < machines; k++) {
        text.append(routes[job][k] + " " + times[job][k] + (k + 1 < machines ? " " : "\n"));
      }
    }
    return new Problem(
        "job-shop",
        text.toString(),
        p -> {
          double[] ends = new double[p.length];
          int[] machineAt = new int[p.length];
          for (int i = 0; i < p.length; i++) {
            int job = p[i] / machines;
            int k = (int) Arrays.stream(p, 0, i).filter(e -> e / machines == job).count();
            machineAt[i] = routes[job][k];
            for (int earlier = 0; earlier < i; earlier++) {
              if (p[earlier] / machines == job || machineAt[earlier] == machineAt[i]) {
                ends[i] = Math.max(ends[i], ends[earlier]);
              }
            }
            ends[i] += times[job][k];
          }
          return Arrays.stream(ends).max().orElseThrow();
        });
  }

  static Problem setups(int n, Random random) {
    double[][] jobs = table(3, n, random, 0);
    Arrays.setAll(jobs[2], job -> Math.rint(jobs[2][job]) * (n / 2.0));
    double[][] setups = table(n + 1, n, random, 0);
    StringBuilder text = new StringBuilder("Begin Problem Specification\nProblem Size: " + n);
    String[] captions = {"\nProcess Times:\n", "Weights:\n", "Duedates:\n"};
    for (int k = 0; k < 3; k++) {
      text.append(captions[k]).append(text(new double[][] {jobs[k]}));
    }
    text.append("Setup Times:\n");
    for (int from = -1; from < n; from++) {
      for (int to = 0; to < n; to++) {
        text.append(from == to ? "" : from + "\t" + to + "\t" + setups[from + 1][to] + "\n");
      }
    }
    return new Problem(
        "wtsds",
        text + "End Problem Specification\n",
        p ->
            sum(
                n,
                i -> {
                  double end =
                      sum(i + 1, j -> setups[j == 0 ? 0 : p[j - 1] + 1][p[j]] + jobs[0][p[j]]);
                  return jobs[1][p[i]] * Math.max(0, end - jobs[2][p[i]]);
                }));
  }

  /** The way from node 0 through the elements, where element k is node k + 1, to a last node. */
  private static double path(double[][] d, int[] stops, int last) {
    int n = stops.length;
    return sum(n + 1, i -> d[i == 0 ? 0 : stops[i - 1] + 1][i == n ? last : stops[i] + 1]);
  }

  private static double penalty(double[][] d) {
    double longest =
        sum(
            d.length,
            i ->
                IntStream.range(0, d.length)
                    .mapToDouble(j -> i == j ? 0 : d[i][j])
                    .max()
                    .orElseThrow());
    return Math.pow(10, Math.floor(Math.log10(longest)) + 1);
  }
}
