package io.permscape.landscapes.formats;

import static java.util.stream.Collectors.joining;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
import java.util.Arrays;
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
          "^\\h*+(?:DIMENSION\\h*+:|EDGE_WEIGHT_|NODE_COORD_|TOUR_SECTION|TYPE\\h*+:\\h*+(?:A?TSP|A?D?CVRP|SOP))",
          Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
  private static final Pattern ENTRY =
      Pattern.compile("(\\w++)\\h*+(?:[:=]\\h*+(\\H*+)|(\\H*+)\\h*+$)");
  private static final Set<String> USED_KEYS =
      Set.of(
          "TYPE",
          "DIMENSION",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "CAPACITY",
          "DISTANCE",
          "SERVICE_TIME",
          "VEHICLES");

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

  /** Tells whether a file has the keywords, and a TYPE that a regular expression matches. */
  static boolean isOfType(TextFile file, String types) {
    try {
      return hasKeywords(file)
          && new TsplibFile(file)
              .find("TYPE")
              .filter(type -> type.value().matches(types))
              .isPresent();
    } catch (InputException e) {
      return false; // The format tsplib says what is wrong with it.
    }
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

  List<String> sections() {
    return sections.keySet().stream().sorted().toList();
  }

  Words section(String name) {
    return findSection(name).orElseThrow(() -> missing(name));
  }

  private InputException missing(String key) {
    return file.mistake(
        lastLine,
        "the file ends without %s; it is truncated, or that line is missing".formatted(key));
  }

  /** Returns the number that a keyword gives. */
  double number(String key) {
    Entry entry = require(key);
    double number = Numerals.parse(entry.value().replace("_", ""));
    if (Double.isNaN(number)) {
      throw file.mistake(
          entry.line(),
          "%s is %s, which is not a number".formatted(key, Numerals.quote(entry.value())));
    }
    return number;
  }

  /** Returns the number that a keyword gives, which is not negative; or 0 without the keyword. */
  double amount(String key) {
    double amount = find(key).isPresent() ? number(key) : 0;
    if (amount < 0) {
      throw file.mistake(require(key).line(), key + " is negative; it must be 0 or more");
    }
    return amount;
  }

  /** Returns the choice that a keyword names. A refusal lists the others first. */
  <E extends Enum<E>> E choose(String key, E[] choices, String others) {
    Entry entry = require(key);
    for (E choice : choices) {
      if (choice.name().equals(entry.value())) {
        return choice;
      }
    }
    throw unsupported(
        entry, "one of " + others + Arrays.stream(choices).map(E::name).collect(joining(", ")));
  }

  InputException unsupported(Entry entry, String choices) {
    return file.mistake(
        entry.line(),
        "%s %s is not supported; it must be %s"
            .formatted(entry.key(), Numerals.quote(entry.value()), choices));
  }
}
