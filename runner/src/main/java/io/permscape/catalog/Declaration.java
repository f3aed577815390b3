package io.permscape.catalog;

import io.permscape.discovery.LoadedPlugin;
import java.util.List;

/** What an extension says of itself, and the plugin that it came from. */
public record Declaration(
    String name,
    String description,
    Kind kind,
    List<String> groups,
    List<Parameter> parameters,
    Origin origin,
    LoadedPlugin plugin) {

  /** Tells whether it can be used with no parameter given. */
  public boolean hasDefaults() {
    return parameters.stream().noneMatch(Parameter::required);
  }

  /** Returns where it came from, for messages and lists. */
  public String source() {
    return plugin.builtIn() ? "built-in" : plugin.name();
  }
}
