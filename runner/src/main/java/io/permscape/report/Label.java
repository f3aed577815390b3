package io.permscape.report;

/** Printable text, in which a dagger already follows the name of whatever came from a plugin. */
record Label(String text, Origin origin) {
  /** What the text has to do with plugins. */
  enum Origin {
    /** Nothing. */
    OTHER,
    /** It has such a name among other words. */
    MENTIONS_PLUGIN,
    /** It is such a name, and stands out. */
    PLUGIN
  }

  static Label plain(String text) {
    return new Label(Printable.of(text), Origin.OTHER);
  }

  boolean standsOut() {
    return origin == Origin.PLUGIN;
  }

  boolean hasDagger() {
    return origin != Origin.OTHER;
  }
}
