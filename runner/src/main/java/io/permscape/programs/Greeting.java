package io.permscape.programs;

import io.permscape.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the lines with which a program starts: the protocol's version, and its extensions. */
final class Greeting {
  private static final String VERSION = "permscape 1";
  private static final int MOST_LINES = 1_100_000;
  private static final Pattern LANDSCAPE =
      Pattern.compile("landscape (\\S+) ([1-9][0-9]{0,5}) (min|max)(?: (.*))?", Pattern.DOTALL);
  private static final Pattern OTHER =
      Pattern.compile("(metric|operator|crossover) (\\S+)(?: (.*))?", Pattern.DOTALL);

  /** A declared extension. Only a landscape has a size, a direction and names. */
  record Entry(
      String kind,
      String name,
      String description,
      int size,
      boolean maximised,
      List<String> elements) {}

  private Greeting() {}

  static List<Entry> read(Supplier<String> lines) {
    String version = lines.get();
    if (version.matches("permscape [0-9]+") && !version.equals(VERSION)) {
      throw new ProgramFailure(
          "asked for the protocol " + Names.quoted(version), "; update Permscape");
    }
    if (!version.equals(VERSION)) {
      throw Answers.unexpected(version, Names.quoted(VERSION));
    }
    List<Entry> entries = new ArrayList<>();
    int count = 0;
    for (String line = lines.get(); !line.equals("ready"); line = lines.get()) {
      if (++count > MOST_LINES) {
        throw new ProgramFailure("flooded its output", "; end the declarations with \"ready\"");
      }
      Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
      if (last != null && last.size > 0 && (line + " ").startsWith("element ")) {
        last.elements.add(line.substring("element".length()).strip());
      } else {
        entries.add(entry(line));
      }
    }
    if (entries.isEmpty()) {
      throw new ProgramFailure(
          "declared no extension",
          "; in Python, import permscape and put @permscape.landscape(size=N), @permscape.metric,"
              + " @permscape.operator or @permscape.crossover above a function");
    }
    entries.forEach(Greeting::requireNames);
    return List.copyOf(entries);
  }

  private static Entry entry(String line) {
    Matcher landscape = LANDSCAPE.matcher(line);
    if (landscape.matches()) {
      return new Entry(
          "landscape",
          landscape.group(1),
          Objects.requireNonNullElse(landscape.group(4), ""),
          Integer.parseInt(landscape.group(2)),
          landscape.group(3).equals("max"),
          new ArrayList<>());
    }
    Matcher other = OTHER.matcher(line);
    if (other.matches()) {
      return new Entry(
          other.group(1),
          other.group(2),
          Objects.requireNonNullElse(other.group(3), ""),
          0,
          false,
          List.of());
    }
    throw Answers.unexpected(
        line,
        line.startsWith("landscape ")
            ? "\"landscape NAME SIZE min\", with a size from 1 to 999999,"
            : "a declaration or \"ready\"");
  }

  private static void requireNames(Entry entry) {
    if (!entry.elements.isEmpty() && entry.elements.size() != entry.size) {
      throw new ProgramFailure(
          "gave %s names for the %s elements of %s"
              .formatted(entry.elements.size(), entry.size, entry.name),
          "; give one for each, or none");
    }
  }
}
