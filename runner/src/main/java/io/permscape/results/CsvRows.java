package io.permscape.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.permscape.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Writes rows by the conventions that all our CSV keeps, on one thread. */
public final class CsvRows {
  private static final Pattern FORMULA = Pattern.compile("\\s*+[=+@-].", Pattern.DOTALL);
  private static final Pattern NUMBER = Pattern.compile("[+-][0-9]+(\\.[0-9]+)?");

  /** Spreadsheets also split at semicolons and tabs, unless they stand in quotes. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private final CsvWriter csv;

  /** Writes to a writer, which it never closes. */
  public CsvRows(Writer out) {
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(OTHER_SEPARATORS)
            .build(out);
  }

  /** Writes a row of strings and numbers. */
  public void write(List<?> cells) {
    csv.writeRecord(cells.stream().map(CsvRows::field).toList());
  }

  /** Passes on the rows that are still buffered. */
  public void flush() {
    try {
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String field(Object cell) {
    if (cell instanceof Double real) {
      return Numbers.plain(real);
    }
    if (cell instanceof String text
        && FORMULA.matcher(text).lookingAt()
        && !NUMBER.matcher(text).matches()) {
      return "'" + text;
    }
    return cell.toString();
  }
}
