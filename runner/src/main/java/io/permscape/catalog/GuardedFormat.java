package io.permscape.catalog;

import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Names a format and the file when reading fails for a reason that is not the file's. */
final class GuardedFormat implements InstanceFormat {
  private final InstanceFormat format;
  private final Culprit culprit;

  GuardedFormat(InstanceFormat format, Culprit culprit) {
    this.format = format;
    this.culprit = culprit;
  }

  @Override
  public Match match(TextFile file) {
    return culprit.ask("match, on " + file.name(), () -> format.match(file));
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    return culprit.ask("read, on " + file.name(), () -> format.read(file));
  }

  @Override
  public InstanceFormat withHints(Map<String, String> hints) {
    InstanceFormat hinted = culprit.ask("withHints", () -> format.withHints(hints));
    return hinted.equals(format) ? this : new GuardedFormat(hinted, culprit);
  }
}
