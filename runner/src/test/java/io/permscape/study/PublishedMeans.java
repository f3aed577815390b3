package io.permscape.study;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Holds a race's summary.csv against the published one. */
final class PublishedMeans {
  private PublishedMeans() {}

  /**
   * Requires so many means in both, each within 4.5 standard errors of the difference.
   *
   * @return the largest gap, in those standard errors
   */
  static double assertMatch(Path summary, Path reference, int means) throws IOException {
    Map<String, NamedCsvRecord> published =
        read(reference).stream().collect(Collectors.toMap(PublishedMeans::cell, row -> row));
    List<NamedCsvRecord> both =
        read(summary).stream().filter(row -> published.containsKey(cell(row))).toList();
    assertThat(both).hasSize(means);
    double largest = 0;
    for (NamedCsvRecord ours : both) {
      NamedCsvRecord theirs = published.get(cell(ours));
      double difference = Math.abs(number(ours, "mean") - number(theirs, "mean"));
      double gap =
          difference == 0 ? 0 : difference / Math.hypot(standardError(ours), standardError(theirs));
      assertThat(gap).as("%s against %s", ours.getFields(), theirs.getFields()).isLessThan(4.5);
      largest = Math.max(largest, gap);
    }
    return largest;
  }

  private static String cell(NamedCsvRecord row) {
    return String.join(",", row.getFields().subList(0, 3)).replace("haystack-", "");
  }

  private static double standardError(NamedCsvRecord row) {
    return number(row, "sd") / Math.sqrt(number(row, "runs"));
  }

  static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }

  static List<NamedCsvRecord> read(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().toList();
    }
  }
}
