package io.permscape.report.print;

import java.util.HexFormat;

/** Makes any string fit to be shown, before it is escaped for HTML, XML or LaTeX. */
public final class Printable {
  private Printable() {}

  /**
   * Turns tabs and line breaks into spaces, and spells out as {@code [U+0007]} what XML forbids or
   * what would reorder the text around it.
   */
  public static String of(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029) {
        shown.append(' ');
      } else if (isUnprintable(c)) {
        shown
            .append("[U+")
            .append(HexFormat.of().withUpperCase().toHexDigits((char) c))
            .append(']');
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }

  private static boolean isUnprintable(int c) {
    boolean setsDirection = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return Character.isISOControl(c)
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
        || c == 0xFFFE
        || c == 0xFFFF
        || setsDirection;
  }
}
