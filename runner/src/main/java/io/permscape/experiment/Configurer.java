package io.permscape.experiment;

import com.google.common.collect.Lists;
import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.ExtensionFailure;
import io.permscape.catalog.Kind;
import io.permscape.catalog.Parameter;
import io.permscape.catalog.Parameter.Shape;
import io.permscape.catalog.Setting;
import io.permscape.experiment.Value.Fields;
import io.permscape.experiment.Value.Items;
import io.permscape.experiment.Value.Text;
import io.permscape.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks the parameters of one extension, and gives a variant for each value of a sweep. */
final class Configurer {
  private static final int MOST_VARIANTS = 1_000;
  private static final int MOST_CONFIGURED = 20_000;
  private static final int DEEPEST = 12;

  /**
   * One combination of values.
   *
   * @param swept the values that tell it from the other variants, by parameter
   * @param starved whether a pick from an earlier step left one of its lists empty
   */
  record Variant(Setting<?> setting, Map<String, String> swept, boolean starved) {}

  /** The values that a parameter takes in turn: one, unless it is swept; none after a mistake. */
  private record Choices(List<Object> values, boolean swept) {
    static Choices of(Object value) {
      return new Choices(List.of(value), false);
    }

    static Choices none() {
      return new Choices(List.of(), false);
    }
  }

  private final Scope scope;
  private final Selector selector;
  private final Deque<String> building = new ArrayDeque<>();

  Configurer(Scope scope, Selector selector) {
    this.scope = scope;
    this.selector = selector;
  }

  /** Tells whether it is being configured now, so that a group must not make it part of itself. */
  boolean isBuilding(Declaration declaration) {
    return building.contains(declaration.name());
  }

  /**
   * Returns the variants whose constructor accepts their values.
   *
   * @param ownKeys the keys of the map that are not parameters
   * @param label the user's; without one, the label shows every parameter that was given
   */
  List<Variant> variants(
      Declaration declaration, Fields map, List<String> ownKeys, Optional<String> label) {
    if (building.size() >= DEEPEST) {
      throw scope.mistakes.fatal(
          map.line(), "extensions are nested more than " + DEEPEST + " deep; use fewer levels");
    }
    List<Parameter> parameters = declaration.parameters();
    List<String> known = new ArrayList<>(parameters.stream().map(Parameter::name).toList());
    known.addAll(ownKeys);
    Keys keys = new Keys(map, known, declaration.name(), scope.mistakes);
    building.push(declaration.name());
    List<Choices> choices =
        parameters.stream().map(p -> choices(declaration, p, keys, map.line())).toList();
    building.pop();
    if (choices.stream().mapToDouble(c -> c.values().size()).reduce(1, (a, b) -> a * b)
        > MOST_VARIANTS) {
      scope.mistakes.add(
          map.line(), "this sweep has more than " + MOST_VARIANTS + " variants; list fewer values");
      return List.of();
    }
    List<Variant> variants = new ArrayList<>();
    for (List<Object> values :
        Lists.cartesianProduct(choices.stream().map(Choices::values).toList())) {
      Map<String, Object> arguments = new LinkedHashMap<>();
      Map<String, String> given = new LinkedHashMap<>();
      Map<String, String> swept = new LinkedHashMap<>();
      boolean starved = false;
      for (int i = 0; i < values.size(); i++) {
        Parameter parameter = parameters.get(i);
        Object value = values.get(i);
        arguments.put(parameter.name(), value);
        if (keys.get(parameter.name()).isPresent() || choices.get(i).swept()) {
          given.put(parameter.name(), VariantLabels.text(value, parameter.emptyWord()));
        }
        if (choices.get(i).swept()) {
          swept.put(parameter.name(), VariantLabels.text(value, parameter.emptyWord()));
        }
        starved |=
            value.equals(List.of())
                && keys.get(parameter.name()).filter(Configurer::picks).isPresent();
      }
      String name =
          VariantLabels.of(label.orElse(declaration.name()), label.isPresent() ? swept : given);
      Setting<?> setting = scope.catalog.configure(declaration, name, arguments);
      if (starved || accepted(setting, map)) {
        variants.add(new Variant(setting, swept, starved));
      }
    }
    return variants;
  }

  private static boolean picks(Value value) {
    return value instanceof Items list
        ? list.items().stream().anyMatch(Configurer::picks)
        : value instanceof Fields map && map.get("from").isPresent();
  }

