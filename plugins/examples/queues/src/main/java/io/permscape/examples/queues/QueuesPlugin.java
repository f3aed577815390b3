package io.permscape.examples.queues;

import io.permscape.api.Plugin;
import java.util.List;

/** Lists the extensions in the order that they should appear. */
public final class QueuesPlugin implements Plugin {
  @Override
  public List<Class<?>> extensions() {
    return List.of(RandomQueue.class, JobsFormat.class, Neutrality.class);
  }
}
