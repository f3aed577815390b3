package io.permscape;

import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.execution.EngineModule;
import io.permscape.execution.Progress;
import io.permscape.execution.Runner;
import io.permscape.execution.StoreModule;
import io.permscape.execution.Study;
import io.permscape.experiment.Experiment;
import io.permscape.programs.ProgramHost;
import io.permscape.results.RunRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
      return run(Runner.tried(plugins(programs)));
    }
  }

  private Map<String, Findings> run(Runner runner) {
    Experiment experiment = reader.apply(runner.catalog());
    Study study = Study.plan(experiment, seed == null ? experiment.seed() : seed);
    StoreModule store =
        out == null
            ? StoreModule.none()
            : StoreModule.folder(
                out,
                false,
                List.of(),
                note -> System.getLogger("permscape").log(System.Logger.Level.WARNING, note));
    RunRecord run = runner.run(study, EngineModule.local(threads), store, Progress.SILENT);
    Map<String, Findings> findings = new LinkedHashMap<>();
    run.steps().forEach(step -> findings.put(step.id(), step.findings()));
    return Collections.unmodifiableMap(findings);
  }

  private List<LoadedPlugin> plugins(ProgramHost programs) {
    List<LoadedPlugin> loaded = new ArrayList<>(Discovery.load(plugins, programs));
    List<Class<?>> own = new ArrayList<>(extensions.stream().distinct().toList());
    loaded.forEach(plugin -> own.removeAll(plugin.extensions()));
    if (!own.isEmpty()) {
      String unique = "none-" + UUID.randomUUID();
      loaded.add(new LoadedPlugin("the class path", List.of(Path.of("")), () -> unique, own));
    }
    return loaded;
  }
}
