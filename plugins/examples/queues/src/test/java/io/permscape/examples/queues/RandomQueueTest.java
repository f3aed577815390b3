package io.permscape.examples.queues;

import io.permscape.api.Landscape;
import io.permscape.testkit.LandscapeContract;

class RandomQueueTest extends LandscapeContract {
  /** At this size the contract tries every order, which proves the optimum. */
  @Override
  protected Landscape landscape() {
    return new RandomQueue(7, 100);
  }
}
