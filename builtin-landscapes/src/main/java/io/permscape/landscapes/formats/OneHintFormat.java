package io.permscape.landscapes.formats;

import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A format that heeds one hint, which changes how it reads a file but not which files it knows. */
abstract class OneHintFormat implements InstanceFormat {
  private final String key;

  OneHintFormat(String key) {
    this.key = key;
  }

  abstract List<Supplier<Landscape>> read(TextFile file, Hints hints);

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    return read(file, Hints.NONE);
  }

  @Override
  public InstanceFormat withHints(Map<String, String> given) {
    if (!given.containsKey(key)) {
      return this;
    }
    return new InstanceFormat() {
      @Override
      public Match match(TextFile file) {
        return OneHintFormat.this.match(file);
      }

      @Override
      public List<Supplier<Landscape>> read(TextFile file) {
        return OneHintFormat.this.read(file, Hints.of(given));
      }
    };
  }
}
