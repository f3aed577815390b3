package io.permscape.random;

import java.util.random.RandomGenerator;

/**
 * The generator xoshiro256++ of Blackman and Vigna. The JDK has it too, but does not promise how it
 * derives bounded numbers, which results must keep on every JDK; these also need no division.
 */
final class Xoshiro implements RandomGenerator {
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private long s0;
  private long s1;
  private long s2;
  private long s3;

  /** Takes a state that is not all zeros. */
  Xoshiro(long s0, long s1, long s2, long s3) {
    this.s0 = s0;
    this.s1 = s1;
    this.s2 = s2;
    this.s3 = s3;
  }

  @Override
  public long nextLong() {
    long a = s0;
    long b = s1;
    long c = s2 ^ a;
    long d = s3 ^ b;
    long result = Long.rotateLeft(a + s3, 23) + a;
    s0 = a ^ d;
    s1 = b ^ c;
    s2 = c ^ (b << 17);
    s3 = Long.rotateLeft(d, 45);
    return result;
  }

  @Override
  public int nextInt() {
    return (int) (nextLong() >>> 32);
  }

  /** Multiplies and shifts, and rejects the few products that would bias it (Lemire, 2019). */
  @Override
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound must be positive");
    }
    long product = (nextLong() >>> 32) * bound;
    return (product & LOW_HALF) >= bound ? (int) (product >>> 32) : redrawn(product, bound);
  }

  private int redrawn(long first, int bound) {
    long excess = (1L << 32) % bound;
    long product = first;
    while ((product & LOW_HALF) < excess) {
      product = (nextLong() >>> 32) * bound;
    }
    return (int) (product >>> 32);
  }

  @Override
  public int nextInt(int origin, int bound) {
    long width = (long) bound - origin;
    return width > 0 && width <= Integer.MAX_VALUE
        ? origin + nextInt((int) width)
        : (int) (origin + nextLong(width));
  }

  @Override
  public long nextLong(long bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound must be positive, and above the origin");
    }
    long mask = bound == 1 ? 0 : -1L >>> Long.numberOfLeadingZeros(bound - 1);
    long value = nextLong() & mask;
    while (value >= bound) {
      value = nextLong() & mask;
    }
    return value;
  }

  /** Takes a remainder, and rejects the last stretch of words, which is too short to be fair. */
  @Override
  public long nextLong(long origin, long bound) {
    if (origin >= bound) {
      throw new IllegalArgumentException("bound must be above the origin");
    }
    long width = bound - origin;
    if (Long.bitCount(width) == 1) {
      return origin + (nextLong() & (width - 1));
    }
    while (true) {
      long word = nextLong();
      if (width < 0) {
        if (origin <= word && word < bound) {
          return word;
        }
      } else {
        long remainder = (word >>> 1) % width;
        if ((word >>> 1) - remainder <= Long.MAX_VALUE - (width - 1)) {
          return origin + remainder;
        }
      }
    }
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  @Override
  public double nextDouble(double bound) {
    return nextDouble(0, bound);
  }

  @Override
  public double nextDouble(double origin, double bound) {
    requireWidth(bound - origin);
    return Math.min(nextDouble() * (bound - origin) + origin, Math.nextDown(bound));
  }

  @Override
  public float nextFloat() {
    return (nextLong() >>> 40) * 0x1.0p-24f;
  }

  @Override
  public float nextFloat(float bound) {
    return nextFloat(0, bound);
  }

  @Override
  public float nextFloat(float origin, float bound) {
    requireWidth(bound - origin);
    return Math.min(nextFloat() * (bound - origin) + origin, Math.nextDown(bound));
  }

  private static void requireWidth(double width) {
    if (!(width > 0 && Double.isFinite(width))) {
      throw new IllegalArgumentException("bound must be above the origin, by a finite amount");
    }
  }

  @Override
  public void nextBytes(byte[] bytes) {
    long word = 0;
    for (int i = 0; i < bytes.length; i++) {
      word = i % Long.BYTES == 0 ? nextLong() : word >>> Byte.SIZE;
      bytes[i] = (byte) word;
    }
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  /** Uses Box and Muller's transform, since the JDK's own method has changed between releases. */
  @Override
  public double nextGaussian() {
    return StrictMath.sqrt(-2 * StrictMath.log(1 - nextDouble()))
        * StrictMath.cos(2 * Math.PI * nextDouble());
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    return mean + deviation * nextGaussian();
  }

  @Override
  public double nextExponential() {
    return -StrictMath.log(1 - nextDouble());
  }
}
