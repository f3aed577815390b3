package io.permscape.text;

import java.util.Collection;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** The way out of a misspelt name. */
public final class Suggestions {
  private static final int LONGEST_NAME = 200;

  private Suggestions() {}

  /** Returns the known name that the user most likely meant, if one is near enough. */
  public static Optional<String> closest(String typed, Collection<String> known) {
    String key = Names.canonical(typed);
    if (key.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    var slips = new DamerauLevenshteinDistance(null);
    int tolerated = Math.max(1, key.length() / 3);
    Optional<String> best = Optional.empty();
    int fewest = tolerated + 2;
    for (String name : known) {
      String other = Names.canonical(name);
      int count = slips.apply(key, other);
      if (count > tolerated) {
        boolean shortened =
            Math.min(key.length(), other.length()) >= 3
                && (other.startsWith(key) || key.startsWith(other));
        count = shortened ? tolerated + 1 : Integer.MAX_VALUE;
      }
      if (count < fewest) {
        fewest = count;
        best = Optional.of(name);
      }
    }
    return best;
  }

  /** Returns the end of a message: the name that was likely meant, or else all the choices. */
  public static String wayOut(String typed, Collection<String> known) {
    return closest(typed, known)
        .map(name -> "did you mean \"" + name + "\"?")
        .orElseGet(
            () -> known.isEmpty() ? "there are none" : "choose from " + String.join(", ", known));
  }
}
