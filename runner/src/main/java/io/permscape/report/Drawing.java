package io.permscape.report;

/** A finished figure: an {@code svg} element that can stand in a page, and its width in pixels. */
record Drawing(String svg, long width) {
  String file() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n";
  }
}
