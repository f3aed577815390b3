package io.permscape.operators.crossover;

import io.permscape.api.Plugin;
import java.util.List;

/** Lists the built-in crossovers. Safe for any thread. */
public final class BuiltInCrossovers implements Plugin {
  @Override
  public List<Class<?>> extensions() {
    return List.of(
        Cx.class,
        Er.class,
        Eer.class,
        Ox.class,
        Nwox.class,
        Uobx.class,
        Ox2.class,
        Ppx.class,
        Uppx.class,
        Pmx.class,
        Upmx.class,
        Pbx.class);
  }
}
