package io.permscape.results;

import static java.util.stream.Collectors.joining;

import io.permscape.api.Landscape;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What was read from a file.
 *
 * @param label of the landscape, or empty
 * @param facts texts by their headings, in order
 * @param notes what is in doubt, or not applied
 */
public record InputRecord(String label, Map<String, String> facts, List<String> notes) {
  private static final List<String> FOREMOST =
      List.of("file", "format", "problem", "size", "direction");

  /** Takes what a landscape says of itself, and adds its size and direction. */
  public static InputRecord of(String label, Landscape landscape) {
    Map<String, String> told = new LinkedHashMap<>(landscape.whatWasRead());
    told.put("size", Integer.toString(landscape.size()));
    told.put("direction", landscape.maximised() ? "maximised" : "minimised");
    Map<String, String> facts = new LinkedHashMap<>();
    FOREMOST.stream().filter(told::containsKey).forEach(heading -> facts.put(heading, ""));
    facts.putAll(told);
    return new InputRecord(label, facts, landscape.notes());
  }

  /** Returns the foremost facts as one line. */
  public String summary() {
    return facts.getOrDefault("file", label)
        + (facts.containsKey("format") ? " as " + facts.get("format") : "")
        + ": "
        + Stream.of("problem", "size", "direction")
            .filter(facts::containsKey)
            .map(heading -> (heading.equals("size") ? "size " : "") + facts.get(heading))
            .collect(joining(", "));
  }

  /** Returns the other facts. */
  public Map<String, String> details() {
    Map<String, String> details = new LinkedHashMap<>(facts);
    FOREMOST.forEach(details::remove);
    return details;
  }

  /** Prints it, as the commands do on standard error. */
  public void print(PrintWriter err) {
    err.println("read " + summary());
    details().forEach((heading, text) -> err.println("  " + heading + ": " + text));
    notes.forEach(note -> err.println("note: " + note));
    err.flush();
  }
}