  private boolean accepted(Setting<?> setting, Fields map) {
    if (++scope.configured > MOST_CONFIGURED) {
      throw scope.mistakes.fatal(
          map.line(),
          "the file sets up more than " + MOST_CONFIGURED + " extensions; split it into several");
    }
    try {
      Object unused = setting.create();
      return true;
    } catch (InputException e) {
      scope.mistakes.add(line(e, map), e.getMessage());
    } catch (ExtensionFailure e) {
      scope.mistakes.add(map.line(), e.getMessage());
    }
    return false;
  }

  /** Returns the line of the parameter that an extension blames, or else that of its map. */
  static int line(InputException refusal, Fields map) {
    return refusal.parameter().flatMap(map::get).map(Value::line).orElse(map.line());
  }

  private Choices choices(Declaration owner, Parameter parameter, Keys keys, int line) {
    if (keys.misspelt(parameter.name())) {
      return Choices.none();
    }
    Optional<Value> given = keys.get(parameter.name());
    if (given.isEmpty() && parameter.defaultValue().isEmpty()) {
      if (parameter.required()) {
        scope.mistakes.add(
            line,
            "%s needs the parameter \"%s\": %s (%s)"
                .formatted(
                    owner.name(),
                    parameter.name(),
                    parameter.typeInWords(),
                    parameter.description()));
        return Choices.none();
      }
      return Choices.of(Optional.empty());
    }
    Value value = given.orElseGet(() -> defaultOf(owner, parameter, line));
    int mark = selector.mark();
    List<Object> values = values(parameter, value);
    boolean whole = selector.mark() == mark;
    if (parameter.shape() == Shape.LIST) {
      // A step goes on with the rest of a list, so that its plan can report further mistakes.
      boolean enough = whole || (owner.kind() == Kind.ANALYSIS && !values.isEmpty());
      return enough ? Choices.of(values) : Choices.none();
    }
    if (values.isEmpty() && whole && !picks(value)) {
      scope.mistakes.add(value.line(), Scalars.wrong(parameter, "an empty list or group"));
    }
    boolean swept = value instanceof Items || picks(value) || values.size() > 1;
    return new Choices(values.stream().distinct().toList(), swept);
  }

  private Value defaultOf(Declaration owner, Parameter parameter, int line) {
    Value value = YamlReader.readDefault(parameter.defaultValue(), line, scope.mistakes);
    return parameter.kind().isPresent() ? meantBy(owner, value) : value;
  }

  private Value meantBy(Declaration owner, Value names) {
    if (names instanceof Items list) {
      return new Items(list.items().stream().map(one -> meantBy(owner, one)).toList(), list.line());
    }
    return names instanceof Text name
        ? new Text(scope.catalog.meantBy(owner, name.text()), name.quoted(), name.line())
        : names;
  }

  /** Reads each value in a list, or the one value. Those of an Optional come wrapped. */
  private List<Object> values(Parameter parameter, Value value) {
    boolean optional = parameter.shape() == Shape.OPTIONAL;
    if (parameter.kind().isPresent() && !optional) {
      return List.copyOf(selector.select(parameter.kind().get(), value));
    }
    List<Object> values = new ArrayList<>();
    for (Value item : value instanceof Items list ? list.items() : List.of(value)) {
      if (optional && item instanceof Text text && meansNothing(parameter, text)) {
        values.add(Optional.empty());
        continue;
      }
      List<?> read =
          parameter.kind().isPresent()
              ? selector.select(parameter.kind().get(), item)
              : scalar(parameter, item).stream().toList();
      read.forEach(one -> values.add(optional ? Optional.of(one) : one));
    }
    return List.copyOf(values);
  }

  private static boolean meansNothing(Parameter parameter, Text text) {
    return parameter.emptyWord().isEmpty()
        ? !text.quoted() && List.of("", "~", "null").contains(text.text())
        : Names.same(text.text(), parameter.emptyWord());
  }

  private Optional<Object> scalar(Parameter parameter, Value value) {
    try {
      if (!(value instanceof Text text) || text.blank()) {
        throw new InputException(Scalars.wrong(parameter, value.inWords()));
      }
      return Optional.of(
          parameter.element() == TextFile.class
              ? scope.files.get(text.text())
              : Scalars.read(parameter, text.text()));
    } catch (InputException e) {
      scope.mistakes.add(value.line(), e.getMessage());
      return Optional.empty();
    }
  }
}
