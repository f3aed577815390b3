package io.permscape.text;

import java.text.Normalizer;

/** Removes the differences between texts that look the same to whoever typed or pasted them. */
public final class LookAlikes {
  private LookAlikes() {}

  /** Joins letters and their separate accents, and turns no-break spaces into spaces. */
  public static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
  }
}
