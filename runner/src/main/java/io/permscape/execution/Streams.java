package io.permscape.execution;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.TaskContext;
import java.nio.ByteBuffer;
import java.util.random.RandomGenerator;

/** The random streams of one step: each is seeded by the SHA-256 of the seed and its names. */
record Streams(long seed, String step) implements TaskContext {
  @Override
  public RandomGenerator random(Object... names) {
    Hasher hasher = start("step");
    TaskKeys.put(hasher, step);
    for (Object name : names) {
      if (!(name instanceof String
          || name instanceof Integer
          || name instanceof Long
          || name instanceof Configured<?>)) {
        throw new IllegalArgumentException(
            "a stream is named by strings, whole numbers and Configured extensions, not by "
                + name);
      }
      TaskKeys.put(hasher, name instanceof Configured<?> named ? named.label() : name.toString());
    }
    return generator(hasher);
  }

  @Override
  public Landscape instance(Configured<Landscape> landscape, int number) {
    Hasher hasher = start("instance");
    TaskKeys.put(hasher, landscape.label());
    return landscape.create().instance(generator(hasher.putInt(number)));
  }

  private Hasher start(String purpose) {
    Hasher hasher = Hashing.sha256().newHasher().putLong(seed);
    TaskKeys.put(hasher, purpose);
    return hasher;
  }

  private static RandomGenerator generator(Hasher hasher) {
    ByteBuffer state = ByteBuffer.wrap(hasher.hash().asBytes());
    return new Xoshiro(state.getLong(), state.getLong(), state.getLong(), state.getLong());
  }
}
