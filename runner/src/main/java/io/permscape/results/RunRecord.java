package io.permscape.results;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that a finished run leaves behind, from which every result file is made.
 *
 * @param experiment the resolved experiment, as ordered maps, lists, strings, numbers and booleans
 * @param inputs what was read from each instance file
 * @param versions of Permscape and Java
 * @param pluginLabels the labels of the extensions that came from a user's plugin
 */
public record RunRecord(
    String name,
    long seed,
    Map<String, Object> experiment,
    List<InputRecord> inputs,
    Map<String, String> versions,
    List<PluginRecord> plugins,
    Set<String> pluginLabels,
    Instant started,
    Instant finished,
    List<StepResult> steps) {}
