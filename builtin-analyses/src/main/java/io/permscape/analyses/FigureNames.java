package io.permscape.analyses;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns labels, which may hold anything, into distinct names for one step's figures. */
public final class FigureNames {
  private static final int LONGEST = 80;

  private final Set<String> taken = new HashSet<>();

  /** Returns a name that starts with the prefix and differs from all returned before. */
  public String next(String prefix, String label) {
    String words =
        Normalizer.normalize(prefix + "-" + label, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^a-z0-9]+", "-");
    String stem = words.substring(0, Math.min(words.length(), LONGEST)).replaceAll("-$", "");
    String name = stem;
    for (int copy = 2; !taken.add(name); copy++) {
      name = stem + "-" + copy;
    }
    return name;
  }
}
