package io.permscape.experiment;

import io.permscape.api.TextFile;
import io.permscape.text.Names;
import io.permscape.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Names variants after their parameters, as in {@code cycle(kmax=3)}. */
final class VariantLabels {
  private VariantLabels() {}

  static String of(String base, Map<String, String> shown) {
    return shown.isEmpty()
        ? base
        : shown.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(" ", base + "(", ")"));
  }

  /** Writes an argument; {@code none} is the word for one that has no value. */
  static String text(Object value, String none) {
    if (value instanceof Optional<?> optional) {
      return optional.map(present -> text(present, none)).orElse(none.isEmpty() ? "none" : none);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(item -> text(item, none)).collect(Collectors.joining(" ", "[", "]"));
    }
    if (value instanceof Double real) {
      return Numbers.plain(real);
    }
    if (value instanceof Enum<?> choice) {
      return Names.hyphenated(choice.name());
    }
    // The folder is left out: a label seeds random streams, and must not depend on where we run.
    return value instanceof TextFile file
        ? InputFiles.withoutFolder(file.name())
        : value.toString();
  }
}
