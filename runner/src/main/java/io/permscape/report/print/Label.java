package io.permscape.report.print;

/** Printable text, in which a dagger already follows the name of whatever came from a plugin. */
public record Label(String text, Origin origin) {
  /** What the text has to do with plugins. */
  public enum Origin {
    /** Nothing. */
    OTHER,
    /** It has such a name among other words. */
    MENTIONS_PLUGIN,
    /** It is such a name, and stands out. */
    PLUGIN
  }

  public static Label plain(String text) {
    return new Label(Printable.of(text), Origin.OTHER);
  }

  public boolean standsOut() {
    return origin == Origin.PLUGIN;
  }

  public boolean hasDagger() {
    return origin != Origin.OTHER;
  }
}
