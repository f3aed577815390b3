package io.permscape.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Works out how bytes encode text, and gives the text in its one clean form. */
final class Encodings {
  /** UTF-32LE comes before UTF-16LE, whose byte-order mark begins its own. */
  private static final List<Charset> WIDE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private static final String WINDOWS_1252 = windows1252();
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char DOS_END_OF_FILE = 0x1a;
  private static final int SAMPLE_BYTES = 4096;

  private Encodings() {}

  static TextFile decode(byte[] bytes, String name) {
    Optional<String> foreign = foreignFormat(bytes);
    if (foreign.isPresent()) {
      throw new InputException(name + ": this is not plain text but " + foreign.get());
    }
    String text = wideCharset(bytes).map(c -> wide(bytes, c, name)).orElseGet(() -> narrow(bytes));
    // Files that were joined end to end have byte-order marks in the middle.
    text = text.replace(BYTE_ORDER_MARK, "").replace("\r\n", "\n").replace('\r', '\n');
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == DOS_END_OF_FILE) {
      end--;
    }
    return requireText(new TextFile(name, text.substring(0, end)));
  }

  private static Optional<String> foreignFormat(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 10));
    if (start.startsWith("504b0304") || start.startsWith("d0cf11e0")) {
      return Optional.of(
          "a zip archive or an office document; unpack it, or save it as text (a table also as .xlsx)");
    }
    if (start.matches("(1f8b|1f9d|425a683.314159|fd377a585a00|28b52ffd|377abcaf).*")
        || (bytes.length > 512
            && new String(bytes, 257, 5, ISO_8859_1).equals("ustar")
            && bytes[99] == 0)) {
      return Optional.of("an archive; unpack it first");
    }
    if (start.startsWith("7b5c727466") || start.startsWith("255044462d")) {
      return Optional.of("an RTF or PDF document; save it as plain text");
    }
    return Optional.empty();
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    for (Charset charset : WIDE) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && ByteBuffer.wrap(bytes, 0, mark.length).equals(ByteBuffer.wrap(mark))) {
        return Optional.of(charset);
      }
    }
    // With no mark, the right choice is the one that shows the most ASCII. Every file that we read
    // has ASCII separators, and text of single bytes shows none under a wide encoding.
    int length = Math.min(bytes.length, SAMPLE_BYTES);
    Optional<Charset> best = Optional.empty();
    long most = 0;
    for (Charset charset : WIDE) {
      String sample = new String(bytes, 0, length, charset);
      long ascii = sample.chars().filter(c -> c < 0x7f).count();
      if (ascii > most && ascii * 16 >= sample.length() && sample.indexOf(0) < 0) {
        best = Optional.of(charset);
        most = ascii;
      }
    }
    return best;
  }

  private static String wide(byte[] bytes, Charset charset, String name) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new InputException(
          "%s: the file starts as %s text, but is cut short or goes on in another encoding; save it again as UTF-8"
              .formatted(name, charset));
    }
  }

  /** Decides byte by byte, since a file that two editors have touched may hold both encodings. */
  private static String narrow(byte[] bytes) {
    if (Utf8.isWellFormed(bytes)) {
      return new String(bytes, UTF_8);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    while (utf8.decode(in, text, true).isError()) {
      text.put(WINDOWS_1252.charAt(in.get() & 0xff));
    }
    return text.flip().toString();
  }

  /**
   * The five bytes that the code page leaves undefined become private-use characters, so that names
   * that differ in any other code page still differ.
   */
  private static String windows1252() {
    Charset charset = Charset.forName("windows-1252");
    char[] table = new char[256];
    for (int b = 0; b < table.length; b++) {
      char decoded = new String(new byte[] {(byte) b}, charset).charAt(0);
      table[b] = decoded == 0xfffd ? (char) (0xe000 + b) : decoded;
    }
    return new String(table);
  }

  private static TextFile requireText(TextFile file) {
    String text = file.text();
    int line = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        line++;
      } else if (c < ' ' && !Character.isWhitespace(c)) {
        throw file.mistake(
            line,
            "the file is binary or damaged: it holds the control character 0x"
                + HexFormat.of().toHexDigits((byte) c)
                + "; give a plain text file");
      }
    }
    return file;
  }
}
