package io.permscape.report.charts;

/** A finished figure: an {@code svg} element that can stand in a page, and its width in pixels. */
public record Drawing(String svg, long width) {
  /**
   * Returns how narrow a page may make it, before its smallest text is too small and it scrolls.
   */
  public long leastWidth() {
    return width * 9 / 10;
  }

  public String file() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n";
  }
}
