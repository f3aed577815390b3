package io.permscape.benchmarks.rival;

import java.util.Arrays;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.cicirello.permutations.Permutation;

/**
 * The crossovers of the study as a textbook has them: in linear time, but for the dead ends of edge
 * recombination, and with new arrays for each child.
 */
enum RivalCrossover {
  NONE,
  CX,
  ER,
  EER,
  OX,
  NWOX,
  UOBX,
  OX2,
  PPX,
  UPPX,
  PMX,
  UPMX,
  PBX;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Turns two parents into their children. */
  void cross(Permutation a, Permutation b, RandomGenerator random) {
    int n = a.length();
    boolean[] picked =
        switch (this) {
          case NONE, CX, ER, EER -> new boolean[0];
          case OX, NWOX, PPX, PMX -> segment(n, random);
          case UOBX, OX2, UPPX, PBX -> mask(n, 0.5, random);
          case UPMX -> mask(n, 1 / 3.0, random);
        };
    int start = this == CX ? random.nextInt(n) : 0;
    int[] order = this == PBX ? new Permutation(n, random).toArray() : new int[0];
    int[] first = child(a, b, picked, start, order, random);
    b.set(child(b, a, picked, start, order, random));
    a.set(first);
  }

  private int[] child(
      Permutation a,
      Permutation b,
      boolean[] picked,
      int start,
      int[] order,
      RandomGenerator random) {
    return switch (this) {
      case NONE -> a.toArray();
      case CX -> cycle(a, b, start);
      case ER, EER -> new RivalEdges(a, b).tour(a.get(0), this == EER, random);
      case OX -> keeping(a, b, picked, afterLast(picked));
      case NWOX, UOBX -> keeping(a, b, picked, 0);
      case OX2 -> reordering(a, b, picked);
      case PPX -> merging(b, a, picked);
      case UPPX -> merging(a, b, picked);
      case PMX, UPMX -> matching(a, b, picked);
      case PBX -> placing(a, b, picked, order);
    };
  }

  private static boolean[] segment(int n, RandomGenerator random) {
    int i = random.nextInt(n);
    int j = random.nextInt(n);
    boolean[] picked = new boolean[n];
    Arrays.fill(picked, Math.min(i, j), Math.max(i, j) + 1, true);
    return picked;
  }

  private static boolean[] mask(int n, double u, RandomGenerator random) {
    boolean[] picked = new boolean[n];
    for (int i = 0; i < n; i++) {
      picked[i] = random.nextDouble() < u;
    }
    return picked;
  }

  private static int afterLast(boolean[] picked) {
    int end = picked.length;
    while (!picked[end - 1]) {
      end--;
    }
    return end % picked.length;
  }

  private static int[] cycle(Permutation a, Permutation b, int start) {
    int[] child = a.toArray();
    int[] placeInA = a.getInverse();
    int p = start;
    do {
      child[p] = b.get(p);
      p = placeInA[child[p]];
    } while (p != start);
    return child;
  }

  private static int[] keeping(Permutation a, Permutation b, boolean[] picked, int from) {
    int[] child = a.toArray();
    int[] placeInA = a.getInverse();
    int p = from;
    for (int i = 0; i < child.length; i++) {
      if (!picked[placeInA[b.get(i)]]) {
        while (picked[p]) {
          p = p + 1 == child.length ? 0 : p + 1;
        }
        child[p] = b.get(i);
        p = p + 1 == child.length ? 0 : p + 1;
      }
    }
    return child;
  }

  private static int[] reordering(Permutation a, Permutation b, boolean[] picked) {
    int[] child = a.toArray();
    int[] placeInB = b.getInverse();
    int next = 0;
    for (int p = 0; p < child.length; p++) {
      if (picked[placeInB[child[p]]]) {
        while (!picked[next]) {
          next++;
        }
        child[p] = b.get(next++);
      }
    }
    return child;
  }

  private static int[] merging(Permutation ifPicked, Permutation otherwise, boolean[] picked) {
    int[] child = new int[picked.length];
    boolean[] used = new boolean[picked.length];
    int i = 0;
    int j = 0;
    for (int p = 0; p < child.length; p++) {
      do {
        child[p] = picked[p] ? ifPicked.get(i++) : otherwise.get(j++);
      } while (used[child[p]]);
      used[child[p]] = true;
    }
    return child;
  }

  private static int[] matching(Permutation a, Permutation b, boolean[] picked) {
    int[] child = a.toArray();
    int[] place = a.getInverse();
    for (int p = 0; p < child.length; p++) {
      if (picked[p]) {
        int other = place[b.get(p)];
        child[other] = child[p];
        place[child[other]] = other;
        child[p] = b.get(p);
        place[child[p]] = p;
      }
    }
    return child;
  }

  private static int[] placing(Permutation a, Permutation b, boolean[] heads, int[] order) {
    int[] placeInA = a.getInverse();
    int[] placeInB = b.getInverse();
    int[] child = new int[order.length];
    Arrays.fill(child, -1);
    boolean[] used = new boolean[order.length];
    for (int pass = 0; pass < 2; pass++) {
      for (int element : order) {
        int p = heads[element] == (pass == 0) ? placeInA[element] : placeInB[element];
        if (!used[element] && child[p] < 0) {
          child[p] = element;
          used[element] = true;
        }
      }
    }
    int free = 0;
    for (int element : order) {
      if (!used[element]) {
        while (child[free] >= 0) {
          free++;
        }
        child[free] = element;
      }
    }
    return child;
  }
}
