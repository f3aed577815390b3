package io.permscape.operators;

import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Param;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Makes one move of an operator that is chosen by weight. */
@Extension(name = "mix", description = "Applies one of several operators, chosen by weight")
final class Mix implements MutationOperator {
  private record Part(String label, MutationOperator operator, double weightSoFar) {}

  private final List<Part> parts = new ArrayList<>();
  private final double totalWeight;

  Mix(
      @Param(description = "The operators to choose among")
          List<Configured<MutationOperator>> operators,
      @Param(
              description = "A weight for each operator; without any, all are equally likely",
              defaultValue = "[]",
              min = 0)
          List<Double> weights) {
    if (operators.isEmpty()) {
      throw InputException.inParameter(
          "operators", "mix has no operators; name some, as in [swap, reversal]");
    }
    if (!weights.isEmpty() && weights.size() != operators.size()) {
      throw InputException.inParameter(
          "weights",
          "mix needs one weight for each of %s, but has %s; give %s, or leave weights out"
              .formatted(
                  operators.stream().map(Configured::label).toList(),
                  weights.size(),
                  operators.size()));
    }
    double greatest = weights.isEmpty() ? 1 : Collections.max(weights);
    if (!(greatest > 0 && Double.isFinite(greatest))) {
      throw InputException.inParameter(
          "weights", "mix needs finite weights, and at least one above 0");
    }
    double sum = 0;
    for (int k = 0; k < operators.size(); k++) {
      double weight = weights.isEmpty() ? 1 : weights.get(k) / greatest;
      if (weight > 0) {
        sum += weight;
        parts.add(new Part(operators.get(k).label(), operators.get(k).create(), sum));
      }
    }
    totalWeight = sum;
  }

  @Override
  public void mutate(MutablePermutation p, RandomGenerator random) {
    if (p.size() > 1) {
      double target = Draws.fraction(random) * totalWeight;
      int k = 0;
      while (k < parts.size() - 1 && parts.get(k).weightSoFar() <= target) {
        k++;
      }
      parts.get(k).operator().mutate(p, random);
    }
  }

  @Override
  public Optional<Neighbourhood> neighbourhood(int size) {
    return Neighbourhoods.joined(
        parts.stream().map(part -> part.operator().neighbourhood(size)).toList());
  }

  @Override
  public Optional<String> refusal(int size) {
    return parts.stream()
        .flatMap(
            part ->
                part
                    .operator()
                    .refusal(size)
                    .map(why -> "it includes " + part.label() + ": " + why)
                    .stream())
        .findFirst();
  }
}
