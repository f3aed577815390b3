package io.permscape.api;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A reader of instance files, for the landscape {@code instance} and the commands {@code evaluate}
 * and {@code diagnose}.
 *
 * <pre>{@code
 * @Extension(name = "weights", description = "The word WEIGHTS, then a weight for each element")
 * public final class WeightsFormat implements InstanceFormat {
 *   public Match match(TextFile file) {
 *     return file.text().startsWith("WEIGHTS") ? Match.CERTAIN : Match.NO;
 *   }
 *   public List<Supplier<Landscape>> read(TextFile file) {
 *     double[] weights = parse(file);
 *     return List.of(() -> new WeightedSum(weights));
 *   }
 * }
 * }</pre>
 *
 * <p>No instance is used by two threads at once.
 */
public interface InstanceFormat {
  /** How well a format explains a file. Immutable. */
  enum Match {
    /** The file is something else. */
    NO,
    /** It looks like a damaged file of this format, and reading it will say what is wrong. */
    DAMAGED,
    /** Its numbers fit this format, and might fit another. */
    POSSIBLE,
    /** It has this format's own keywords. */
    CERTAIN
  }

  /** Judges a file by its content, without throwing. The best match wins; a tie is a mistake. */
  Match match(TextFile file);

  /**
   * Reads the file, once for all threads.
   *
   * @return a supplier for each instance in the file; any thread may call it for a landscape of its
   *     own
   * @throws InputException from {@link TextFile#mistake}, if the file is damaged
   */
  List<Supplier<Landscape>> read(TextFile file);

  /**
   * Returns a format that matches and reads as the user asked, or this one if it heeds no hints.
   *
   * @param hints the parameters of {@code instance} that say how to read the file, as far as they
   *     were given: {@code header} is {@code true} or {@code false}, a choice is in lower case, and
   *     a list has commas between its items. A landscape that heeds {@code objective} or {@code
   *     rounding} repeats the value under that heading in {@link Landscape#whatWasRead}; one that
   *     has a choice of objectives may list the rest under {@code other objectives}.
   */
  default InstanceFormat withHints(Map<String, String> hints) {
    return this;
  }
}
