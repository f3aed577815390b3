package io.permscape.random;

import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.TaskContext;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.random.RandomGenerator;

/** The random streams of one step: each is seeded by the SHA-256 of the seed and its names. */
public record Streams(long seed, String step) implements TaskContext {
  @Override
  public RandomGenerator random(Object... names) {
    MessageDigest digest = start("step");
    put(digest, step);
    for (Object name : names) {
      if (!(name instanceof String
          || name instanceof Integer
          || name instanceof Long
          || name instanceof Configured<?>)) {
        throw new IllegalArgumentException(
            "a stream is named by strings, whole numbers and Configured extensions, not by "
                + name);
      }
      put(digest, name instanceof Configured<?> named ? named.label() : name.toString());
    }
    return generator(digest);
  }

  @Override
  public Landscape instance(Configured<Landscape> landscape, int number) {
    MessageDigest digest = start("instance");
    put(digest, landscape.label());
    put(digest, number, Integer.BYTES);
    return landscape.create().instance(generator(digest));
  }

  private MessageDigest start(String purpose) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      put(digest, seed, Long.BYTES);
      put(digest, purpose);
      return digest;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** Adds text with its length, so that no two sequences of texts give the same bytes. */
  private static void put(MessageDigest digest, String text) {
    put(digest, text.length(), Integer.BYTES);
    digest.update(text.getBytes(StandardCharsets.UTF_8));
  }

  private static void put(MessageDigest digest, long number, int bytes) {
    for (int k = 0; k < bytes; k++) {
      digest.update((byte) (number >>> (Byte.SIZE * k)));
    }
  }

  private static RandomGenerator generator(MessageDigest digest) {
    ByteBuffer state = ByteBuffer.wrap(digest.digest());
    return new Xoshiro(state.getLong(), state.getLong(), state.getLong(), state.getLong());
  }
}
