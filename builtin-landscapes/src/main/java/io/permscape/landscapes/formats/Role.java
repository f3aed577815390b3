package io.permscape.landscapes.formats;

import static java.util.stream.Collectors.toSet;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column holds, as its heading tells. Of two roles in one heading, the earlier counts. */
enum Role {
  LAT(
      "lat|latitude",
      "lat|\\w*latitud\\w*|breite|breitengrad|bre+d+e\\w?gra+d|szerokosc|enlem|\u0448\u0438\u0440\u043e\u0442\u0430|\u7eac\u5ea6|\u7def\u5ea6"),
  LON(
      "lon|lng|long|longitude",
      "lon|lng|long|\\w*longitud\\w*|lae?nge|lae?ngengrad|leng\\w?egra+d|dlugosc|boylam|\u0434\u043e\u043b\u0433\u043e\u0442\u0430|\u7ecf\u5ea6|\u7d4c\u5ea6"),
  X("x|easting", "x|x(?:coord\\w*|pos|loc)|(?:coord|pos|loc)x|east|easting|ost|rechtswert"),
  Y("y|northing", "y|y(?:coord\\w*|pos|loc)|(?:coord|pos|loc)y|north|northing|nord|hochwert"),
  Z("z", "z|z(?:coord\\w*|pos|loc)|(?:coord|pos|loc)z"),
  DUE("d|d[ij]|dd", "due\\w*|deadline\\w*|termin|liefertermin"),
  /** Part of a problem, but of none that is read. */
  CONSTRAINT(
      "r[ij]?|tw\\w{0,5}",
      "demands?|ready\\w*|release\\w*|arrival|service\\w*|setup\\w*|earliest|latest|windows?|opens?|opening|closes?|closing|capacity|prize|profit|predecessors?"),
  WEIGHT("w|w[ij]", "weights?|priority|penalty|importance|gewicht|peso"),
  MACHINE(
      "(?:m|mc|op|p|t)\\d+",
      "m\\d+|(?:machine?|mach|maschine|maquina|macchina|stage|workstation|operation)s?\\d*"),
  FROM("start|[iu]", "from|origins?|orig|source|src|von|desde|origen"),
  TO("end|[jv]", "to|destinations?|dest|dst|target|nach|hasta|destino"),
  TIME(
      "p|p[ij]|pt|t", "process\\w*|proc\\w?|durations?|times?|dauer|bearbeitung\\w*|hours|minutes"),
  JOB("orders?|orderid", "(?:job|task|auftrag|trabajo|tarea|tache)s?(?:id|\\d+)?|j\\d+"),
  ID("", "ids?|no|nr|num|number|node|index|idx|(?:city|node|cust|customer|stop)id"),
  NAME("", "names?|label|city|town|place|stop|customer"),
  COST("", "costs?|dist|distances?"),
  /** A heading that tells nothing. */
  OTHER("", "");

  /** What a heading may add to a role's own name, as in "X coord. (km)". */
  private static final Pattern DECORATION =
      Pattern.compile("[(\\[].*|coord[a-z]*+|position|pos|[ _](?:k?m|deg[a-z]*+)$|[^\\p{L}0-9]");

  private static final Pattern REMARK = Pattern.compile("\\p{M}|[(\\[].*");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}0-9]++|(?<=\\p{Ll})(?=\\p{Lu})");

  private final Pattern whole;
  private final Pattern word;

  Role(String whole, String word) {
    this.whole = Pattern.compile(whole);
    this.word = Pattern.compile(word);
  }

  static Role of(String heading) {
    String bare = bare(heading);
    List<String> words = words(heading);
    return Arrays.stream(values())
        .filter(role -> role.isWhole(bare) || words.stream().anyMatch(role::isWord))
        .findFirst()
        .orElse(OTHER);
  }

  /**
   * Returns a heading's words in lower case, without accents and without any remark in brackets.
   */
  static List<String> words(String heading) {
    String plain =
        REMARK.matcher(Normalizer.normalize(heading, Normalizer.Form.NFKD)).replaceAll("");
    return BETWEEN_WORDS
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String bare(String heading) {
    return DECORATION.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private boolean isWhole(String bare) {
    return !bare.isEmpty() && whole.matcher(bare).matches();
  }

  boolean isWord(String one) {
    return word.matcher(one).matches();
  }

  /** Tells whether a heading is this role's own name, as x is and x_error is not. */
  boolean isExactly(String heading) {
    return isWhole(bare(heading));
  }

  /** Returns its name in {@code --columns}. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether some of the headings make a pair of coordinates. */
  static boolean areAxesAmong(List<String> headings) {
    Set<Role> roles = headings.stream().map(Role::of).collect(toSet());
    return roles.containsAll(Set.of(X, Y)) || roles.containsAll(Set.of(LAT, LON));
  }
}
