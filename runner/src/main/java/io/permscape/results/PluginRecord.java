package io.permscape.results;

import java.util.List;

/** A plugin that was loaded for a run, with the names of its extensions. */
public record PluginRecord(
    String name, boolean builtIn, String checksum, List<String> extensions) {}
