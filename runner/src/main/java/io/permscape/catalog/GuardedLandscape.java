package io.permscape.catalog;

import static io.permscape.text.Excerpt.show;

import com.google.common.collect.ImmutableMap;
import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Stops a run when a landscape throws or gives a value that cannot be right. */
final class GuardedLandscape implements Landscape {
  private final Landscape landscape;
  private final Culprit culprit;
  private final int size;
  private final SpotChecks plainChecks = new SpotChecks();
  private final SpotChecks fastChecks = new SpotChecks();

  GuardedLandscape(Landscape landscape, Culprit culprit) {
    this.landscape = landscape;
    this.culprit = culprit;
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

  private void requireAgreement(Edit edit, double before, double fast) {
    double plain = plain(edit.after());
    if (!SpotChecks.agree(fast, plain, before)) {
      throw culprit.did(
          "gave %s through costAfter but %s through cost, on %s after an edit of %s"
              .formatted(fast, plain, show(edit.after()), show(edit.before())));
    }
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
  public Landscape instance(RandomGenerator random) {
    Landscape member =
        new GuardedLandscape(culprit.ask("instance", () -> landscape.instance(random)), culprit);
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
  public List<String> notes() {
    return culprit.ask("notes", landscape::notes);
  }

  @Override
  public Map<String, String> whatWasRead() {
    return culprit.ask("whatWasRead", () -> ImmutableMap.copyOf(landscape.whatWasRead()));
  }
}
