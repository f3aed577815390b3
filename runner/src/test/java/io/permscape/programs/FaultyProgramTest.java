package io.permscape.programs;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import io.permscape.testing.Interpreters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault gets a message with the file and the cause. */
class FaultyProgramTest {
  private static final String RACE =
      "{id: race, analysis: operator-comparison, landscapes: plugins, operators: [swap, plugins], runs: 2, generations: 2}";
  private static final String COST = "@permscape.landscape(size=4)\ndef cost(p):\n    ";
  private static final String MOVE =
      COST + "return p[0]\n@permscape.operator\ndef move(p, random):\n    ";
  private static final String GREETING =
      "echo 'permscape 1'; echo 'landscape cost 4 min'; echo ready\n";
  private static final String ON_A_PERMUTATION = " on \\[\\d, \\d, \\d, \\d]";

  @TempDir Path dir;

  static Stream<Arguments> inPython() {
    return Stream.of(
        Arguments.of("def broken(:\n", 2, "(?s)failed while starting.*line 2.*SyntaxError"),
        Arguments.of("import no_such_module\n", 2, "No module named 'no_such_module'"),
        Arguments.of("x = 1\n", 2, "declared no extension"),
        Arguments.of("@permscape.landscape\ndef cost(p): return 0\n", 2, "needs its size"),
        Arguments.of(
            COST.replace("4", "4, names='abc'") + "return 0", 2, "3 names for the 4 elements"),
        Arguments.of(COST.replace("cost", "swap") + "return 0", 2, "\"swap\" .* already taken"),
        Arguments.of(COST.replace("cost", "größe") + "return 0", 2, "use lower-case words"),
        Arguments.of(
            COST + "return 1 / p[0]",
            1,
            "(?s)failed on \\[0, .*Traceback.*line 4, in cost.*ZeroDivisionError"),
        Arguments.of(COST + "return float('nan')", 1, "returned NaN" + ON_A_PERMUTATION),
        Arguments.of(COST + "pass", 1, ON_A_PERMUTATION + ": it returned None.*return missing"),
        Arguments.of(COST + "return '5'", 1, "returned '5', which is not a number"),
        Arguments.of(COST + "import random; return random.random()", 1, "and then .* same answer"),
        Arguments.of(
            "calls = []\n" + COST + "calls.append(1); return len(calls) > 20 and len(calls)",
            1,
            "and then"),
        Arguments.of(COST + "import os; os._exit(3)", 1, "exited with code 3" + ON_A_PERMUTATION),
        Arguments.of(COST + "raise SystemExit('enough')", 1, "SystemExit: enough"),
        Arguments.of(COST + "input()", 1, "EOFError"),
        Arguments.of(COST + "while True: print('x' * 99999)", 1, "flooded its output"),
        Arguments.of(
            MOVE + "p[0] = p[1]", 1, "\"move\" .* not a permutation: a number is repeated"),
        Arguments.of(MOVE + "p.pop()", 1, "it has 3 elements"),
        Arguments.of(MOVE + "return p.pop()", 1, "change the list, or return a new one"));
  }

  @ParameterizedTest
  @MethodSource
  void inPython(String body, int exit, String message) throws IOException {
    Interpreters.requirePython();
    ProgramRuns runs = new ProgramRuns(dir);
    Output output = runs.run(runs.python(body), RACE, "--threads", "1");

    assertThat(output.err())
        .contains("mine.py")
        .containsPattern(message)
        .doesNotContain("<permscape>\", line 1");
    assertThat(output.exit()).isEqualTo(exit);
  }

  static Stream<Arguments> inAnyLanguage() {
    return Stream.of(
        Arguments.of("echo oops >&2; exit 7", 2, "(?s)exited with code 7 while starting.*oops"),
        Arguments.of("echo hello", 2, "wrote \"hello\" in place of \"permscape 1\""),
        Arguments.of("echo 'permscape 2'", 2, "update Permscape"),
        Arguments.of("sleep 600", 2, "gave no answer for 2 s while starting"),
        Arguments.of(
            GREETING + "sleep 600",
            1,
            "no answer for 2 s" + ON_A_PERMUTATION + ".*--program-timeout"),
        Arguments.of(GREETING + "read line; yes 'ok 1'", 1, "flooded its output"),
        Arguments.of(GREETING + "read line; cat /dev/zero", 1, "flooded its output"),
        Arguments.of(
            GREETING + "while read line; do echo 5; done", 1, "wrote \"5\" in place of \"ok\""),
        Arguments.of(
            GREETING + "while read line; do echo 'ok 1,5'; done", 1, "\"1,5\" .* not a number"));
  }

  @ParameterizedTest
  @MethodSource
  void inAnyLanguage(String body, int exit, String message) throws IOException {
    Interpreters.require("/bin/sh", "-c", "true");
    ProgramRuns runs = new ProgramRuns(dir);
    Output output = runs.run(runs.shell(body), RACE, "--threads", "1", "--program-timeout", "2");

    assertThat(output.err()).contains(dir.resolve("mine").toString()).containsPattern(message);
    assertThat(output.exit()).isEqualTo(exit);
  }

  @Test
  void aProblemThatDiffersFromProcessToProcessIsCaught() throws IOException {
    Interpreters.requirePython();
    ProgramRuns runs = new ProgramRuns(dir);
    Path program = runs.python("import os\n" + COST + "return os.getpid() + p[0]");

    assertThat(runs.run(program, RACE.replace("runs: 2", "runs: 20"), "--threads", "3").err())
        .contains("in every process");
  }

  @Test
  void finishedWorkIsKept() throws IOException {
    Interpreters.requirePython();
    ProgramRuns runs = new ProgramRuns(dir);
    Path program =
        runs.python(
            "import os\ncalls = []\n"
                + COST
                + "calls.append(1); assert len(calls) < 450 or os.path.exists(__file__ + '.mended'); return p[0]");

    assertThat(runs.run(program, RACE, "--threads", "1").err()).contains("AssertionError");
    Files.createFile(dir.resolve("mine.py.mended"));
    assertThat(runs.succeed(program, RACE).err()).contains("1 task run, 1 reused");
  }

  @Test
  void theExampleInNodeKeepsItsContractsAndIsSolved() throws IOException {
    Interpreters.require("node", "-e", "require('node:readline')");
    Path queens = ProgramRuns.EXAMPLES.resolve("queens.js");
    Output checked = Cli.run("plugin", "check", queens.toString());

    assertThat(checked.exit()).as(checked.toString()).isZero();
    assertThat(
            new ProgramRuns(dir)
                .succeed(
                    queens, RACE.replace("generations: 2", "generations: 80, search: annealing"))
                .out())
        .contains("found for queens† costs 0:");
  }
}
