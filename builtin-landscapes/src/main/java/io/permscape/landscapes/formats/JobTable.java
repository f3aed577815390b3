package io.permscape.landscapes.formats;

import static java.util.stream.Collectors.toSet;

import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.toolkit.text.Numerals;
import io.permscape.toolkit.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a row for each job: its times on the machines, or its time and its due date. */
final class JobTable {
  private static final Set<Role> NO_TIMES =
      Set.of(Role.JOB, Role.ID, Role.NAME, Role.DUE, Role.WEIGHT, Role.CONSTRAINT);

  private final Table table;
  private final Columns columns;

  JobTable(Table table, Columns columns) {
    this.table = table;
    this.columns = columns;
  }

  /** Reads the table if its headings, or the names of its rows, tell of jobs. */
  Optional<Supplier<Landscape>> read() {
    if (columns.all(Role.MACHINE).size() > 1 || columns.isGiven(Role.MACHINE)) {
      if (columns.has(Role.TIME) && columns.all(Role.MACHINE).size() == 2 && repeatsJobs()) {
        throw operations();
      }
      return Optional.of(flowShop());
    }
    if (columns.has(Role.TIME) && columns.has(Role.DUE) && columns.likely(Role.TIME).size() == 1) {
      return Optional.of(tardiness());
    }
    boolean ofJobs =
        !columns.all(Role.JOB).isEmpty()
            || table.mostly(0, cell -> Role.of(cell) == Role.JOB)
            || Role.words(table.name()).stream().anyMatch(word -> word.matches("jobs|processing"));
    if (!ofJobs && !columns.isGiven(Role.TIME, Role.DUE, Role.WEIGHT)) {
      return Optional.empty();
    }
    if (repeatsJobs() && !columns.all(Role.MACHINE).isEmpty()) {
      throw operations();
    }
    if (times().size() < 2 || columns.isGiven(Role.TIME, Role.DUE, Role.WEIGHT)) {
      return Optional.of(tardiness());
    }
    table.note(
        "the rows are jobs, so %s are read as their times on the machines of a flow shop; for tardiness, %s; for points, --columns x=A,y=B"
            .formatted(table.show(times()), Hints.give("columns", "time=A,weight=B,due=C")));
    return Optional.of(flowShop());
  }

  private boolean repeatsJobs() {
    return columns.all(Role.JOB).stream()
        .limit(1)
        .anyMatch(column -> new HashSet<>(table.column(column)).size() < table.rows.size());
  }

  private InputException operations() {
    return table.mistake(
        "the table has a row for each operation, as a job shop has; write a job shop as a line with the numbers of jobs and machines, and then a line of machine and time pairs for each job; a flow shop needs a row for each job and a column for each machine");
  }

  private List<Integer> times() {
    if (columns.chosen.isEmpty()
        && !columns.all(Role.MACHINE).isEmpty()
        && (columns.all(Role.MACHINE).size() > 1 || columns.isGiven(Role.MACHINE))) {
      return columns.all(Role.MACHINE);
    }
    if (!columns.chosen.isEmpty()) {
      return columns.numeric();
    }
    // A column with gaps is a machine too, and must not be passed over.
    return columns.where(
        column ->
            !table.isText(column)
                && table.rows.stream()
                    .limit(1000)
                    .anyMatch(row -> Numerals.isNumber(row.cell(column)))
                && !NO_TIMES.contains(columns.roleOf(column))
                && !SummaryRows.isLabel(table.heading(column))
                && !(column == 0 && table.counts(0) && table.width > 2));
  }

  /** Reads a table that the user called a flow shop. Shops have more jobs than machines. */
  static Supplier<Landscape> flowShop(Table written) {
    Table table = upright(written);
    if (table.header.isEmpty() && !table.isText(0) && table.hints.columns().isEmpty()) {
      boolean wide = table.width > table.rows.size();
      table.note(
          "each row is read as a %s; if it is a %s, start the rows with %s and so on"
              .formatted(
                  wide ? "machine" : "job", wide ? "job" : "machine", wide ? "J1, J2" : "M1, M2"));
      if (wide) {
        List<Row> named = new ArrayList<>();
        for (Row row : table.rows) {
          named.add(
              new Row(
                  row.line(),
                  Stream.concat(Stream.of("M" + (named.size() + 1)), row.stream()).toList()));
        }
        table = table.with(Optional.empty(), named).transposed();
      }
    }
    return new JobTable(table, new Columns(table)).flowShop();
  }

  private Supplier<Landscape> flowShop() {
    int line = table.rows.get(0).line();
    int jobs = Limit.JOBS.check(table.rows.size(), table.file, line);
    List<Integer> stages = times();
    int machines = Limit.MACHINES.check(stages.size(), table.file, line);
    List<double[]> byMachine = stages.stream().map(stage -> durations(stage, "machines")).toList();
    double[] times = new double[jobs * machines];
    Arrays.setAll(times, k -> byMachine.get(k % machines)[k / machines]);
    columns.finish();
    return table.reading.flowShop(jobs, machines, times, table.hints);
  }

  Supplier<Landscape> tardiness() {
    if (!columns.has(Role.TIME) || !columns.has(Role.DUE)) {
      throw table.mistake(
          "a table of jobs needs a column of times for each machine, or a time and a due date; to name these, "
              + Hints.give("columns", "time=A,weight=B,due=C"));
    }
    int jobs = Limit.JOBS.check(table.rows.size(), table.file, table.rows.get(0).line());
    double[] times = durations(columns.one(Role.TIME), "times");
    double[] dueDates = table.take(columns.one(Role.DUE), "due dates");
    double[] weights = new double[jobs];
    if (columns.has(Role.WEIGHT)) {
      weights = table.take(columns.one(Role.WEIGHT), "weights");
    } else {
      Arrays.fill(weights, 1);
      table.note(
          "no column is headed as weights, so every job has weight 1; to name one, "
              + Hints.give("columns", "weight=A"));
    }
    columns.finish();
    return table.reading.tardiness(times, weights, dueDates);
  }

  private double[] durations(int column, String use) {
    double[] times = table.take(column, use);
    for (int job = 0; job < times.length; job++) {
      if (times[job] < 0) {
        throw table.file.mistake(
            table.rows.get(job).line(),
            "the job has the negative time %s".formatted(Numerals.show(times[job])));
      }
    }
    return times;
  }

  /** Returns a table with a column for each job or point as one with a row for each. */
  static Table upright(Table table) {
    if (Role.of(table.heading(0)) == Role.MACHINE
        && IntStream.range(1, table.width)
            .allMatch(column -> Role.of(table.heading(column)) == Role.JOB)) {
      return table.transposed();
    }
    if (!table.isText(0) || table.width < 3 || table.rows.size() > Limit.MACHINES.most) {
      return table;
    }
    List<String> side = table.column(0);
    Set<Role> roles = side.stream().map(Role::of).collect(toSet());
    boolean headed = table.header.filter(Role::areAxesAmong).isPresent();
    boolean turned =
        roles.equals(Set.of(Role.MACHINE))
            || (roles.containsAll(Set.of(Role.TIME, Role.DUE)) && side.size() < 10)
            || (Role.areAxesAmong(side)
                && side.size() < 10
                && table.width > 3
                && roles.size() >= side.size());
    return turned && !headed ? table.transposed() : table;
  }
}
