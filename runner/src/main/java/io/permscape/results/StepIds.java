package io.permscape.results;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The rule for step ids, each of which names a folder of results on any system. */
public final class StepIds {
  private static final int LONGEST = 60;
  private static final Pattern SHAPE =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]*(?<!\\.)");
  private static final Pattern DEVICE = Pattern.compile("(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private StepIds() {}

  /** Says why this cannot be a step's id, and what can, or nothing if it will do. */
  public static Optional<String> refusal(String id) {
    return fault(id)
        .map(fault -> "the id \"" + id + "\" names the step's folder of results, " + fault);
  }

  private static Optional<String> fault(String id) {
    if (id.length() > LONGEST) {
      return Optional.of("so it may have up to " + LONGEST + " characters");
    }
    if (!SHAPE.matcher(id).matches()) {
      return Optional.of(
          "so it starts with a letter or digit, and goes on with letters, digits, \"-\", \"_\" and"
              + " inner dots");
    }
    String folded = id.toLowerCase(Locale.ROOT);
    if (FolderFormat.TOP_FILES.contains(folded)) {
      return Optional.of("but a result file has that name; choose another");
    }
    if (DEVICE.matcher(folded).matches()) {
      return Optional.of("but Windows keeps that name for a device; choose another");
    }
    return isSpellable(id)
        ? Optional.empty()
        : Optional.of("but this system's locale cannot spell it; use ASCII, or a UTF-8 locale");
  }

  private static boolean isSpellable(String name) {
    try {
      return Path.of(name).getNameCount() == 1;
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
