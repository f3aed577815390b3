package io.permscape.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Turns the first sheet of an .xlsx file into CSV, whose lines are the sheet's rows. */
final class Workbook {
  private static final int MOST_ROWS = 1 << 20;

  /** The library makes room for every column up to a cell's, and no sheet has such a column. */
  private static final Pattern FAR_COLUMN =
      Pattern.compile("\\sr\\s*+=\\s*+[\"'](?:[A-Za-z$]{4}|[^\"'<]{0,9}&)");

  private static final Pattern DATE = Pattern.compile("(?i)yy|d\\W{1,2}m|m\\W{1,2}d");

  private final String name;
  private final long limit;

  /** Takes the most bytes that the file may unpack to, and that its sheet may have as text. */
  Workbook(String name, long limit) {
    this.name = name;
    this.limit = limit;
  }

  /** Tells whether bytes are a zip archive with a workbook in it. */
  static boolean isIn(byte[] bytes) {
    return bytes.length > 4
        && new String(bytes, 0, 4, ISO_8859_1).equals("PK\3\4")
        && new String(bytes, ISO_8859_1).contains("xl/workbook.xml");
  }

  TextFile firstSheet(byte[] bytes) {
    try {
      boolean styled = requireSmall(bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
        List<Sheet> shown =
            book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        try (Stream<Row> rows = shown.get(0).openStream()) {
          return new TextFile(
              shown.size() == 1 ? name : name + "[" + shown.get(0).getName() + "]",
              csv(rows.iterator()));
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
  }

  private InputException damaged() {
    return new InputException(
        name + ": the workbook is damaged or cut short; save it again, as .xlsx or as CSV");
  }

  /**
   * Unpacks every part once, since the sizes that an archive states may be false.
   *
   * @return whether the workbook has styles, which tell dates from numbers
   */
  private boolean requireSmall(byte[] bytes) throws IOException {
    long left = limit;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] part = entry.getSize() > left ? new byte[0] : in.readNBytes((int) left);
          if (entry.getSize() > left || in.read() >= 0) {
            throw tooLarge();
          }
          left -= part.length;
          if (entry.getName().endsWith(".xml")
              && FAR_COLUMN.matcher(new String(part, ISO_8859_1)).find()) {
            throw damaged();
          }
        }
      }
      return zip.getEntry("xl/styles.xml") != null;
    }
  }

  private InputException tooLarge() {
    return new InputException(
        "%s: the workbook unpacks to more than %s MB, which is the limit for a file of its size; if it is the right file, save its sheet as CSV"
            .formatted(name, limit >> 20));
  }

  private String csv(Iterator<Row> rows) {
    StringBuilder text = new StringBuilder();
    int line = 1;
    int widest = 0;
    long cells = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      widest = Math.max(widest, row.getCellCount());
      cells += widest;
      if (row.getRowNum() > MOST_ROWS) {
        throw damaged();
      }
      for (; line < row.getRowNum(); line++) {
        text.append('\n');
      }
      for (int column = 0; column < row.getCellCount(); column++) {
        text.append(column == 0 ? "" : ",")
            .append(row.getOptionalCell(column).map(Workbook::text).orElse(""));
        if (cells > limit || text.length() > limit) {
          throw tooLarge();
        }
      }
      text.append('\n');
      line++;
    }
    return text.toString();
  }

  /** Gives a number with the 15 digits that spreadsheets show, and a date as no number at all. */
  private static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
      boolean date =
          (format >= 14 && format <= 17)
              || format == 22
              || DATE.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")).find();
      return date
          ? cell.asDate().toLocalDate().toString()
          : Numbers.plain(number.round(new MathContext(15)).doubleValue());
    }
    String text = cell.getText().replaceAll("\\p{Cc}", " ");
    return text.matches("[^,;|\"]*+") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
