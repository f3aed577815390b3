package io.permscape.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Matches names as people type them, whatever their letter case and word separators. */
public final class Names {
  private static final Pattern SEPARATORS = Pattern.compile("[-_\\s\\h\\u2010-\\u2015]");

  private Names() {}

  /** Returns one key for {@code Kendall_Tau}, {@code KendallTau} and {@code kendall-tau}. */
  public static String canonical(String name) {
    return SEPARATORS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Tells whether two spellings are of one name. */
  public static boolean same(String a, String b) {
    return canonical(a).equals(canonical(b));
  }

  /** Returns the known name that was typed: the exact one, or else the only one spelt alike. */
  public static Optional<String> find(String typed, Collection<String> known) {
    if (known.contains(typed)) {
      return Optional.of(typed);
    }
    var alike = known.stream().filter(name -> same(name, typed)).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** Returns the public name of a Java one: {@code maxLength} and {@code MAX_LENGTH} alike. */
  public static String hyphenated(String javaName) {
    return javaName
        .replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-")
        .replace('_', '-')
        .toLowerCase(Locale.ROOT);
  }

  /** Quotes a user's text for a message, on one line and cut short if it is long. */
  public static String quoted(String text) {
    String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }
}
