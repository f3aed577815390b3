package io.permscape.catalog;

import static io.permscape.text.Excerpt.show;

import com.google.common.collect.ImmutableMap;
import io.permscape.api.Decoded;
import io.permscape.api.Edit;
import io.permscape.api.Figure;
import io.permscape.api.Landscape;
import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Stops a run when a landscape throws or gives a value that cannot be right. */
final class GuardedLandscape implements Landscape {
  private final Landscape landscape;
  private final Culprit culprit;
  private final int size;
  private final SpotChecks plainChecks = new SpotChecks();
  private final SpotChecks moveChecks = new SpotChecks();
  private final boolean pricesEdits;
  private final SpotChecks fastChecks;

  GuardedLandscape(Landscape landscape, Culprit culprit) {
    this.landscape = landscape;
    this.culprit = culprit;
    // With no fast path, a check only repeats a call, which may be a slow one.
    pricesEdits = Overrides.has(landscape, "costAfter", 2);
    fastChecks = pricesEdits ? new SpotChecks() : SpotChecks.rare();
    size = culprit.ask("size", landscape::size);
    if (size < 1) {
      throw culprit.did("has size " + size + "; a landscape has at least one element");
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double cost(Permutation p) {
    if (plainChecks.due()) {
      Permutation input = p.snapshot();
      double cost = plain(p);
      SpotChecks.requireUnchanged(input, p, culprit);
      return cost;
    }
    return plain(p);
  }

  private double plain(Permutation p) {
    double cost;
    try {
      cost = landscape.cost(p.readOnly());
    } catch (Throwable e) {
      throw culprit.threw(e, "on " + show(p));
    }
    if (!Double.isFinite(cost)) {
      throw notFinite(cost, p);
    }
    return cost;
  }

  @Override
  public double costAfter(Edit edit, double before) {
    double cost;
    try {
      cost = landscape.costAfter(edit, before);
    } catch (Throwable e) {
      throw culprit.threw(e, "on " + show(edit.after()));
    }
    if (!Double.isFinite(cost)) {
      throw notFinite(cost, edit.after());
    }
    if (fastChecks.due()) {
      requireAgreement(edit, before, cost);
    }
    return cost;
  }

  @Override
  public double costOf(Permutation parent, Move move, double before) {
    double cost;
    try {
      cost = landscape.costOf(parent.readOnly(), move, before);
    } catch (Throwable e) {
      throw culprit.threw(e, "on " + show(parent) + " and " + move);
    }
    if (Double.isInfinite(cost) || (!Double.isNaN(cost) && moveChecks.due())) {
      requireAgreement(parent, move, before, cost);
    }
    return cost;
  }

  private void requireAgreement(Permutation parent, Move move, double before, double fast) {
    MutablePermutation child = parent.mutableCopy();
    child.make(move);
    double plain = plain(child);
    if (!SpotChecks.agree(fast, plain, before)) {
      throw culprit.did(
          "gave %s through costOf but %s through cost, on %s and %s%s"
              .formatted(fast, plain, show(parent), move, misinformed(child.edit(), before)));
    }
  }

  private void requireAgreement(Edit edit, double before, double fast) {
    double plain = plain(edit.after());
    if (!SpotChecks.agree(fast, plain, before)) {
      if (!pricesEdits) {
        throw changed(fast, plain, edit.after());
      }
      throw culprit.did(
          "gave %s through costAfter but %s through cost, on %s after an edit of %s%s"
              .formatted(
                  fast, plain, show(edit.after()), show(edit.before()), misinformed(edit, before)));
    }
  }

  private String misinformed(Edit edit, double before) {
    double truth = plain(edit.before());
    return SpotChecks.agree(before, truth, 0)
        ? ""
        : "; it was told that this parent costs %s and not %s, so either an earlier costAfter was wrong, or the search or analysis passes a stale cost"
            .formatted(before, truth);
  }

  @Override
  public void costs(Permutation[] all, int count, double[] costs) {
    if (!Overrides.has(landscape, "costs", 3)) {
      Landscape.super.costs(all, count, costs);
      return;
    }
    try {
      landscape.costs(SpotChecks.readOnly(all, count), count, costs);
    } catch (Throwable e) {
      throw culprit.threw(e, "in costs, on " + count + " permutations");
    }
    for (int k = 0; k < count; k++) {
      if (!Double.isFinite(costs[k])) {
        throw notFinite(costs[k], all[k]);
      }
      double alone = fastChecks.due() ? plain(all[k]) : costs[k];
      if (!SpotChecks.agree(costs[k], alone, 0)) {
        throw changed(costs[k], alone, all[k]);
      }
    }
  }

  private ExtensionFailure changed(double first, double second, Permutation p) {
    return culprit.did(
        "gave %s and then %s on %s; a permutation's cost must always be the same"
            .formatted(first, second, show(p)));
  }

  private ExtensionFailure notFinite(double cost, Permutation p) {
    return culprit.did("returned " + cost + " on " + show(p) + "; a cost is finite");
  }

  @Override
  public boolean maximised() {
    return culprit.ask("maximised", landscape::maximised);
  }

  @Override
  public Set<Symmetry> symmetries() {
    return culprit.ask("symmetries", landscape::symmetries);
  }

  @Override
  public List<Permutation> optima() {
    List<Permutation> optima = culprit.ask("optima", () -> List.copyOf(landscape.optima()));
    for (Permutation optimum : optima) {
      if (optimum.size() != size) {
        throw culprit.did("has size " + size + ", but gave the optimum " + show(optimum));
      }
    }
    return optima;
  }

  @Override
  public OptionalDouble optimalCost() {
    OptionalDouble cost = culprit.ask("optimalCost", landscape::optimalCost);
    if (!Double.isFinite(cost.orElse(0))) {
      throw culprit.did("gave the optimal cost " + cost.orElse(0) + "; a cost is finite");
    }
    return cost;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Landscape instance(RandomGenerator random) {
    Landscape drawn = culprit.ask("instance", () -> landscape.instance(random));
    Landscape member = drawn == landscape ? this : new GuardedLandscape(drawn, culprit);
    if (member.size() != size) {
      throw culprit.did("has size " + size + ", but drew an instance of size " + member.size());
    }
    return member;
  }

  @Override
  public double effort() {
    return culprit.ask("effort", landscape::effort);
  }

  @Override
  public List<String> elementNames() {
    List<String> names = culprit.ask("elementNames", () -> List.copyOf(landscape.elementNames()));
    if (!names.isEmpty() && names.size() != size) {
      throw culprit.did("has size " + size + ", but named " + names.size() + " elements");
    }
    return names;
  }

  @Override
  public Optional<Decoded> decodeSolution(Permutation p) {
    return culprit.ask(
        "decodeSolution, on " + show(p), () -> landscape.decodeSolution(p.snapshot()));
  }

  @Override
  public Optional<Figure> drawSolution(Permutation p) {
    return culprit.ask("drawSolution, on " + show(p), () -> landscape.drawSolution(p.snapshot()));
  }

  @Override
  public List<String> notes() {
    return culprit.ask("notes", landscape::notes);
  }

  @Override
  public Map<String, String> whatWasRead() {
    return culprit.ask("whatWasRead", () -> ImmutableMap.copyOf(landscape.whatWasRead()));
  }
}
