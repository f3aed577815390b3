package io.permscape.execution;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.permscape.api.Configured;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TextFile;
import io.permscape.catalog.Setting;
import io.permscape.discovery.Discovery;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Keys the tasks of one step by all that their results depend on: the seed, the step's id, their
 * components, and the code and file contents behind those.
 */
final class TaskKeys {
  private final HashCode context;
  private final IdentityHashMap<Object, HashCode> known = new IdentityHashMap<>();

  TaskKeys(StepWork step) {
    Hasher hasher = Hashing.sha256().newHasher().putLong(step.seed());
    put(hasher, Version.current()); // stands for the bundled libraries
    put(hasher, Discovery.sharedCode());
    put(hasher, step.id());
    put(hasher, step.analysis().declaration().plugin().checksum().get());
    context = hasher.hash();
  }

  String of(Task task) {
    Hasher hasher = Hashing.sha256().newHasher().putBytes(context.asBytes());
    add(hasher, task);
    return hasher.hash().toString();
  }

  /** Adds text with its length, so that no two sequences of texts give the same bytes. */
  private static void put(Hasher hasher, String text) {
    hasher.putInt(text.length()).putBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  private void add(Hasher hasher, Object value) {
    if (value instanceof Configured<?> || value instanceof TextFile) {
      hasher.putChar('#').putBytes(digest(value).asBytes());
    } else if (value instanceof String text) {
      put(hasher.putChar('s'), text);
    } else if (value instanceof Integer || value instanceof Long) {
      hasher.putChar('i').putLong(((Number) value).longValue());
    } else if (value instanceof Double real) {
      hasher.putChar('d').putLong(Double.doubleToLongBits(real));
    } else if (value instanceof Boolean truth) {
      hasher.putChar('b').putBoolean(truth);
    } else if (value instanceof Enum<?> constant) {
      put(hasher.putChar('e'), constant.name());
    } else if (value instanceof Permutation p) {
      hasher.putChar('p').putInt(p.size());
      for (int i = 0; i < p.size(); i++) {
        hasher.putInt(p.get(i));
      }
    } else if (value instanceof Optional<?> optional) {
      add(hasher.putChar('o'), optional.stream().toList());
    } else if (value instanceof List<?> list) {
      hasher.putChar('l').putInt(list.size());
      list.forEach(item -> add(hasher, item));
    } else {
      List<Object> components = Records.components(value);
      put(hasher.putChar('r'), value.getClass().getName());
      add(hasher, components);
    }
  }

  private HashCode digest(Object value) {
    HashCode digest = known.get(value);
    if (digest == null) {
      Hasher hasher = Hashing.sha256().newHasher();
      if (value instanceof TextFile file) {
        put(hasher, file.text());
      } else {
        Setting<?> setting = Setting.of((Configured<?>) value);
        put(hasher, setting.label());
        put(hasher, setting.declaration().name());
        put(hasher, setting.declaration().plugin().checksum().get());
        add(hasher, List.copyOf(setting.arguments().values()));
      }
      digest = hasher.hash();
      known.put(value, digest);
    }
    return digest;
  }
}
