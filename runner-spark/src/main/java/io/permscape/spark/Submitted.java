package io.permscape.spark;

import io.permscape.cli.Main;
import java.util.ArrayList;
import java.util.List;

/** The program under {@code spark-submit}, where {@code run} uses Spark unless told otherwise. */
public final class Submitted {
  private Submitted() {}

  public static void main(String[] args) {
    List<String> words = new ArrayList<>(List.of(args));
    if (words.indexOf("run") == 0 && words.stream().noneMatch(w -> w.matches("--engine(=.*)?"))) {
      words.add(1, "--engine=spark");
    }
    Main.main(words.toArray(String[]::new));
  }
}
