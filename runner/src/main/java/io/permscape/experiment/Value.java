package io.permscape.experiment;

import io.permscape.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A piece of an experiment file, as typed, with its line. */
sealed interface Value {
  /** Returns the line, counted from 1; or 0 for what came from no file. */
  int line();

  /** Says what was typed, for a message. */
  String inWords();

  /** Converts maps, lists and plain values that came from no file. */
  static Value of(Object data) {
    if (data instanceof Map<?, ?> map) {
      return new Fields(
          map.entrySet().stream()
              .map(entry -> new Field(entry.getKey().toString(), of(entry.getValue()), 0))
              .toList(),
          0);
    }
    return data instanceof List<?> list
        ? new Items(list.stream().map(Value::of).toList(), 0)
        : new Text(data.toString(), true, 0);
  }

  /** A scalar. YAML's own guesses of its type are ignored, so {@code no} and {@code 010} stay. */
  record Text(String text, boolean quoted, int line) implements Value {
    boolean blank() {
      return !quoted && text.isEmpty();
    }

    @Override
    public String inWords() {
      return blank() ? "nothing" : Names.quoted(text);
    }
  }

  /** A list. */
  record Items(List<Value> items, int line) implements Value {
    @Override
    public String inWords() {
      return items.isEmpty() ? "an empty list" : "a list";
    }
  }

  /** A map, whose keys differ. */
  record Fields(List<Field> fields, int line) implements Value {
    Optional<Value> get(String key) {
      return fields.stream().filter(f -> Names.same(f.key(), key)).map(Field::value).findFirst();
    }

    @Override
    public String inWords() {
      return "a map";
    }
  }

  /** An entry of a map, with the line of its key. */
  record Field(String key, Value value, int line) {}
}
