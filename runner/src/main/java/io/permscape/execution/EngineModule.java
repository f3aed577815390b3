package io.permscape.execution;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import io.permscape.api.InputException;
import io.permscape.catalog.Catalog;
import io.permscape.text.Names;
import java.util.ServiceLoader;
import java.util.function.Function;

/** Binds the {@link Engine} of a run. */
public final class EngineModule extends AbstractModule {
  private final Function<Catalog, Engine> opener;

  private EngineModule(Function<Catalog, Engine> opener) {
    this.opener = opener;
  }

  /** Chooses threads of this process. */
  public static EngineModule local(int threads) {
    return new EngineModule(catalog -> new LocalEngine(threads));
  }

  /**
   * Chooses by the values of {@code --engine} and {@code --master}.
   *
   * @throws InputException if there is no such engine
   */
  public static EngineModule named(String name, String master, int threads) {
    if (Names.same(name, "local")) {
      if (!master.isEmpty()) {
        throw new InputException("--master needs --engine spark");
      }
      return local(threads);
    }
    for (EngineProvider provider : ServiceLoader.load(EngineProvider.class)) {
      if (Names.same(name, provider.name())) {
        return new EngineModule(catalog -> provider.open(master, catalog));
      }
    }
    throw new InputException(
        Names.same(name, "spark")
            ? "this JAR has no Spark engine; use ./permscape in a checkout, or spark-submit with"
                + " permscape-spark.jar (docs/spark.md)"
            : "no engine " + Names.quoted(name) + "; choose from local, spark");
  }

  @Provides
  Engine engine(Catalog catalog) {
    return opener.apply(catalog);
  }
}
