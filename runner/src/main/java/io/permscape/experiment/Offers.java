package io.permscape.experiment;

import com.google.common.collect.ImmutableMap;
import io.permscape.api.Findings;
import io.permscape.api.InputException;
import io.permscape.api.Table;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Setting;
import io.permscape.experiment.Value.Field;
import io.permscape.experiment.Value.Fields;
import io.permscape.experiment.Value.Items;
import io.permscape.experiment.Value.Text;
import io.permscape.text.Names;
import io.permscape.text.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What earlier steps let later ones pick, as in {@code {from: classes, class: A}}. */
public final class Offers {
  /** A result table whose rows name extensions, and the columns to pick them by. */
  public record Offer(
      String table, List<Setting<?>> candidates, Map<String, List<String>> filters) {}

  private final Map<String, List<Offer>> offers = new LinkedHashMap<>();
  private final Map<String, Findings> results = new LinkedHashMap<>();
  private final Set<String> faulty = new HashSet<>();

  /** Records what a step will offer. Until it has finished, a pick gives every candidate. */
  public void planned(String step, List<Offer> offered) {
    offers.put(step, List.copyOf(offered));
  }

  /** Records a step that has a mistake of its own, so that picks from it raise no further one. */
  public void faulty(String step) {
    offers.put(step, List.of());
    faulty.add(step);
  }

  public void finished(String step, Findings findings) {
    results.put(step, findings);
  }

  /** Returns the findings so far, by step and in order. */
  public Map<String, Findings> findings() {
    return ImmutableMap.copyOf(results);
  }

  /** Returns the pick, or nothing if the step it is from cannot be planned. */
  Optional<List<Setting<?>>> pick(Kind kind, Fields pick) {
    String typed = words("from", pick.get("from").orElseThrow()).get(0);
    String step =
        Names.find(typed, offers.keySet())
            .orElseThrow(
                () ->
                    new InputException(
                        "no earlier step %s; %s"
                            .formatted(
                                Names.quoted(typed), Suggestions.wayOut(typed, offers.keySet()))));
    if (faulty.contains(step)) {
      return Optional.empty();
    }
    List<Field> filters = pick.fields().stream().filter(f -> !Names.same(f.key(), "from")).toList();
    List<Offer> all = offers.getOrDefault(step, List.of());
    Findings findings = results.get(step);
    if (findings != null && (findings.tables().isEmpty() || ofKind(all, kind).isEmpty())) {
      return Optional.of(List.of()); // the step's own picks left it nothing to offer
    }
    Offer offer = offer(step, kind, all, filters);
    Map<String, List<String>> wanted = new LinkedHashMap<>();
    for (Field filter : filters) {
      String column = Names.find(filter.key(), offer.filters().keySet()).orElseThrow();
      List<String> known = offer.filters().getOrDefault(column, List.of());
      wanted.put(
          column,
          words(column, filter.value()).stream().map(w -> among(known, column, w)).toList());
    }
    if (findings == null) {
      return Optional.of(offer.candidates());
    }
    Set<String> labels = labels(findings, offer.table(), kind, wanted);
    return Optional.of(
        offer.candidates().stream().filter(setting -> labels.contains(setting.label())).toList());
  }

  private static List<Offer> ofKind(List<Offer> all, Kind kind) {
    return all.stream()
        .filter(
            o -> !o.candidates().isEmpty() && o.candidates().get(0).declaration().kind() == kind)
        .toList();
  }

  private static Offer offer(String step, Kind kind, List<Offer> all, List<Field> filters) {
    List<Offer> fitting = new ArrayList<>(ofKind(all, kind));
    if (fitting.isEmpty()) {
      throw new InputException(
          "step \"%s\" offers no %s to pick; name them, or pick from another step"
              .formatted(step, kind.plural()));
    }
    for (Field filter : filters) {
      List<String> columns =
          fitting.stream()
              .flatMap(offer -> offer.filters().keySet().stream())
              .distinct()
              .sorted(Comparator.naturalOrder())
              .toList();
      fitting.removeIf(offer -> Names.find(filter.key(), offer.filters().keySet()).isEmpty());
      if (fitting.isEmpty()) {
        throw new InputException(
            "%s from step \"%s\" cannot be picked by %s; %s"
                .formatted(
                    kind.plural(),
                    step,
                    Names.quoted(filter.key()),
                    Suggestions.wayOut(filter.key(), columns)));
      }
    }
    return fitting.get(0);
  }

  private static List<String> words(String key, Value value) {
    List<Value> items = value instanceof Items list ? list.items() : List.of(value);
    if (items.isEmpty()
        || (key.equals("from") && items.size() > 1)
        || !items.stream().allMatch(Text.class::isInstance)) {
      throw new InputException("\"%s\" takes a name, not %s".formatted(key, value.inWords()));
    }
    return items.stream().map(item -> ((Text) item).text()).toList();
  }

  private static String among(List<String> known, String column, String word) {
    return Names.find(word, known)
        .orElseThrow(
            () ->
                new InputException(
                    "no %s %s; %s"
                        .formatted(column, Names.quoted(word), Suggestions.wayOut(word, known))));
  }

  private static Set<String> labels(
      Findings findings, String name, Kind kind, Map<String, List<String>> wanted) {
    Set<String> labels = new HashSet<>();
    for (Table table : findings.tables()) {
      for (int i = 0; table.name().equals(name) && i < table.rows().size(); i++) {
        int row = i;
        if (wanted.entrySet().stream()
            .allMatch(filter -> filter.getValue().contains(table.text(row, filter.getKey())))) {
          labels.add(table.text(row, kind.singular()));
        }
      }
    }
    return labels;
  }
}
