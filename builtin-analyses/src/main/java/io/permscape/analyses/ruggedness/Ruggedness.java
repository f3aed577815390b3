package io.permscape.analyses.ruggedness;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Autocorrelation (Weinberger, 1990) and information measures (Vassilev, Fogarty and Miller, 2000)
 * of the costs along independent random walks.
 */
@Extension(
    name = "ruggedness",
    description = "Measures autocorrelation, neutrality and information along random walks")
public record Ruggedness(
    @Param(description = "The problems to walk on", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(description = "The operators that make the moves", defaultValue = "all")
        List<Configured<MutationOperator>> operators,
    @Param(
            description = "Independent walks for each landscape and operator",
            defaultValue = "20",
            min = 1,
            max = 1000)
        int walks,
    @Param(description = "Moves in a walk", defaultValue = "10000", min = 2) int length,
    @Param(
            description = "The greatest lag of the autocorrelation",
            defaultValue = "30",
            min = 1,
            max = 200)
        int lags,
    @Param(
            description = "The greatest change of cost that the information measures count as flat",
            defaultValue = "0",
            min = 0)
        double epsilon)
    implements Analysis {

  private static final double TASK_EFFORT = 1e8;

  /** The walks of one operator on one landscape. */
  record Trial(Subject subject, String operator, List<WalkTask> tasks) {}

  @Override
  public Plan plan(PlanContext context) {
    if (operators.isEmpty()) {
      throw InputException.inParameter(
          "operators", "there is no operator to walk with; name one, or write \"operators: all\"");
    }
    Walk.Settings settings = new Walk.Settings(length, Math.min(lags, length), epsilon);
    List<Subject> subjects = Subject.of(landscapes, context);
    List<Trial> trials = new ArrayList<>();
    for (Subject subject : subjects) {
      double effort = length * (subject.moveEffort() + 5.0 * settings.lags());
      for (Configured<MutationOperator> operator : context.usable(operators, subject.size())) {
        List<WalkTask> tasks =
            Batch.split(walks, (long) (TASK_EFFORT / effort)).stream()
                .map(batch -> new WalkTask(subject.landscape(), operator, settings, batch, effort))
                .toList();
        trials.add(new Trial(subject, operator.label(), tasks));
      }
    }
    return Plan.of(
        trials.stream().flatMap(trial -> trial.tasks().stream()).toList(),
        all -> {
          Results results = new Results(all);
          List<Profile> profiles = new ArrayList<>();
          for (Trial trial : trials) {
            List<Walk> walked = Walk.readAll(results.of(trial.tasks()), settings.lags());
            profiles.add(Profile.of(trial.subject().label(), trial.operator(), walked));
          }
          return RuggednessFindings.of(subjects, profiles);
        });
  }
}
