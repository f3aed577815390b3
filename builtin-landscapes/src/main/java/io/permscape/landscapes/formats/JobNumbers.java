package io.permscape.landscapes.formats;

import io.permscape.landscapes.formats.Elements.Order;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A job shop's solution by the numbers of its jobs: a line for each machine with its order of the
 * jobs, or else one sequence that has each job once for each of its operations.
 */
final class JobNumbers implements Notation {
  private final int jobs;
  private final int machines;
  private final int[] machineOf;

  JobNumbers(int machines, int[] machineOf) {
    this.machines = machines;
    this.machineOf = machineOf;
    jobs = machineOf.length / machines;
  }

  @Override
  public Optional<Order> order(List<Item> items) {
    if (items.size() != machineOf.length) {
      return Optional.empty();
    }
    int base = Elements.base(items);
    int[] listed = items.stream().mapToInt(item -> Elements.place(item, base, jobs)).toArray();
    boolean byMachine =
        IntStream.range(0, machines).allMatch(machine -> isQueue(items, listed, machine * jobs));
    String how =
        (byMachine ? "as each machine's order of the jobs" : "as a sequence of jobs")
            + ", counted from "
            + base;
    return Elements.permutation(byMachine ? merged(listed) : operations(listed), listed.length)
        .map(found -> new Order(found, items.get(0).line(), how, Optional.empty()));
  }

  @Override
  public String inWords() {
    return "list each of the %s jobs %s times, or have a line for each machine with its order of the jobs, if no two of them wait for each other"
        .formatted(jobs, machines);
  }

  /** Tells whether a line starts here, and has every job once. */
  private boolean isQueue(List<Item> items, int[] listed, int from) {
    int line = items.get(from).line();
    return (from == 0 || items.get(from - 1).line() < line)
        && items.get(from + jobs - 1).line() == line
        && Elements.permutation(Arrays.copyOfRange(listed, from, from + jobs), jobs).isPresent();
  }

  private int[] operations(int[] listed) {
    int[] done = new int[jobs];
    return Arrays.stream(listed)
        .map(job -> job < 0 || done[job] == machines ? -1 : job * machines + done[job]++)
        .toArray();
  }

  /** Takes operations that are next for both their machine and their job, while there are any. */
  private int[] merged(int[] queues) {
    IntStream.Builder order = IntStream.builder();
    int[] served = new int[machines];
    int[] done = new int[jobs];
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int machine = 0; machine < machines; machine++) {
        int job = served[machine] < jobs ? queues[machine * jobs + served[machine]] : -1;
        if (job >= 0 && machineOf[job * machines + done[job]] == machine) {
          order.add(job * machines + done[job]++);
          served[machine]++;
          moved = true;
        }
      }
    }
    return order.build().toArray();
  }
}
