package io.permscape.experiment;

import io.permscape.api.InputException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the mistakes in one file, so that the user gets them all at once. */
public final class Mistakes {
  private static final int MOST_SHOWN = 100;

  private record Mistake(int line, String message) {}

  private final String file;
  private final Set<Mistake> found = new LinkedHashSet<>();
  private int reports;

  /** Takes the file's name, which is empty for input from the command line. */
  Mistakes(String file) {
    this.file = file;
  }

  public void add(int line, String message) {
    found.add(new Mistake(line, message));
    reports++;
  }

  /** Returns a number that grows with each mistake, even a repeated one. */
  public int mark() {
    return reports;
  }

  /** Throws all the mistakes so far, in the order of their lines, if there are any. */
  public void check() {
    if (!found.isEmpty()) {
      throw all();
    }
  }

  /** Adds a mistake after which nothing more can be read, and returns all of them to throw. */
  public InputException fatal(int line, String message) {
    add(line, message);
    return all();
  }

  private InputException all() {
    String shown =
        found.stream()
            .sorted(Comparator.comparingInt(Mistake::line))
            .limit(MOST_SHOWN)
            .map(mistake -> place(mistake.line()) + mistake.message())
            .collect(Collectors.joining("\n"));
    int hidden = found.size() - MOST_SHOWN;
    return new InputException(hidden > 0 ? shown + "\nand " + hidden + " more" : shown);
  }

  private String place(int line) {
    return file.isEmpty() ? "" : file + ":" + Math.max(1, line) + ": ";
  }
}
