package io.permscape.execution;

import io.permscape.api.Configured;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.PlanContext;
import io.permscape.api.SizeLimited;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Setting;
import io.permscape.experiment.Experiment;
import io.permscape.experiment.Offers.Offer;
import io.permscape.experiment.Selection;
import io.permscape.random.Streams;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** What an analysis may ask of the runner while it plans one step, and what came of its asking. */
final class StepContext implements PlanContext {
  private final Experiment experiment;
  private final Declaration analysis;
  private final Streams streams;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Offer> offers = new ArrayList<>();
  private final List<Setting<?>> selected = new ArrayList<>();

  StepContext(Experiment experiment, Declaration analysis, Streams streams) {
    this.analysis = analysis;
    this.experiment = experiment;
    this.streams = streams;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  List<Offer> offers() {
    return List.copyOf(offers);
  }

  /** Returns the extensions that the analysis chose for itself. */
  List<Setting<?>> selected() {
    return List.copyOf(selected);
  }

  @Override
  public <T extends SizeLimited> List<Configured<T>> usable(List<Configured<T>> all, int size) {
    List<Configured<T>> usable = new ArrayList<>();
    for (Configured<T> extension : all) {
      Optional<String> refusal = extension.create().refusal(size);
      Optional<Integer> line = experiment.lineNaming(extension);
      if (refusal.isEmpty()) {
        usable.add(extension);
      } else if (line.isPresent()) {
        experiment.mistakes().add(line.get(), Selection.cannotRun(extension, size, refusal.get()));
      } else {
        notes.add(Selection.leftOut(extension, size, refusal.get()));
      }
    }
    return List.copyOf(usable);
  }

  @Override
  public <T> List<Configured<T>> select(Class<T> kind, String nameOrGroup) {
    String meant = experiment.catalog().meantBy(analysis, nameOrGroup);
    List<Configured<T>> found = Selection.select(experiment.catalog(), kind, List.of(meant));
    found.forEach(extension -> selected.add(Setting.of(extension)));
    return found;
  }

  @Override
  public <T> void offer(
      String table, List<Configured<T>> candidates, Map<String, List<String>> filters) {
    offers.add(
        new Offer(
            table,
            candidates.stream().<Setting<?>>map(Setting::of).toList(),
            new TreeMap<>(filters)));
  }

  @Override
  public Map<String, Findings> earlierFindings() {
    return experiment.offers().findings();
  }

  @Override
  public RandomGenerator random(Object... names) {
    return streams.random(names);
  }

  @Override
  public Landscape instance(Configured<Landscape> landscape, int number) {
    return streams.instance(landscape, number);
  }
}
