package io.permscape.report.print;

import io.permscape.report.print.Label.Origin;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Marks the names of whatever came from a plugin. */
public final class PluginMarks {
  public static final String DAGGER = "†";
  public static final String FOOTNOTE = DAGGER + " from a plugin";

  private final Set<String> fromPlugins;

  public PluginMarks(Set<String> fromPlugins) {
    this.fromPlugins = fromPlugins;
  }

  /** Returns the names that it marks, in order and with commas between them. */
  public String listed() {
    return fromPlugins.stream().sorted().map(Printable::of).collect(Collectors.joining(", "));
  }

  /** Returns the label for a name, or for names with commas between them. */
  public Label of(String text) {
    return mark(text, List.of(", "), List.of(", "));
  }

  /** Returns the label for a title or a sentence, in which any word may be a name. */
  public Label title(String text) {
    return mark(text, List.of(" ", "("), List.of(" ", ",", ":", ";", ". ", ")"));
  }

  private Label mark(String text, List<String> openers, List<String> closers) {
    if (fromPlugins.contains(text)) {
      return new Label(Printable.of(text) + DAGGER, Origin.PLUGIN);
    }
    BitSet ends = new BitSet();
    for (String name : fromPlugins) {
      int start = name.isEmpty() ? -1 : text.indexOf(name);
      for (; start >= 0; start = text.indexOf(name, start + 1)) {
        String before = text.substring(0, start);
        String after = text.substring(start + name.length());
        if ((before.isEmpty() || openers.stream().anyMatch(before::endsWith))
            && (after.isEmpty()
                || after.equals(".")
                || closers.stream().anyMatch(after::startsWith))) {
          ends.set(start + name.length());
        }
      }
    }
    if (ends.isEmpty()) {
      return Label.plain(text);
    }
    StringBuilder marked = new StringBuilder(text);
    for (int end = ends.length() - 1; end >= 0; end = ends.previousSetBit(end - 1)) {
      marked.insert(end, DAGGER);
    }
    return new Label(Printable.of(marked.toString()), Origin.MENTIONS_PLUGIN);
  }
}
