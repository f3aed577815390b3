package io.permscape.landscapes.problems;

import java.util.Locale;

/** What the times at which a shop's jobs finish are judged by. */
public enum ShopObjective {
  /** The latest of them. */
  MAKESPAN,
  /** Their sum. */
  FLOW_TIME;

  /** Returns its name in {@code --objective}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns its name in a sentence. */
  public String inWords() {
    return this == MAKESPAN ? "makespan" : "total flow time";
  }
}
