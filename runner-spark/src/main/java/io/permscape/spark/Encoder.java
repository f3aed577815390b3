package io.permscape.spark;

import io.permscape.api.MutablePermutation;
import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import io.permscape.catalog.Setting;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.execution.Records;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** Turns tasks into plain data, on the driver. */
final class Encoder {
  private final List<ClassLoader> loaders;
  private final Function<String, Broadcast<String>> broadcaster;
  private final Map<String, Broadcast<String>> texts = new HashMap<>();
  private final Map<Setting<?>, Plain> settings = new HashMap<>();
  private final Map<Class<?>, Plain.Type> types = new HashMap<>();

  Encoder(List<LoadedPlugin> plugins, Function<String, Broadcast<String>> broadcaster) {
    loaders = plugins.stream().map(Installation::loaderOf).toList();
    this.broadcaster = broadcaster;
  }

  Plain encode(Object value) {
    if (value instanceof Setting<?> setting) {
      return configuration(setting);
    }
    if (value instanceof TextFile file) {
      return new Plain.Text(file.name(), texts.computeIfAbsent(file.text(), broadcaster));
    }
    if (value instanceof String || value instanceof Number || value instanceof Boolean) {
      return new Plain.Scalar((Serializable) value);
    }
    if (value instanceof Enum<?> constant) {
      return new Plain.Constant(type(constant.getDeclaringClass()), constant.name());
    }
    if (value instanceof Permutation p) {
      return new Plain.Elements(p.toArray(), p instanceof MutablePermutation);
    }
    if (value instanceof Optional<?> optional) {
      return new Plain.Maybe(each(optional.stream().toList()));
    }
    if (value instanceof List<?> list) {
      return new Plain.Items(each(list));
    }
    return new Plain.Composite(type(value.getClass()), each(Records.components(value)));
  }

  private List<Plain> each(List<?> values) {
    return values.stream().map(this::encode).toList();
  }

  private Plain configuration(Setting<?> setting) {
    Plain known = settings.get(setting);
    if (known == null) {
      Map<String, Plain> arguments = new LinkedHashMap<>();
      setting.arguments().forEach((name, value) -> arguments.put(name, encode(value)));
      known =
          new Plain.Configuration(
              settings.size(), setting.declaration().name(), setting.label(), arguments);
      settings.put(setting, known);
    }
    return known;
  }

  /** A class of no plugin's is the JDK's, which the first plugin, a built-in, sees too. */
  private Plain.Type type(Class<?> type) {
    return types.computeIfAbsent(
        type,
        unused ->
            new Plain.Type(Math.max(0, loaders.indexOf(type.getClassLoader())), type.getName()));
  }
}
