package io.permscape.catalog;

import com.google.common.io.Resources;
import io.permscape.text.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lets a plugin keep a name that a built-in took after the plugin could have been written. The
 * built-in is then called {@code builtin:NAME}. The names of release 1.0 are never given up.
 */
final class BuiltInNames {
  static final String PREFIX = "builtin:";

  private final Set<String> ofPlugins;

  BuiltInNames(List<Declaration> all) {
    ofPlugins =
        all.stream()
            .filter(declaration -> !declaration.plugin().builtIn())
            .flatMap(one -> Stream.concat(Stream.of(one.name()), one.groups().stream()))
            .map(Names::canonical)
            .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns the declaration under the names that it has beside these plugins. */
  Declaration renamed(Declaration declaration) {
    return !declaration.plugin().builtIn()
        ? declaration
        : new Declaration(
            of(declaration.name()),
            declaration.description(),
            declaration.kind(),
            declaration.groups().stream().map(this::of).toList(),
            declaration.parameters(),
            declaration.origin(),
            declaration.plugin());
  }

  /** Returns what a built-in extension or group is called beside these plugins. */
  String of(String name) {
    return ofPlugins.contains(Names.canonical(name)) && !reserved().contains(name)
        ? PREFIX + name
        : name;
  }

  private static List<String> reserved() {
    try {
      return Resources.readLines(
          Resources.getResource(BuiltInNames.class, "reserved-names.txt"), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
