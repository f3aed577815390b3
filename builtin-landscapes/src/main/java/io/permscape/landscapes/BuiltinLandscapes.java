package io.permscape.landscapes;

import io.permscape.api.Plugin;
import java.util.List;

/** Lists the built-in landscapes and instance formats. */
public final class BuiltinLandscapes implements Plugin {
  @Override
  public List<Class<?>> extensions() {
    return List.of(
        CircleTsp.class, CircleAtsp.class, Haystack.class, RandomTsp.class, RandomAtsp.class);
  }
}
