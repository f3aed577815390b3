package io.permscape.experiment;

import io.permscape.api.Analysis;
import io.permscape.api.InputException;
import io.permscape.catalog.Setting;
import io.permscape.experiment.Value.Fields;
import java.util.List;

/** An analysis with its parameters, under the id that names its folder. */
public final class Step {
  private final String id;
  private final Configurer.Variant variant;
  private final Fields source;
  private final Selector selector;

  Step(String id, Configurer.Variant variant, Fields source, Selector selector) {
    this.id = id;
    this.variant = variant;
    this.source = source;
    this.selector = selector;
  }

  public String id() {
    return id;
  }

  public Setting<Analysis> analysis() {
    return variant.setting().as(Analysis.class);
  }

  /** Returns what its groups left out. */
  public List<String> notes() {
    return selector.notes();
  }

  /** Tells whether it takes extensions from an earlier step's result. */
  public boolean picks() {
    return selector.picked();
  }

  /** Tells whether such a pick came out empty, so that there is nothing to run. */
  public boolean starved() {
    return variant.starved();
  }

  /** Returns the line to blame for its analysis's refusal. */
  public int line(InputException refusal) {
    return Configurer.line(refusal, source);
  }
}
