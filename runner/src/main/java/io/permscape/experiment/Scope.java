package io.permscape.experiment;

import io.permscape.catalog.Catalog;
import io.permscape.catalog.Setting;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the names in one experiment can refer to, and where each extension was named. */
final class Scope {
  final Catalog catalog;
  final Mistakes mistakes;
  final InputFiles files;
  final Offers offers = new Offers();

  /** The variants of each declared landscape; none for one that has a mistake. */
  final Map<String, List<Setting<?>>> landscapes = new LinkedHashMap<>();

  /** The line of each extension that was named, as against those that a group or a pick gave. */
  final IdentityHashMap<Object, Integer> namedOn = new IdentityHashMap<>();

  int configured;

  Scope(Catalog catalog, Mistakes mistakes, Path folder) {
    this.catalog = catalog;
    this.mistakes = mistakes;
    files = new InputFiles(folder);
  }
}
