package io.permscape.results;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A task store in one file that only grows, with a line for each task: {@code CHECKSUM KEY RESULT}.
 * Damage costs the lines that it touches and no others. Only the places of the lines stay in
 * memory.
 */
final class TaskLog implements TaskStore, Closeable {
  private static final int CHECKSUM_DIGITS = 8;
  private static final int KEY_DIGITS = 64;
  private static final int KEY_START = CHECKSUM_DIGITS + 1;
  private static final int RESULT_START = KEY_START + KEY_DIGITS + 1;

  private record Line(long offset, int length) {}

  private final Path path;

  /** Not a channel, which would close for all threads when one of them is interrupted. */
  private final RandomAccessFile file;

  private final Map<String, Line> lines = new HashMap<>();

  /** Where the last whole line ends. The next one overwrites whatever was torn after it. */
  private long end;

  TaskLog(Path path) throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
    try {
      index();
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public synchronized Optional<double[]> get(String key) {
    Line line = lines.get(key);
    if (line == null) {
      return Optional.empty();
    }
    byte[] bytes = new byte[line.length()];
    try {
      file.seek(line.offset());
      file.readFully(bytes);
    } catch (IOException e) {
      throw Disk.failure("read", path, e);
    }
    return decode(bytes);
  }

  @Override
  public void put(String key, double[] result) {
    if (key.length() != KEY_DIGITS || !key.chars().allMatch(HexFormat::isHexDigit)) {
      throw new IllegalArgumentException("a key has 64 hexadecimal digits, unlike " + key);
    }
    append(key, encode(key, result));
  }

  @Override
  public synchronized void close() throws IOException {
    try (file) {
      if (file.getFD().valid()) {
        file.getFD().sync();
      }
    }
  }

  private synchronized void append(String key, byte[] line) {
    try {
      file.seek(end);
      file.write(line);
    } catch (IOException e) {
      throw Disk.failure("write", path, e);
    }
    lines.put(key, new Line(end, line.length));
    end += line.length;
  }

  /** Checks lines as they stream past, so that damage of any length takes no memory. */
  private void index() throws IOException {
    byte[] block = new byte[1 << 16];
    byte[] head = new byte[RESULT_START];
    CRC32 checksum = new CRC32();
    long length = 0;
    for (int count = file.read(block); count > 0; count = file.read(block)) {
      for (int i = 0; i < count; i++) {
        if (length < RESULT_START) {
          head[(int) length] = block[i];
        }
        if (length++ >= CHECKSUM_DIGITS) {
          checksum.update(block[i]);
        }
        if (block[i] == '\n') {
          if (length > RESULT_START && length < Integer.MAX_VALUE && matches(head, checksum)) {
            String key = new String(head, KEY_START, KEY_DIGITS, US_ASCII);
            lines.put(key, new Line(end, (int) length));
          }
          end += length;
          length = 0;
          checksum.reset();
        }
      }
    }
  }

  private static byte[] encode(String key, double[] result) {
    ByteBuffer bits = ByteBuffer.allocate(Double.BYTES * result.length);
    bits.asDoubleBuffer().put(result);
    String rest = " " + key + " " + Base64.getEncoder().encodeToString(bits.array()) + "\n";
    CRC32 checksum = new CRC32();
    checksum.update(rest.getBytes(US_ASCII));
    return (digits(checksum) + rest).getBytes(US_ASCII);
  }

  private static Optional<double[]> decode(byte[] line) {
    CRC32 checksum = new CRC32();
    checksum.update(line, CHECKSUM_DIGITS, line.length - CHECKSUM_DIGITS);
    if (!matches(line, checksum)) {
      return Optional.empty();
    }
    byte[] bits;
    try {
      bits = Base64.getDecoder().decode(Arrays.copyOfRange(line, RESULT_START, line.length - 1));
    } catch (IllegalArgumentException notOurs) {
      return Optional.empty();
    }
    double[] result = new double[bits.length / Double.BYTES];
    ByteBuffer.wrap(bits).asDoubleBuffer().get(result);
    return Optional.of(result);
  }

  private static boolean matches(byte[] line, CRC32 checksum) {
    return new String(line, 0, CHECKSUM_DIGITS, US_ASCII).equals(digits(checksum));
  }

  private static String digits(CRC32 checksum) {
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
