package io.permscape.report;

import java.util.Set;
import java.util.StringJoiner;

/** Marks the names of whatever came from a plugin. */
final class Labels {
  static final String DAGGER = "†";
  static final String FOOTNOTE = DAGGER + " from a plugin";

  private final Set<String> fromPlugins;

  Labels(Set<String> fromPlugins) {
    this.fromPlugins = fromPlugins;
  }

  /** Returns the label for a name, or for names with commas between them. */
  Label of(String text) {
    if (fromPlugins.contains(text)) {
      return marked(text);
    }
    if (fromPlugins.isEmpty() || !text.contains(", ")) {
      return Label.plain(text);
    }
    StringJoiner list = new StringJoiner(", ");
    boolean found = false;
    for (String name : text.split(", ", -1)) {
      found |= fromPlugins.contains(name);
      list.add(fromPlugins.contains(name) ? name + DAGGER : name);
    }
    return new Label(Printable.of(list.toString()), found);
  }

  /**
   * Returns the label for a heading, which may name its subject at the end or before a colon. A
   * match elsewhere is as likely to be an ordinary word.
   */
  Label title(String text) {
    int colon = text.indexOf(": ");
    if (colon > 0 && fromPlugins.contains(text.substring(0, colon))) {
      return new Label(
          Printable.of(text.substring(0, colon) + DAGGER + text.substring(colon)), true);
    }
    return fromPlugins.stream().anyMatch(name -> text.endsWith(" " + name))
        ? marked(text)
        : of(text);
  }

  private static Label marked(String text) {
    return new Label(Printable.of(text) + DAGGER, true);
  }
}
