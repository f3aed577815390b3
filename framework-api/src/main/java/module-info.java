/** The plugin API of Permscape. */
module io.permscape.api {
  // Not transitive, so that a plugin that is a module compiles without it.
  requires static org.jspecify;

  exports io.permscape.api;
}
