package io.permscape.analyses.race;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The advice on an operator. */
public enum Verdict {
  RECOMMENDED,
  SECOND,
  NO;

  static final double RECOMMENDED_FROM = 0.82;
  static final double SECOND_FROM = 0.70;

  /** Judges a score, by bounds that are calibrated on the runs published by Cicirello (2023). */
  static Verdict of(double score) {
    if (score >= RECOMMENDED_FROM) {
      return RECOMMENDED;
    }
    return score >= SECOND_FROM ? SECOND : NO;
  }

  static List<String> labels() {
    return Arrays.stream(values()).map(Verdict::label).toList();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
