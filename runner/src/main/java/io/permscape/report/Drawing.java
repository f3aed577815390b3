package io.permscape.report;

/** A finished figure: an {@code svg} element that can stand in a page, and its width in pixels. */
record Drawing(String svg, long width) {
  /**
   * Returns how narrow a page may make it, before its smallest text is too small and it scrolls.
   */
  long leastWidth() {
    return width * 9 / 10;
  }

  String file() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n";
  }
}
