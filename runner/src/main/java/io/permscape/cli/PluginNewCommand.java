package io.permscape.cli;

import io.permscape.authoring.PluginProject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description = "Makes a Maven project with a metric, an operator, tests and an experiment.")
final class PluginNewCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A new folder, which also names the plugin.")
  Path folder = Path.of("");

  @Override
  int execute() {
    PluginProject project = PluginProject.create(folder);
    out()
        .print(
            """
            Made the plugin %1$s, with the metric %1$s-metric and the operator %1$s-operator.
            Their source is in %2$s.

            Test and build it:
              mvn -q -f %3$s package

            See their classes:
              %4$s run %5$s --plugins %6$s
            """
                .formatted(
                    project.name(),
                    folder.resolve("src").resolve("main"),
                    quoted(folder.resolve("pom.xml")),
                    program(),
                    quoted(project.experiment()),
                    quoted(project.jar())));
    return 0;
  }

  /** Returns a command that starts this program from the working directory. */
  private static String program() {
    String home = System.getProperty("permscape.home");
    if (home != null) {
      for (String script : List.of("permscape", "bin/permscape")) {
        Path launcher = Path.of(home, script).toAbsolutePath().normalize();
        Path here = Path.of("").toAbsolutePath();
        if (Files.isRegularFile(launcher)) {
          return quoted(
              launcher.startsWith(here)
                  ? Path.of(".").resolve(here.relativize(launcher))
                  : launcher);
        }
      }
    }
    String classPath = System.getProperty("java.class.path", "");
    return classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator)
        ? "java -jar " + quoted(Path.of(classPath))
        : "permscape";
  }

  private static String quoted(Path path) {
    String text = path.toString();
    if (File.separatorChar == '\\') {
      return text.matches("[\\w.:\\\\-]+") ? text : '"' + text + '"';
    }
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
