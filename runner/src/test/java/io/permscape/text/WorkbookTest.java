package io.permscape.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.testing.Fuzzer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String ROWS =
      """
      <row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="inlineStr"><is><t>x</t></is></c></row>
      <row r="4"><c r="B4" s="1"><v>45413</v></c><c r="C4"><v>0.30000000000000004</v></c>
      <c r="E4"><f>1+1</f><v>2</v></c></row>
      """;

  @TempDir Path dir;

  @Test
  void theFirstVisibleSheetComesAsCsvWithItsRowsOnTheirLines() throws IOException {
    TextFile sheet = read(workbook(ROWS));
    assertThat(sheet.name()).isEqualTo("f[Towns]");
    assertThat(sheet.text()).isEqualTo("\n,\"Elm, \"\"Upper\"\"\",x\n\n,2024-05-01,0.3,,2\n");
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefusedWhateverSizeItStates() throws IOException {
    byte[] bomb = workbook(" ".repeat(20 << 20) + ROWS);
    assertRefused(bomb, "unpacks to more than");
    // The archive's directory has each part's size 24 bytes after this signature.
    ByteBuffer bytes = ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < bomb.length - 28; at++) {
      if (bytes.getInt(at) == 0x02014b50 && bytes.getInt(at + 24) > 1 << 20) {
        bytes.putInt(at + 24, 100);
      }
    }
    assertRefused(bomb, "unpacks to more than");
  }

  @Test
  void aSmallSheetThatSpansAVastRangeIsRefused() throws IOException {
    assertRefused(
        workbook("<row><c r=\"XFD1\"><v>1</v></c></row>".repeat(200)), "unpacks to more than");
    assertRefused(workbook("<row><c r=\"ZZZZZZ1\"><v>1</v></c></row>"), "damaged");
    assertRefused(workbook("<row r=\"2000000000\"><c><v>1</v></c></row>"), "damaged");
  }

  @Test
  void mutatedWorkbooksGiveCleanTextOrACleanError() throws IOException {
    Fuzzer.run(
        300,
        List.of(workbook(ROWS)),
        bytes -> assertThat(read(bytes).text()).doesNotContain("\r", "\0"));
    Fuzzer.run(
        300,
        List.of(ROWS.getBytes(UTF_8)),
        rows ->
            assertThat(read(workbook(new String(rows, UTF_8))).text()).doesNotContain("\r", "\0"));
  }

  private void assertRefused(byte[] bytes, String message) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> read(bytes))
        .withMessageContaining(message);
  }

  private TextFile read(byte[] bytes) throws IOException {
    Files.deleteIfExists(dir.resolve("f"));
    return TextFiles.read(Files.write(dir.resolve("f"), bytes), "f");
  }

  private static byte[] workbook(String rows) throws IOException {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "[Content_Types].xml",
        """
        <Types><Override PartName="/xl/workbook.xml" ContentType="%1$ssheet.main+xml"/>
        <Override PartName="/xl/sharedStrings.xml" ContentType="%1$ssharedStrings+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="%1$sstyles+xml"/></Types>
        """
            .formatted(type));
    parts.put(
        "xl/workbook.xml",
        """
        <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
        <sheets><sheet name="Old" sheetId="1" state="hidden" r:id="b"/>
        <sheet name="Towns" sheetId="2" r:id="a"/><sheet name="More" sheetId="3" r:id="b"/></sheets>
        </workbook>
        """);
    parts.put(
        "xl/_rels/workbook.xml.rels",
        """
        <Relationships><Relationship Id="a" Target="a.xml"/><Relationship Id="b" Target="b.xml"/>
        </Relationships>
        """);
    parts.put("xl/sharedStrings.xml", "<sst><si><t>Elm, \"Upper\"</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/></cellXfs></styleSheet>");
    parts.put("xl/a.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    parts.put("xl/b.xml", "<worksheet><sheetData/></worksheet>");
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return packed.toByteArray();
  }
}
