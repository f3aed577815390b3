package io.permscape.operators.crossover;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import java.util.random.RandomGenerator;

/** A crossover on plain arrays, which it keeps from call to call. Both children get one draw. */
abstract class Kernel implements CrossoverOperator {
  /** Scratch for a number for each element. */
  int[] byElement = new int[0];

  /** Scratch for a list of elements, with room for one more. */
  int[] list = new int[0];

  private int[] first = new int[0];
  private int[] second = new int[0];
  private int[] offspring = new int[0];

  /** Makes the choices, and does the work, that two children share. */
  abstract void draw(int[] a, int[] b, RandomGenerator random);

  /** Turns a copy of a into the child that the last draw gives. */
  abstract void build(int[] a, int[] b, int[] child, RandomGenerator random);

  /** Tells whether equal parents, which are common late in a search, always give copies. */
  boolean copiesEqualParents() {
    return true;
  }

  @Override
  public final void cross(Permutation a, Permutation b, int[] child, RandomGenerator random) {
    start(a, b, random);
    build(first, second, child, random);
  }

  @Override
  public final void crossPair(MutablePermutation a, MutablePermutation b, RandomGenerator random) {
    if (copiesEqualParents() && a.equals(b)) {
      return;
    }
    start(a, b, random);
    a.copyInto(offspring);
    build(first, second, offspring, random);
    a.assign(offspring);
    b.copyInto(offspring);
    build(second, first, offspring, random);
    b.assign(offspring);
  }

  private void start(Permutation a, Permutation b, RandomGenerator random) {
    int n = a.size();
    if (first.length != n) {
      first = new int[n];
      second = new int[n];
      offspring = new int[n];
      byElement = new int[n];
      list = new int[n + 1];
    }
    a.copyInto(first);
    b.copyInto(second);
    draw(first, second, random);
  }

  /** Writes the position of each element, and returns that array. */
  static int[] invert(int[] p, int[] places) {
    for (int i = 0; i < p.length; i++) {
      places[p[i]] = i;
    }
    return places;
  }

  /** Returns one of two numbers by a flag of 0 or 1, with no branch to mispredict. */
  static int either(int flag, int ifSet, int ifClear) {
    return ifClear ^ (-flag & (ifSet ^ ifClear));
  }
}
