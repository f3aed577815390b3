package io.permscape.programs;

import io.permscape.api.Permutation;
import io.permscape.text.Excerpt;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * One line to a program.
 *
 * @param seed for an extension that draws random numbers
 * @param arguments never change afterwards
 */
record Request(String verb, String extension, OptionalLong seed, List<Permutation> arguments) {
  static Request of(String verb, String extension, Permutation... arguments) {
    return new Request(
        verb,
        extension,
        OptionalLong.empty(),
        Arrays.stream(arguments).map(Permutation::snapshot).toList());
  }

  /** Adds a seed of 53 bits, which languages that have only doubles can read too. */
  Request seededFrom(RandomGenerator random) {
    return new Request(verb, extension, OptionalLong.of(random.nextLong() >>> 11), arguments);
  }

  void writeTo(StringBuilder line) {
    line.append(verb).append(' ').append(extension);
    if (seed.isPresent()) {
      line.append(' ').append(seed.getAsLong()).append(" ;");
    }
    for (int k = 0; k < arguments.size(); k++) {
      line.append(k == 0 ? "" : " ;");
      for (int i = 0; i < arguments.get(k).size(); i++) {
        line.append(' ').append(arguments.get(k).get(i));
      }
    }
    line.append('\n');
  }

  /** Returns its input as a failure names it. */
  String occasion() {
    return arguments.stream().map(Excerpt::show).collect(Collectors.joining(" and ", "on ", ""));
  }
}
