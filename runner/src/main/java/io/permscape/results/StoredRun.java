package io.permscape.results;

import com.google.gson.JsonParseException;
import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** A finished run in run.json and findings.json, from which it is read back with no plugin. */
public final class StoredRun {
  private static final String FORMAT_KEY = "formatVersion";

  /** The time ties the findings to the run.json that was written with them. */
  private record AllFindings(Instant finished, Map<String, Findings> byStep) {}

  private StoredRun() {}

  /**
   * Reads the last run that finished in a folder.
   *
   * @throws InputException if there is none, or it is damaged or of a newer format
   */
  public static RunRecord read(Path dir) {
    if (!Files.exists(dir.resolve(FolderFormat.RUN))) {
      throw new InputException(
          dir
              + (Files.isDirectory(dir)
                  ? ": no run has finished in this folder, for it has no run.json"
                  : ": there is no such folder")
              + "; name the folder of results that a run wrote");
    }
    return parse(
        dir,
        FolderFormat.RUN,
        run -> run(run, parse(dir, FolderFormat.FINDINGS, StoredRun::allFindings)));
  }

  static byte[] runFile(RunRecord run) {
    return Json.bytes(
        Json.object(
            FORMAT_KEY,
            FolderFormat.FORMAT,
            "name",
            run.name(),
            "seed",
            run.seed(),
            "started",
            run.started().toString(),
            "finished",
            run.finished().toString(),
            "versions",
            new TreeMap<>(run.versions()),
            "steps",
            run.steps().stream().map(StoredRun::data).toList(),
            "experiment",
            run.experiment(),
            "inputs",
            run.inputs().stream().map(StoredRun::data).toList(),
            "plugins",
            run.plugins().stream().map(StoredRun::data).toList(),
            "pluginLabels",
            new TreeSet<>(run.pluginLabels())),
        "  ");
  }

  /** Returns the content of findings.json. */
  public static byte[] findingsFile(RunRecord run) {
    Map<String, Object> steps = new LinkedHashMap<>();
    run.steps().forEach(step -> steps.put(step.id(), FindingsJson.data(step.findings())));
    return Json.bytes(
        Json.object(
            FORMAT_KEY, FolderFormat.FORMAT, "finished", run.finished().toString(), "steps", steps),
        "");
  }

  private static Map<String, Object> data(StepResult step) {
    return Json.object("id", step.id(), "analysis", step.analysis(), "seconds", step.seconds());
  }

  private static Map<String, Object> data(InputRecord input) {
    return Json.object("landscape", input.label(), "read", input.facts(), "notes", input.notes());
  }

  private static Map<String, Object> data(PluginRecord plugin) {
    return Json.object(
        "name", plugin.name(),
        "builtIn", plugin.builtIn(),
        "checksum", plugin.checksum(),
        "extensions", plugin.extensions());
  }

  private static <T> T parse(Path dir, String name, Function<Json, T> reader) {
    Path file = dir.resolve(name);
    try {
      Json json = Json.parse(TextFiles.read(file, file.toString(), Long.MAX_VALUE).text());
      FolderFormat.requireKnown(json.get(FORMAT_KEY).whole(), dir);
      return reader.apply(json);
    } catch (JsonParseException | DateTimeParseException e) {
      throw new InputException(
          "%s: the file is damaged: %s. Delete it and run the experiment again, which reuses the stored work"
              .formatted(file, e.getMessage()));
    }
  }

  private static AllFindings allFindings(Json json) {
    Map<String, Findings> byStep = new LinkedHashMap<>();
    Json steps = json.get("steps");
    steps.names().forEach(id -> byStep.put(id, FindingsJson.findings(steps.get(id))));
    return new AllFindings(Instant.parse(json.get("finished").text()), byStep);
  }

  private static RunRecord run(Json json, AllFindings findings) {
    Instant finished = Instant.parse(json.get("finished").text());
    if (!finished.equals(findings.finished())) {
      throw new JsonParseException("it is of another run than " + FolderFormat.FINDINGS);
    }
    return new RunRecord(
        json.get("name").text(),
        json.get("seed").whole(),
        json.get("experiment").map(),
        json.listIfAny("inputs").stream().map(StoredRun::input).toList(),
        texts(json.get("versions")),
        json.get("plugins").list().stream().map(StoredRun::plugin).toList(),
        new TreeSet<>(json.get("pluginLabels").texts()),
        Instant.parse(json.get("started").text()),
        finished,
        json.get("steps").list().stream().map(step -> step(step, findings)).toList());
  }

  private static Map<String, String> texts(Json object) {
    Map<String, String> texts = new LinkedHashMap<>();
    object.names().forEach(name -> texts.put(name, object.get(name).text()));
    return texts;
  }

  private static InputRecord input(Json json) {
    return new InputRecord(
        json.get("landscape").text(), texts(json.get("read")), json.get("notes").texts());
  }

  private static PluginRecord plugin(Json json) {
    return new PluginRecord(
        json.get("name").text(),
        json.get("builtIn").flag(),
        json.get("checksum").text(),
        json.get("extensions").texts());
  }

  private static StepResult step(Json json, AllFindings all) {
    String id = json.get("id").text();
    Findings findings = all.byStep().get(id);
    if (findings == null || StepIds.refusal(id).isPresent()) {
      throw new JsonParseException(
          StepIds.refusal(id).orElse(FolderFormat.FINDINGS + " has no step \"" + id + "\""));
    }
    return new StepResult(id, json.get("analysis").text(), findings, json.get("seconds").real());
  }
}
