package io.permscape.cli;

import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Setting;
import io.permscape.experiment.Experiment;
import io.permscape.experiment.Selection;
import io.permscape.text.Names;
import io.permscape.text.Suggestions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The instances that some files and folders hold, and plugins' landscapes, each under a name of its
 * own. In a set of several, one that cannot be read is reported and left out.
 */
final class InstanceSet {
  private static final String ALL = "all";

  /** What lies beside instances in the benchmark libraries' folders. */
  private static final Pattern NO_INSTANCE =
      Pattern.compile("(?i).*\\.(sln|sol|tour|perm|md)(\\.gz)?|(readme|licen[cs]e)(\\..*)?");

  private final Catalog catalog;
  private final InstanceOptions options;
  private final PrintWriter err;
  private final Map<String, Map<String, Object>> landscapes = new LinkedHashMap<>();
  private int unreadable;

  InstanceSet(List<Path> named, InstanceOptions options, Catalog catalog, PrintWriter err) {
    this.catalog = catalog;
    this.options = options;
    this.err = err;
    List<Path> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path path : named) {
      if (addIfLandscape(path)) {
        continue;
      }
      (Files.isDirectory(path) ? filesIn(path) : List.of(path))
          .stream().filter(file -> seen.add(file.toAbsolutePath().normalize())).forEach(files::add);
    }
    boolean single = named.size() == 1 && files.equals(named) && !everyIndex();
    List<String> names = names(files);
    for (int i = 0; i < files.size(); i++) {
      if (single) {
        // It is read only once, by the run, since it may be a pipe.
        requireNoSlip(files.get(i));
        add(files.get(i), names.get(i), options.index);
      } else {
        addIfReadable(files.get(i), names.get(i));
      }
    }
    if (landscapes.isEmpty()) {
      throw new InputException("there is no instance left to diagnose");
    }
  }

  /** Takes a word as the name of a plugin's landscape, unless a file has that name. */
  private boolean addIfLandscape(Path path) {
    Optional<Declaration> found =
        catalog.find(Kind.LANDSCAPE, path.toString()).filter(one -> !one.plugin().builtIn());
    if (found.isEmpty()) {
      return false;
    }
    String name = found.get().name();
    if (Files.isRegularFile(path)) {
      err.println(
          "note: %s is read as a file; for the plugin's landscape of that name, work in another folder"
              .formatted(path));
      return false;
    }
    if (options.landscape(path).size() > 2 && !everyIndex()) {
      err.println("note: the flags about reading a file do not apply to the landscape " + name);
    }
    landscapes.put(name, Map.of("type", name, "label", name));
    return true;
  }

  /** Says what may have been meant by a name that is no instance file. */
  private void requireNoSlip(Path file) {
    List<String> offered =
        catalog.members(Kind.LANDSCAPE, Catalog.PLUGINS).stream().map(Declaration::name).toList();
    if (file.toString().endsWith(".py")) {
      throw new InputException(
          "%1$s is a program, not an instance; name its landscape, as in \"diagnose NAME --plugins %1$s\""
              .formatted(file));
    }
    if (!Files.exists(file) && !offered.isEmpty()) {
      throw new InputException(
          "%s: no such file, and no plugin has a landscape of that name; %s"
              .formatted(file, Suggestions.wayOut(file.toString(), offered)));
    }
  }

  private boolean everyIndex() {
    return options.index != null && Names.same(options.index, ALL);
  }

  private List<Path> filesIn(Path folder) {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.filter(entry -> !fileName(entry).startsWith(".")).sorted().toList();
    } catch (IOException e) {
      leaveOut(folder + ": this folder cannot be listed (" + e + "); check its permissions");
      return List.of();
    }
    List<Path> files =
        entries.stream()
            .filter(Files::isRegularFile)
            .filter(file -> !NO_INSTANCE.matcher(fileName(file)).matches())
            .toList();
    List<String> passed =
        entries.stream()
            .filter(entry -> !files.contains(entry))
            .map(InstanceSet::fileName)
            .toList();
    if (!passed.isEmpty()) {
      err.println(
          "note: %s: passed over, as folders, solutions or notes: %s"
              .formatted(folder, String.join(", ", passed)));
    }
    if (files.isEmpty()) {
      leaveOut(
          folder + ": this folder holds no instance file; name the files, or their own folder");
    }
    return files;
  }

  private static String fileName(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** Names each file by its stem, or as much more of its path as tells it from the others. */
  private static List<String> names(List<Path> files) {
    List<String> stems = files.stream().map(file -> Experiment.stem(file.toString())).toList();
    List<String> whole = files.stream().map(InstanceSet::fileName).toList();
    return IntStream.range(0, files.size())
        .mapToObj(
            i ->
                Collections.frequency(stems, stems.get(i)) == 1
                    ? stems.get(i)
                    : Collections.frequency(whole, whole.get(i)) == 1
                        ? whole.get(i)
                        : files.get(i).toString())
        .toList();
  }

  private void addIfReadable(Path file, String name) {
    try {
      requireNoSlip(file);
      Map<String, Object> declared = options.landscape(file);
      if (everyIndex()) {
        declared.put("index", 1);
      }
      Configured<Landscape> first = Selection.configure(catalog, Landscape.class, declared);
      int count = everyIndex() ? count(Setting.of(first)) : 1;
      for (int index = 1; index <= count; index++) {
        add(
            file,
            name,
            !everyIndex() ? options.index : count == 1 ? null : Integer.toString(index));
      }
    } catch (InputException e) {
      String cause = e.getMessage();
      leaveOut(cause.contains(file.toString()) ? cause : file + ": " + cause);
    }
  }

  /** Counts a file's instances, by asking for one after another until the index is refused. */
  private int count(Setting<?> first) {
    Map<String, Object> arguments = new LinkedHashMap<>(first.arguments());
    for (int count = 1; ; count++) {
      arguments.put("index", Optional.of(count + 1));
      try {
        Object unused = catalog.configure(first.declaration(), first.label(), arguments).create();
      } catch (InputException e) {
        if (e.parameter().equals(Optional.of("index"))) {
          return count;
        }
        throw e;
      }
    }
  }

  private void add(Path file, String name, @Nullable String index) {
    Map<String, Object> landscape = options.landscape(file);
    landscape.compute("index", (key, typed) -> index);
    String label = index == null ? name : name + "-" + index;
    String unique = label;
    for (int copy = 2; landscapes.containsKey(unique); copy++) {
      unique = label + " (" + copy + ")";
    }
    landscape.put("label", unique);
    landscapes.put(unique, landscape);
  }

  private void leaveOut(String message) {
    err.println(message);
    unreadable++;
  }

  /** Returns the landscapes by label, as an experiment file would declare them. */
  Map<String, Map<String, Object>> landscapes() {
    return landscapes;
  }

  /** Returns how many files and folders were left out for a mistake. */
  int unreadable() {
    return unreadable;
  }
}
