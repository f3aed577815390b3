package io.permscape.discovery;

import io.permscape.programs.Program;
import io.permscape.programs.ProgramExtension;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A plugin and the extension classes that it provides.
 *
 * @param name what messages call it: a module's name, or the path of a JAR, a folder or a program
 * @param jars its JARs, and the folders that their manifests name; none for a built-in or a program
 * @param checksum a hash of its code and libraries, as they were loaded
 * @param extensions in the provider's order, or else by name
 * @param program what provides its extensions, in place of classes
 */
public record LoadedPlugin(
    String name,
    List<Path> jars,
    Supplier<String> checksum,
    List<Class<?>> extensions,
    Optional<Program> program) {

  /** Takes a plugin of classes. */
  public LoadedPlugin(
      String name, List<Path> jars, Supplier<String> checksum, List<Class<?>> extensions) {
    this(name, jars, checksum, extensions, Optional.empty());
  }

  /** Returns the plugin that a program is. */
  public static LoadedPlugin of(Program program) {
    return new LoadedPlugin(
        program.name(), List.of(), program::checksum, List.of(), Optional.of(program));
  }

  /** Returns the extensions of its program, if it is one. */
  public List<ProgramExtension> programExtensions() {
    return program.map(Program::extensions).orElse(List.of());
  }

  /** Tells whether it ships with Permscape. */
  public boolean builtIn() {
    return jars.isEmpty() && program.isEmpty();
  }
}
