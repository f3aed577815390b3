package io.permscape.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Times a call into Python, and the diagnosis of a tour that is written in it. */
record ProgramsPart(Scoreboard board, Processes processes, boolean smoke) {
  private static final String IDLE =
      """
      import permscape

      @permscape.landscape(size=30)
      def idle(p):
          return p[0]
      """;

  void run(Path root) throws IOException, InterruptedException {
    Path idle = Files.writeString(root.resolve("benchmarks/target/idle.py"), IDLE);
    int calls = smoke ? 1000 : 500_000;
    // The difference between two lengths leaves out the start and the report.
    double seconds = search(idle, 2 * calls) - search(idle, calls);
    board.within("a million calls into Python, one by one", seconds * 1e6 / calls, 50);
    String tour = root.resolve("examples/programs/tour.py").toString();
    board.within(
        "diagnose a tour of 30 cities in Python",
        processes
            .permscape(
                "diagnose",
                "round-trip",
                "--plugins",
                tour,
                "--out",
                "out",
                "--budget",
                smoke ? "0.01" : "1")
            .seconds(),
        60);
  }

  private double search(Path program, int evaluations) throws IOException, InterruptedException {
    Path experiment =
        Files.writeString(
            program.resolveSibling("idle.yaml"),
            "steps: [{analysis: operator-comparison, landscapes: idle, operators: swap, search: late-acceptance, runs: 1, evaluations: %s}]"
                .formatted(evaluations));
    return processes
        .permscape("run", experiment.toString(), "--plugins", program.toString(), "--out", "out")
        .seconds();
  }
}
