package io.permscape.landscapes.problems;

import io.permscape.api.Decoded;
import io.permscape.api.Edit;
import io.permscape.api.Figure;
import io.permscape.api.Landscape;
import io.permscape.api.Move;
import io.permscape.api.Permutation;
import io.permscape.api.Symmetry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** One fixed problem that has another's costs; a subclass adds what else is known about it. */
public abstract class Forwarding implements Landscape {
  private final Landscape problem;

  /** Takes the problem that gives the costs. */
  protected Forwarding(Landscape problem) {
    this.problem = problem;
  }

  /** Returns the problem that gives the costs. */
  protected final Landscape problem() {
    return problem;
  }

  @Override
  public final int size() {
    return problem.size();
  }

  @Override
  public final double cost(Permutation p) {
    return problem.cost(p);
  }

  @Override
  public final double costAfter(Edit edit, double before) {
    return problem.costAfter(edit, before);
  }

  @Override
  public final double costOf(Permutation parent, Move move, double before) {
    return problem.costOf(parent, move, before);
  }

  @Override
  public final boolean maximised() {
    return problem.maximised();
  }

  @Override
  public final Set<Symmetry> symmetries() {
    return problem.symmetries();
  }

  @Override
  public final double effort() {
    return problem.effort();
  }

  @Override
  public final Optional<Decoded> decodeSolution(Permutation p) {
    return problem.decodeSolution(p);
  }

  @Override
  public final Optional<Figure> drawSolution(Permutation p) {
    return problem instanceof Pictured pictured
        ? pictured.draw(p, elementNames())
        : problem.drawSolution(p);
  }

  @Override
  public List<Permutation> optima() {
    return problem.optima();
  }

  @Override
  public OptionalDouble optimalCost() {
    return problem.optimalCost();
  }

  @Override
  public List<String> elementNames() {
    return problem.elementNames();
  }

  @Override
  public List<String> notes() {
    return problem.notes();
  }

  @Override
  public Map<String, String> whatWasRead() {
    return problem.whatWasRead();
  }
}
