package io.permscape.catalog;

import com.google.inject.AbstractModule;
import com.google.inject.Singleton;
import com.google.inject.TypeLiteral;
import io.permscape.api.SharedData;
import io.permscape.discovery.LoadedPlugin;
import java.util.List;

/** Binds the {@link Catalog} of some plugins, and the services that their extensions share. */
public final class CatalogModule extends AbstractModule {
  private final List<LoadedPlugin> plugins;

  /** Takes the built-ins among them. */
  public CatalogModule(List<LoadedPlugin> plugins) {
    this.plugins = plugins;
  }

  @Override
  protected void configure() {
    binder().requireExplicitBindings();
    bind(new TypeLiteral<List<LoadedPlugin>>() {}).toInstance(plugins);
    bind(SharedData.class).to(SharedValues.class).in(Singleton.class);
    bind(Wiring.class);
    bind(Catalog.class).in(Singleton.class);
  }
}
