package io.permscape.text;

import com.google.common.io.ByteStreams;
import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The one place where a user's file becomes text, however it was packed and saved. */
public final class TextFiles {
  private static final long MEGABYTE = 1 << 20;
  private static final long USUAL_LIMIT = 256 * MEGABYTE;
  private static final long LARGEST_LIMIT = 1000 * MEGABYTE;

  /** Bytes, characters and the text with its line endings mended are all in memory at once. */
  private static final int HEAP_PER_BYTE = 10;

  /** Gzip packs mere repetition about a thousand times, and real data far less. */
  private static final int GREATEST_PACKING = 250;

  private TextFiles() {}

  /** Reads a file of data of up to 256 MB. The first sheet of an .xlsx workbook comes as CSV. */
  public static TextFile read(Path path, String shownName) {
    byte[] bytes = bytes(path, shownName, USUAL_LIMIT);
    return Workbook.isIn(bytes)
        ? new Workbook(shownName, Math.min(plausibleSize(bytes), limit(USUAL_LIMIT)))
            .firstSheet(bytes)
        : Encodings.decode(bytes, shownName);
  }

  /**
   * Reads a file, which may be packed by gzip.
   *
   * @param shownName what messages call it
   * @param maxBytes the most that it may hold, unpacked; a small heap lowers the limit
   * @throws InputException if it is missing, unreadable, too large or not text
   */
  public static TextFile read(Path path, String shownName, long maxBytes) {
    return Encodings.decode(bytes(path, shownName, maxBytes), shownName);
  }

  private static byte[] bytes(Path path, String shownName, long maxBytes) {
    if (Files.isDirectory(path)) {
      throw new InputException(shownName + ": this is a folder; name a file in it");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = readWithin(in, maxBytes, shownName + ": the file holds");
    } catch (NoSuchFileException e) {
      throw new InputException(
          shownName + ": there is no such file (looked for " + path.toAbsolutePath() + ")");
    } catch (IOException e) {
      throw new InputException(shownName + ": cannot read the file: " + IoFailures.reason(e));
    }
    if (bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
      bytes = unpack(bytes, maxBytes, shownName);
    }
    return bytes;
  }

  private static long plausibleSize(byte[] packed) {
    return Math.max(MEGABYTE, (long) GREATEST_PACKING * packed.length);
  }

  private static long limit(long stated) {
    return Math.min(stated, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
  }

  private static byte[] unpack(byte[] packed, long maxBytes, String shownName) {
    long plausible = plausibleSize(packed);
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
      byte[] bytes =
          readWithin(
              ByteStreams.limit(in, plausible), maxBytes, shownName + ": the file unpacks to");
      if (in.read() >= 0) {
        throw new InputException(
            "%s: the file unpacks to more than %s times its size, as a gzip bomb does; if it is the right file, unpack it yourself"
                .formatted(shownName, GREATEST_PACKING));
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException(
          shownName + ": the gzip file is damaged or cut short; copy or download it again");
    }
  }

  private static byte[] readWithin(InputStream in, long maxBytes, String subject)
      throws IOException {
    long stated = Math.min(maxBytes, LARGEST_LIMIT);
    long limit = limit(stated);
    byte[] bytes = in.readNBytes((int) limit);
    if (in.read() < 0) {
      return bytes;
    }
    throw new InputException(
        subject
            + " more than "
            + (limit >= MEGABYTE ? limit / MEGABYTE + " MB" : limit + " bytes")
            + (limit < stated
                ? ", which is all that fits in memory; if it is the right file, give Java more"
                    + " with JAVA_OPTS=-Xmx8g"
                : ", which is the limit for such a file; check that it is the right one"));
  }
}
