package io.permscape.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.common.primitives.Bytes;
import io.permscape.api.InputException;
import io.permscape.testing.Fuzzer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "name: Zürich – 5 €\n\nsize:\t20\n";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeReadsAlikeWithAnyMarkLineEndingOrPacking(String charset) throws IOException {
    for (String text : List.of(TEXT, "東京 大阪 名古屋 一宮\n大阪 東京 一宮 名古屋\n", "1")) {
      for (String mark : List.of("", "\uFEFF")) {
        for (String ending : List.of("\n", "\r\n", "\r")) {
          byte[] bytes = (mark + text.replace("\n", ending)).getBytes(charset);
          assertThat(read(bytes)).isEqualTo(text);
          assertThat(read(gzip(bytes))).isEqualTo(text);
        }
      }
    }
  }

  @Test
  void bytesThatAreNotUtf8AreWindows1252() throws IOException {
    byte[] legacy = TEXT.getBytes("windows-1252");
    assertThat(read(legacy)).isEqualTo(TEXT);
    assertThat(read(Bytes.concat("é".getBytes(UTF_8), legacy))).isEqualTo("é" + TEXT);
    assertThat(read(Bytes.concat("\uFEFF".getBytes(UTF_8), legacy))).isEqualTo(TEXT);
  }

  @Test
  void lettersOfAnyCodePageStayDistinct() throws IOException {
    byte[] upperHalf = Bytes.toArray(IntStream.range(128, 256).boxed().toList());
    assertThat(read(upperHalf).chars().distinct().count()).isEqualTo(128);
  }

  @Test
  void marksOfJoinedFilesAndTheDosEndOfFileGo() throws IOException {
    assertThat(read("\uFEFFa\n\uFEFFb\n\032".getBytes(UTF_8))).isEqualTo("a\nb\n");
    assertThat(read(new byte[0])).isEmpty();
  }

  @Test
  void theLimitHoldsToTheBytePackedOrNot() throws IOException {
    byte[] bytes = "x".repeat(1000).getBytes(UTF_8);
    for (byte[] content : List.of(bytes, gzip(bytes))) {
      Path file = Files.write(dir.resolve("f"), content);
      assertThat(TextFiles.read(file, "f", 1000).text()).hasSize(1000);
      assertThatExceptionOfType(InputException.class)
          .isThrownBy(() -> TextFiles.read(file, "f", 999))
          .withMessageContaining("more than 999 bytes");
    }
  }

  @Test
  void repetitionBeyondAMegabyteIsTakenForABombThoughItIsWithinTheLimit() throws IOException {
    assertThat(read(gzip("0 ".repeat(1 << 19).getBytes(UTF_8)))).hasSize(1 << 20);
    assertRefused(gzip("0 ".repeat(1 << 20).getBytes(UTF_8)), "as a gzip bomb does");
  }

  @ParameterizedTest
  @CsvSource({
    "504b03041400, an office document",
    "425a6839314159265359, an archive",
    "7b5c72746631, RTF",
    "610a620a6301, f:3: the file is binary",
    "000000000000, f:1: the file is binary",
    "fffe610062, cut short",
    "1f8b08, gzip file is damaged"
  })
  void whatIsNotTextIsRefusedByName(String hex, String message) {
    assertRefused(HexFormat.of().parseHex(hex), message);
  }

  @Test
  void aGzipFileThatIsCutAnywhereIsRefused() throws IOException {
    byte[] whole = gzip(TEXT.getBytes(UTF_8));
    for (int length = 2; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "cut short");
    }
  }

  @Test
  void foldersAndMissingFilesAreRefused() {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> TextFiles.read(dir, "data"))
        .withMessageStartingWith("data: this is a folder");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> TextFiles.read(dir.resolve("gone"), "gone"))
        .withMessageStartingWith("gone: there is no such file");
  }

  @Test
  void mutatedFilesGiveCleanTextOrACleanError() throws IOException {
    Fuzzer.run(
        1500,
        List.of(
            TEXT.getBytes(UTF_8),
            TEXT.getBytes(UTF_16),
            TEXT.getBytes(UTF_16LE),
            TEXT.getBytes(ISO_8859_1),
            gzip(TEXT.getBytes(UTF_8))),
        bytes -> assertThat(read(bytes)).doesNotContain("\r", "\0", "\uFEFF"));
  }

  private void assertRefused(byte[] bytes, String message) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> read(bytes))
        .withMessageContaining(message);
  }

  private String read(byte[] bytes) throws IOException {
    Files.deleteIfExists(dir.resolve("f"));
    return TextFiles.read(Files.write(dir.resolve("f"), bytes), "f").text();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
