package io.permscape.toolkit.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  private static List<Sheet> sheets(String text) {
    return Sheet.allIn(new TextFile("f", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Old Elm,1\nFir,2\n",
        ";;\n;\"Old\nElm\";1;\n\n; Fir ;2;\n",
        "\"Old Elm\" 1\nFir 2\n",
        "Old Elm  1\nFir      2\n",
        "| Old Elm | 1 |\n| Fir | 2 |\n",
        "towns = [('Old Elm', np.int64(1)),  # first\n (\"F\\u0069r\", 2),]",
        "{\"Old Elm\": [1], \"Fir\": [2]}"
      })
  void everyWayToWriteATableGivesItsCells(String text) {
    assertThat(sheets(text))
        .singleElement()
        .extracting(Sheet::rows)
        .isEqualTo(List.of(List.of("Old Elm", "1"), List.of("Fir", "2")));
  }

  @Test
  void jsonGivesASheetForEachPartAndALineForEachRow() {
    List<Sheet> parts =
        sheets("{\"code\": 7,\n\"stops\": [\n{\"x\": 1, \"y\": 2},\n{\"y\": 4, \"x\": 3}]}");
    assertThat(parts).extracting(Sheet::name).containsExactly("stops", "code");
    assertThat(parts.get(0).rows())
        .isEqualTo(List.of(List.of("x", "y"), List.of("1", "2"), List.of("3", "4")));
    assertThat(parts.get(0).rows()).extracting(Row::line).containsExactly(2, 3, 4);
  }

  @Test
  void namesInBracketsDoNotMakeAListOfAPlainTable() {
    assertThat(sheets("(a),1,2\n(b),3,4\n").get(0).rows())
        .isEqualTo(List.of(List.of("(a)", "1", "2"), List.of("(b)", "3", "4")));
  }

  @Test
  void whatWouldTakeUnboundedRoomIsRefused() {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> sheets("[".repeat(100_000)))
        .withMessageContaining("nested more than");
    String otherKeys =
        IntStream.range(0, 50_000)
            .mapToObj(i -> "{\"k" + i + "\": 1}")
            .collect(joining(",", "[", "]"));
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> sheets(otherKeys))
        .withMessageContaining("the same keys");
  }
}
