/** The plugin API of Permscape. */
module io.permscape.api {
  requires static transitive org.jspecify;

  exports io.permscape.api;
}
