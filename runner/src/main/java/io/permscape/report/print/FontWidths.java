package io.permscape.report.print;

/**
 * Measures text with no font at hand. ASCII has the advance widths that Helvetica, Arial and
 * Liberation Sans share; other characters are estimated by their kind.
 */
public final class FontWidths {
  /** In thousandths of the font size, from the space to the tilde. */
  private static final short[] ASCII = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584
  };

  private static final int FIRST_FULL_WIDTH = 0x2E80;

  private FontWidths() {}

  /** Returns the width of printable text at a font size of 1. */
  public static double of(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      width += c >= ' ' && c <= '~' ? ASCII[c - ' '] : estimate(c);
    }
    return width / 1000.0;
  }

  private static int estimate(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK, Character.FORMAT -> 0;
      case Character.UPPERCASE_LETTER -> 720;
      default -> c >= FIRST_FULL_WIDTH ? 1000 : 570;
    };
  }
}
