package io.permscape.report;

/** Printable text, which already carries a dagger if it names something from a plugin. */
record Label(String text, boolean fromPlugin) {
  static Label plain(String text) {
    return new Label(Printable.of(text), false);
  }
}
