package io.permscape.text;

import io.permscape.api.Permutation;
import java.util.Arrays;

/** Shows a permutation in a message. */
public final class Excerpt {
  private static final int MOST_SHOWN = 200;

  private Excerpt() {}

  /** Returns its elements in brackets, or the first of them if it is long. */
  public static String show(Permutation p) {
    return p.size() <= MOST_SHOWN
        ? p.toString()
        : Arrays.toString(Arrays.copyOf(p.toArray(), MOST_SHOWN))
            .replace("]", ", ... " + p.size() + " in all]");
  }
}
