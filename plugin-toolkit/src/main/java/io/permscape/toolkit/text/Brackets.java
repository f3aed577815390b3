package io.permscape.toolkit.text;

import io.permscape.api.TextFile;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Parses JSON, and lists as Python, NumPy, MATLAB, C and Java write them. A JSON library will not
 * do: it knows no tuples, rows without commas or assignments, and gives no value's line.
 */
final class Brackets {
  private static final String OPENING = "[({";
  private static final String CLOSING = "])}";
  private static final String ENDS_WORD = OPENING + CLOSING + ",;:=";
  private static final int DEEPEST = 32;
  private static final char END = 0;

  private final TextFile file;
  private final String text;
  private int at;
  private int line;

  /** The members of a group that is being read. */
  private final class Members {
    private final int firstLine = line;
    private final List<String> values = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();
    private final Map<Integer, Group> groups = new LinkedHashMap<>();
    private String key = "";

    void add(String value) {
      if (values.size() == Separator.MOST) {
        throw file.mistake(line, "the list has more than 2000000 items");
      }
      values.add(value);
      keys.add(key);
      key = "";
    }

    void add(Group group) {
      groups.put(values.size(), group);
      add("");
    }

    /** Takes back what came before a colon or an equals sign, as the key of what comes next. */
    void makeKey() {
      int last = values.size() - 1;
      if (last >= 0) {
        Group pair = groups.remove(last);
        String word = values.remove(last);
        key = pair == null ? word : "[" + String.join(", ", pair.values()) + "]";
        keys.remove(last);
      }
    }

    Group group() {
      return new Group(
          new Row(firstLine, values),
          keys.stream().allMatch(String::isEmpty) ? List.of() : new Row(firstLine, keys),
          groups.isEmpty() ? Map.of() : groups);
    }
  }

  private Brackets(TextFile file, int at, int line) {
    this.file = file;
    this.text = file.text();
    this.at = at;
    this.line = line;
  }

  /** Reads from a place on a line to the end of the file, as if all stood in brackets. */
  static Group parse(TextFile file, int at, int line) {
    return new Brackets(file, at, line).group(END, 0);
  }

  private Group group(char closing, int depth) {
    if (depth > DEEPEST) {
      throw file.mistake(line, "brackets are nested more than " + DEEPEST + " deep");
    }
    Members rows = new Members();
    Members members = new Members();
    for (char c = next(); c != closing; c = next()) {
      if (c == END || CLOSING.indexOf(c) >= 0) {
        throw file.mistake(
            c == END ? rows.firstLine : line,
            "a bracket on this line has no partner; the file may be truncated");
      } else if (OPENING.indexOf(c) >= 0) {
        at++;
        Group inner = group(CLOSING.charAt(OPENING.indexOf(c)), depth + 1);
        if (c == '(' && inner.size() == 1 && inner.isPlainList()) {
          members.add(inner.values().get(0)); // as in np.int64(3)
        } else {
          members.add(
              c == '(' && inner.size() == 1 ? inner.groups().getOrDefault(0, inner) : inner);
        }
      } else if (c == '"' || c == '\'') {
        members.add(quoted(c));
      } else if (ENDS_WORD.indexOf(c) < 0) {
        word(members);
      } else {
        at++;
        if (c == ':' || c == '=') {
          members.makeKey();
        } else if (c == ';' && depth > 0) {
          rows.add(members.group());
          members = new Members();
        }
      }
    }
    at++;
    if (rows.values.isEmpty()) {
      return members.group();
    }
    if (!members.values.isEmpty()) {
      rows.add(members.group());
    }
    return rows.group();
  }

  /** Moves on to the next character that is neither blank nor in a comment. */
  private char next() {
    for (boolean comment = false; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n') {
        line++;
        comment = false;
      } else if (c == '#' || c == '%' || c == '`' || text.startsWith("//", at)) {
        comment = true;
      } else if (!comment && !Separator.isBlank(c)) {
        return c;
      }
    }
    return END;
  }

  private void word(Members members) {
    int start = at;
    while (at < text.length()
        && ENDS_WORD.indexOf(text.charAt(at)) < 0
        && !Separator.isBlank(text.charAt(at))) {
      at++;
    }
    boolean function = text.startsWith("(", at) && Character.isLetter(text.charAt(start));
    if (!function) {
      members.add(text.substring(start, at));
    }
  }

  private String quoted(char quote) {
    StringBuilder value = new StringBuilder();
    for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
      char c = text.charAt(at);
      if (c == quote) {
        at++;
        return value.toString();
      }
      value.append(c == '\\' && at + 1 < text.length() ? escaped() : c);
    }
    throw file.mistake(line, "a quotation mark is not closed on its line");
  }

  private char escaped() {
    char c = text.charAt(++at);
    if (c == 'u'
        && at + 4 < text.length()
        && text.substring(at + 1, at + 5).chars().allMatch(HexFormat::isHexDigit)) {
      at += 4;
      c = (char) HexFormat.fromHexDigits(text, at - 3, at + 1);
      return Character.isISOControl(c) ? ' ' : c;
    }
    return "nrt".indexOf(c) >= 0 ? ' ' : c;
  }
}
