package io.permscape;

import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.execution.FolderRun;
import io.permscape.execution.LocalEngine;
import io.permscape.execution.Progress;
import io.permscape.execution.Study;
import io.permscape.experiment.Experiment;
import io.permscape.experiment.Selection;
import io.permscape.programs.ProgramHost;
import io.permscape.results.RunRecord;
import io.permscape.results.TaskStore;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs an experiment from a program or a test, and returns its tables. An instance belongs to one
 * thread; the run itself uses several, and prints nothing.
 *
 * <pre>{@code
 * Table classes = Permscape.experiment(Path.of("study.yaml"))
 *     .extensions(FirstDifference.class)
 *     .run()
 *     .get("classes")
 *     .table("metric-classes");
 * }</pre>
 */
public final class Permscape {
  private static final TaskStore NO_STORE =
      new TaskStore() {
        @Override
        public Optional<double[]> get(String key) {
          return Optional.empty();
        }

        @Override
        public void put(String key, double[] result) {}
      };

  private final Function<Catalog, Experiment> reader;
  private final List<Path> plugins = new ArrayList<>();
  private final List<Class<?>> extensions = new ArrayList<>();
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Long seed;
  private @Nullable Path out;

  private Permscape(Function<Catalog, Experiment> reader) {
    this.reader = reader;
  }

  /** Starts from an experiment file. */
  public static Permscape experiment(Path file) {
    return new Permscape(catalog -> Experiment.read(file, catalog));
  }

  /** Starts from an experiment's text, whose paths are relative to the working folder. */
  public static Permscape yaml(String text) {
    return new Permscape(
        catalog -> Experiment.read(new TextFile("experiment", text), Path.of(""), catalog));
  }

  /** Adds plugin JARs, folders or programs, as {@code --plugins} does. No others are loaded. */
  public Permscape plugins(Path... jarsOrFolders) {
    plugins.addAll(List.of(jarsOrFolders));
    return this;
  }

  /**
   * Adds {@code @Extension} classes of the calling program, as if they were a plugin. Their code
   * has no checksum, so stored work that used them is never reused.
   */
  public Permscape extensions(Class<?>... classes) {
    extensions.addAll(List.of(classes));
    return this;
  }

  /** Replaces the experiment's seed. */
  public Permscape seed(long value) {
    seed = value;
    return this;
  }

  /** Sets the number of threads, which changes no result. The default is one for each core. */
  public Permscape threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a run needs at least one thread, not " + count);
    }
    threads = count;
    return this;
  }

  /** Also writes a results folder, and goes on from the work stored there. */
  public Permscape out(Path folder) {
    out = folder;
    return this;
  }

  /**
   * Runs the experiment.
   *
   * @return the findings by step id, in the order of the steps
   * @throws InputException with every mistake in the experiment or its plugins
   */
  public Map<String, Findings> run() {
    try (ProgramHost programs = new ProgramHost(ProgramHost.USUAL_TIME_LIMIT, unused -> {})) {
      return run(reader.apply(catalog(programs)));
    }
  }

  private Map<String, Findings> run(Experiment experiment) {
    Study study = Study.plan(experiment, seed == null ? experiment.seed() : seed);
    LocalEngine engine = new LocalEngine(threads);
    RunRecord run =
        out == null
            ? study.run(engine, NO_STORE, Progress.SILENT)
            : FolderRun.run(study, out, false, () -> engine, Progress.SILENT);
    Map<String, Findings> findings = new LinkedHashMap<>();
    run.steps().forEach(step -> findings.put(step.id(), step.findings()));
    return Collections.unmodifiableMap(findings);
  }

  private Catalog catalog(ProgramHost programs) {
    List<LoadedPlugin> loaded = new ArrayList<>(Discovery.load(plugins, programs));
    List<Class<?>> own = new ArrayList<>(extensions.stream().distinct().toList());
    loaded.forEach(plugin -> own.removeAll(plugin.extensions()));
    if (!own.isEmpty()) {
      String unique = "none-" + UUID.randomUUID();
      loaded.add(new LoadedPlugin("the class path", List.of(Path.of("")), () -> unique, own));
    }
    Catalog catalog = Catalog.of(loaded);
    Selection.tryPlugins(catalog);
    return catalog;
  }
}
