package io.permscape.report.latex;

import io.permscape.report.print.FontWidths;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;

/** Escapes printable text so that pdfLaTeX, XeLaTeX and LuaLaTeX all set it with no package. */
final class LatexText {
  /** The command around a character that pdfLaTeX's default fonts lack. */
  static final String FOREIGN = "\\permscapechar";

  /** Sets such a character on a Unicode engine, and its code point elsewhere. */
  static final String FOREIGN_DEFINITION =
      "\\providecommand{" + FOREIGN + "}[2]{\\ifdefined\\Umathcode#2\\else{[U+#1]}\\fi}%\n";

  private static final String COMBINING_ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
  private static final String[] GREEK_FROM_ALPHA =
      ("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda"
              + " \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi"
              + " \\psi \\omega")
          .split(" ");

  /** A word wider than this, in ems, may be broken anywhere, or it would run off its column. */
  private static final double WIDEST_WORD = 10;

  private static final double CODE_POINT_WIDTH = 4.8;

  private LatexText() {}

  static String escape(String text) {
    return escape(text, "");
  }

  /** Escapes text for a paragraph, allowing a break inside a very long word. */
  static String escapeBreakable(String text) {
    StringJoiner latex = new StringJoiner(" ");
    for (String word : text.split(" ", -1)) {
      boolean unbreakable =
          Arrays.stream(word.split("-", -1)).anyMatch(part -> width(part) > WIDEST_WORD);
      latex.add(escape(word, unbreakable ? "\\allowbreak{}" : ""));
    }
    return latex.toString();
  }

  /** Estimates the width in ems that pdfLaTeX gives the text, which spells out what it lacks. */
  static double width(String text) {
    double width = FontWidths.of(text);
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c >= 0x80 && command(c).startsWith(FOREIGN)) {
        width += CODE_POINT_WIDTH - FontWidths.of(Character.toString(c));
      } else if ("+=<>[]*\\{}".indexOf(c) >= 0) {
        width += 0.2; // Wider in Computer Modern than in Helvetica.
      } else if (c >= '0' && c <= '9') {
        width -= 0.07; // Narrower.
      }
    }
    return width;
  }

  private static String escape(String text, String betweenCharacters) {
    StringBuilder latex = new StringBuilder();
    int previous = ' ';

    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == previous && (c == '-' || c == '\'' || c == ',')) {
        latex.append("\\kern0pt"); // The pair would be a ligature.
      }
      latex.append(command(c)).append(i < text.length() ? betweenCharacters : "");
      previous = c;
    }
    return latex.toString();
  }

  private static String command(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      // At the start of a row, these would be read as options of the line break before it.
      case '[', ']', '*' -> "{" + (char) c + "}";
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\texttt{\\char34}";
      case '`' -> "\\`{}";
      case 0xA0 -> "~";
      case '†' -> "$^\\dagger$";
      case '−' -> "$-$";
      case '×' -> "$\\times$";
      case '±' -> "$\\pm$";
      case '≤' -> "$\\leq$";
      case '≥' -> "$\\geq$";
      case '→' -> "$\\rightarrow$";
      case 'Δ' -> "$\\Delta$";
      case '²' -> "$^2$";
      case '–' -> "\\textendash{}";
      case '—' -> "\\textemdash{}";
      case '…' -> "\\dots{}";
      case '‘' -> "\\textquoteleft{}";
      case '’' -> "\\textquoteright{}";
      case '“' -> "\\textquotedblleft{}";
      case '”' -> "\\textquotedblright{}";
      case 'ß' -> "\\ss{}";
      case 'æ' -> "\\ae{}";
      case 'Æ' -> "\\AE{}";
      case 'ø' -> "\\o{}";
      case 'Ø' -> "\\O{}";
      case 'ł' -> "\\l{}";
      case 'Ł' -> "\\L{}";
      default -> c < 0x80 ? Character.toString(c) : letter(c);
    };
  }

  private static String letter(int c) {
    if (c >= 'α' && c <= 'ω') {
      return "$" + GREEK_FROM_ALPHA[c - 'α'] + "$";
    }
    String letter = Character.toString(c);
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? COMBINING_ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0 && parts.charAt(0) < 0x80) {
      return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
    }
    return String.format(Locale.ROOT, "%s{%04X}{%s}", FOREIGN, c, letter);
  }
}
