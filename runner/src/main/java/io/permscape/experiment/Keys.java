package io.permscape.experiment;

import io.permscape.experiment.Value.Field;
import io.permscape.experiment.Value.Fields;
import io.permscape.text.Names;
import io.permscape.text.Suggestions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The entries of a map under the keys that it may have. Any other key is reported. */
final class Keys {
  private final Map<String, Field> given = new HashMap<>();
  private final Set<String> misspelt = new HashSet<>();

  Keys(Fields map, List<String> known, String owner, Mistakes mistakes) {
    for (Field field : map.fields()) {
      Optional<String> key = Names.find(field.key(), known);
      if (key.isPresent()) {
        Field first = given.putIfAbsent(key.get(), field);
        if (first != null) {
          mistakes.add(field.line(), duplicate(field.key(), first.line()));
        }
      } else {
        Suggestions.closest(field.key().replaceFirst("(?s)[:=].*", ""), known)
            .ifPresent(misspelt::add);
        mistakes.add(
            field.line(),
            "unknown key %s in %s; %s"
                .formatted(Names.quoted(field.key()), owner, wayOut(field.key(), known)));
      }
    }
  }

  private static String wayOut(String key, List<String> known) {
    if (key.matches("\\d+")) {
      return "inside braces a comma ends a value, so write numbers as 0.5 and 100000";
    }
    return key.contains(":") || key.contains("=")
        ? "write a colon and a space between a key and its value"
        : Suggestions.wayOut(key, known);
  }

  static String duplicate(String key, int firstLine) {
    return "duplicate key %s, first given on line %s; remove one"
        .formatted(Names.quoted(key), firstLine);
  }

  Optional<Value> get(String key) {
    return Optional.ofNullable(given.get(key)).map(Field::value);
  }

  /** Tells whether the key is missing because it was misspelt, which is reported already. */
  boolean misspelt(String key) {
    return misspelt.contains(key) && !given.containsKey(key);
  }
}
