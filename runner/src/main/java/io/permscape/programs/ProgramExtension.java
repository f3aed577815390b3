package io.permscape.programs;

import io.permscape.api.CrossoverOperator;
import io.permscape.api.Landscape;
import io.permscape.api.Metric;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Permutation;
import io.permscape.api.PreparedMetric;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** An extension that a program provides. */
public final class ProgramExtension {
  private final Program program;
  private final Greeting.Entry entry;

  ProgramExtension(Program program, Greeting.Entry entry) {
    this.program = program;
    this.entry = entry;
  }

  public String name() {
    return entry.name();
  }

  public String description() {
    return entry.description().isEmpty() ? "(no description)" : entry.description();
  }

  /** Returns the word for its kind, as "list" shows it. */
  public String kind() {
    return entry.kind();
  }

  /** Returns an instance of its kind's interface. */
  public Object create() {
    return switch (entry.kind()) {
      case "landscape" -> new ProgramLandscape();
      case "metric" -> new ProgramMetric();
      case "crossover" -> new ProgramCrossover();
      default -> new ProgramOperator();
    };
  }

  private double number(Request request) {
    return Answers.number(program.ask(List.of(request)).get(0), request);
  }

  private Permutation permutation(Request request) {
    return Answers.permutation(program.ask(List.of(request)).get(0), request);
  }

  private void numbers(
      Permutation[] all, int count, Function<Permutation, Request> asking, double[] values) {
    List<Request> requests = Arrays.stream(all, 0, count).map(asking).toList();
    List<String> answers = count == 0 ? List.of() : program.ask(requests);
    for (int k = 0; k < count; k++) {
      values[k] = Answers.number(answers.get(k), requests.get(k));
    }
  }

  private final class ProgramLandscape implements Landscape {
    @Override
    public int size() {
      return entry.size();
    }

    @Override
    public double cost(Permutation p) {
      return number(Request.of("cost", name(), p));
    }

    @Override
    public void costs(Permutation[] all, int count, double[] costs) {
      numbers(all, count, p -> Request.of("cost", name(), p), costs);
    }

    @Override
    public boolean maximised() {
      return entry.maximised();
    }

    /** A fixed guess at a call's cost, which gives a program a smaller budget with no clock. */
    @Override
    public double effort() {
      return 6000 + 50.0 * size();
    }

    @Override
    public List<String> elementNames() {
      return List.copyOf(entry.elements());
    }
  }

  private final class ProgramMetric implements Metric {
    @Override
    public double distance(Permutation a, Permutation b) {
      return number(Request.of("distance", name(), a, b));
    }

    @Override
    public PreparedMetric prepare(Permutation reference) {
      return new PreparedMetric() {
        @Override
        public double distance(Permutation p) {
          return ProgramMetric.this.distance(p, reference);
        }

        @Override
        public void distances(Permutation[] all, int count, double[] distances) {
          numbers(all, count, p -> Request.of("distance", name(), p, reference), distances);
        }
      };
    }

    /** Low enough for footprints at size 100 to take as many pairs as a Java metric's. */
    @Override
    public double effort(int size) {
      return 2000 + 5.0 * size;
    }
  }

  private final class ProgramCrossover implements CrossoverOperator {
    @Override
    public void cross(Permutation a, Permutation b, int[] child, RandomGenerator random) {
      permutation(Request.of("cross", name(), a, b).seededFrom(random)).copyInto(child);
    }
  }

  private final class ProgramOperator implements MutationOperator {
    /** Rearranges only what moved, so that landscapes can price the edit. */
    @Override
    public void mutate(MutablePermutation p, RandomGenerator random) {
      Permutation child = permutation(Request.of("mutate", name(), p).seededFrom(random));
      int[] moved = IntStream.range(0, p.size()).filter(i -> p.get(i) != child.get(i)).toArray();
      int[] placeAmongMoved = new int[p.size()];
      for (int k = 0; k < moved.length; k++) {
        placeAmongMoved[p.get(moved[k])] = k;
      }
      p.rearrange(
          moved,
          Permutation.of(Arrays.stream(moved).map(i -> placeAmongMoved[child.get(i)]).toArray()));
    }
  }
}
