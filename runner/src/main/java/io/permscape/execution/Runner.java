package io.permscape.execution;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.CatalogModule;
import io.permscape.catalog.Provision;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.experiment.Selection;
import io.permscape.results.RunRecord;
import java.util.List;
import java.util.Locale;

/** Puts the parts together, alike for the command line, the Java entry point and executors. */
public final class Runner {
  private final Injector injector;

  /** Takes the plugins, and runs none of their code. */
  public Runner(List<LoadedPlugin> plugins) {
    injector = Guice.createInjector(new CatalogModule(plugins));
  }

  /**
   * Takes the plugins, and builds each of their extensions once.
   *
   * @throws InputException if a declaration is faulty, or a constructor fails
   */
  public static Runner tried(List<LoadedPlugin> plugins) {
    Runner runner = new Runner(plugins);
    Selection.tryPlugins(runner.catalog());
    return runner;
  }

  /** Sets what holds for the whole JVM. A program that embeds Permscape must never get here. */
  public static void claimJvm() {
    // Plugins and libraries then format and fold text alike on every machine.
    Locale.setDefault(Locale.ROOT);
    // Guice's generated classes slow the start, and use sun.misc.Unsafe, of which newer JVMs warn.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
  }

  public Catalog catalog() {
    return Provision.of(injector.getProvider(Catalog.class));
  }

  /**
   * Runs a study.
   *
   * @param engine binds the {@link Engine}
   * @param store binds the {@link Destination}
   */
  public RunRecord run(Study study, Module engine, Module store, Progress progress) {
    Injector parts = injector.createChildInjector(engine, store);
    // The engine may be a cluster, so it is opened only once the folder is known to be usable.
    try (Destination destination = Provision.of(parts.getProvider(Destination.class))) {
      destination.requireFree(study.stepIds());
      RunRecord run;
      try (Engine opened = Provision.of(parts.getProvider(Engine.class))) {
        run = study.run(opened, destination.store(), progress);
      }
      destination.publish(run);
      return run;
    }
  }
}
