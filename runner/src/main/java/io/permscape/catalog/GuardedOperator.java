package io.permscape.catalog;

import static io.permscape.text.Excerpt.show;

import io.permscape.api.Edit;
import io.permscape.api.Move;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Stops a run when an operator throws or breaks a permutation, and keeps its edit true. */
final class GuardedOperator implements MutationOperator {
  private final MutationOperator operator;
  private final Culprit culprit;
  private final SpotChecks checks = new SpotChecks();

  GuardedOperator(MutationOperator operator, Culprit culprit) {
    this.operator = operator;
    this.culprit = culprit;
  }

  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() < 2) {
      return;
    }
    Permutation parent = p.edit().before();
    Permutation input = checks.due() ? p.snapshot() : null;
    try {
      operator.mutate(p, random);
    } catch (Throwable e) {
      throw culprit.threw(e, "on " + show(input == null ? parent : input));
    }
    keepParent(p, parent);
    if (input != null) {
      requireSound(input, p);
    }
  }

  @Override
  public boolean describe(Move move, RandomGenerator random) {
    try {
      return move.size() > 1 && operator.describe(move, random);
    } catch (Throwable e) {
      throw culprit.threw(e, "in describe, at size " + move.size());
    }
  }

  /** An operator that calls {@code setTo} starts a new edit, but its caller prices the old one. */
  @SuppressWarnings("ReferenceEquality")
  static void keepParent(MutablePermutation p, Permutation parent) {
    if (p.edit().before() != parent) {
      Permutation child = p.snapshot();
      p.setTo(parent);
      p.compose(child, Permutation.identity(p.size()));
    }
  }

  private void requireSound(Permutation input, MutablePermutation p) {
    Edit edit = p.edit();
    boolean[] seen = new boolean[p.size()];
    for (int i = 0; i < seen.length; i++) {
      int element = p.get(i);
      if (element < 0 || element >= seen.length || seen[element]) {
        throw culprit.did("turned " + show(input) + " into " + show(p) + ", not a permutation");
      }
      seen[element] = true;
    }
    for (int i = 0; i < seen.length; i++) {
      boolean untouched = i < edit.from() || i >= edit.to();
      if (untouched && p.get(i) != input.get(i) && p.get(i) != edit.before().get(i)) {
        throw culprit.did("turned " + show(input) + " into " + show(p) + " by no edit of the API");
      }
    }
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return culprit
        .ask("neighbourhood", () -> operator.neighbourhood(size))
        .map(moves -> new Moves(moves, culprit.ask("count", moves::count)));
  }

  @Override
  public Optional<String> refusal(int size) {
    return culprit.ask("refusal", () -> operator.refusal(size));
  }

  private final class Moves implements Neighbourhood {
    private final Neighbourhood moves;
    private final long count;

    Moves(Neighbourhood moves, long count) {
      if (count < 0) {
        throw culprit.did("counted " + count + " moves");
      }
      this.moves = moves;
      this.count = count;
    }

    @Override
    public long count() {
      return count;
    }

    @Override
    public void apply(long move, MutablePermutation p) {
      Permutation parent = p.edit().before();
      Permutation input = checks.due() ? p.snapshot() : null;
      try {
        moves.apply(move, p);
      } catch (Throwable e) {
        throw culprit.threw(e, "in move " + move + " on " + show(input == null ? parent : input));
      }
      keepParent(p, parent);
      if (input != null) {
        requireSound(input, p);
      }
    }
  }
}
