package io.permscape.landscapes.formats;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keywords of a TSPLIB instance or tour, and the places of its sections. */
final class TsplibFile {
  private static final Pattern KEYWORDS =
      Pattern.compile(
          "^\\h*+(?:DIMENSION\\h*+:|EDGE_WEIGHT_|NODE_COORD_|TOUR_SECTION|TYPE\\h*+:\\h*+A?TSP)",
          Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
  private static final Pattern ENTRY =
      Pattern.compile("(\\w++)\\h*+(?:[:=]\\h*+(\\H*+)|(\\H*+)\\h*+$)");
  private static final Set<String> USED_KEYS =
      Set.of("TYPE", "DIMENSION", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT");

  /** A keyword's value: its first word, in capitals. What follows that is a remark. */
  record Entry(String key, String value, int line) {}

  private final TextFile file;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, Words> sections = new HashMap<>();
  private final int lastLine;

  TsplibFile(TextFile file) {
    this.file = file;
    Words words = new Words(file);
    for (; !words.atEnd(); words.nextLine()) {
      if (!words.isNumber()) {
        take(words);
      }
    }
    lastLine = words.line();
  }

  static boolean hasKeywords(TextFile file) {
    return KEYWORDS.matcher(file.text()).find();
  }

  private void take(Words words) {
    String first = words.word().toUpperCase(Locale.ROOT).replace(":", "");
    if (first.endsWith("_SECTION") || first.equals("FIXED_EDGES")) {
      Words data = words.copy();
      data.next();
      if (data.word().equals(":")) {
        data.next();
      }
      if (sections.put(first, data) != null) {
        throw words.mistake(
            "a second %s; a file holds one instance".formatted(Numerals.quote(first)));
      }
      return;
    }
    Matcher matcher = ENTRY.matcher(words.restOfLine().toUpperCase(Locale.ROOT));
    if (matcher.lookingAt() && USED_KEYS.contains(matcher.group(1))) {
      String value = matcher.group(2) == null ? matcher.group(3) : matcher.group(2);
      Entry entry = new Entry(matcher.group(1), value.replace("\"", ""), words.line());
      Entry earlier = entries.putIfAbsent(entry.key(), entry);
      if (earlier != null && !earlier.value().equals(entry.value())) {
        throw words.mistake(
            "%s has another value on line %s; keep one".formatted(entry.key(), earlier.line()));
      }
    }
  }

  Optional<Entry> find(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  Entry require(String key) {
    return find(key).orElseThrow(() -> missing(key));
  }

  /** Returns a cursor at the first word of a section. */
  Optional<Words> findSection(String name) {
    return Optional.ofNullable(sections.get(name)).map(Words::copy);
  }

  List<String> sectionsBut(String used) {
    return sections.keySet().stream().filter(name -> !name.equals(used)).sorted().toList();
  }

  Words section(String name) {
    return findSection(name).orElseThrow(() -> missing(name));
  }

  private InputException missing(String key) {
    return file.mistake(
        lastLine,
        "the file ends without %s; it is truncated, or that line is missing".formatted(key));
  }

  /** Returns the number that DIMENSION gives. */
  double dimension() {
    Entry entry = require("DIMENSION");
    double size = Numerals.parse(entry.value().replace("_", ""));
    if (Double.isNaN(size)) {
      throw file.mistake(
          entry.line(),
          "DIMENSION is %s, which is not a number".formatted(Numerals.quote(entry.value())));
    }
    return size;
  }
}
