package io.permscape.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FindingsTest {
  private final Table.Builder table = Table.builder("costs", "Costs", "name", "cost");

  @Test
  void aTableHoldsTextAndNumbersAndWidensWholeOnes() {
    Table built = table.row("a", 1).row("b", 2.5).mark().row("c", "").build();
    assertThat(built.rows()).containsExactly(List.of("a", 1L), List.of("b", 2.5), List.of("c", ""));
    assertThat(built.number(0, "cost")).isEqualTo(1);
    assertThat(built.text(1, "name")).isEqualTo("b");
    assertThat(IntStream.range(0, 3).filter(built::isMarked)).containsExactly(1);
    assertThatIllegalArgumentException().isThrownBy(() -> built.number(2, "cost"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> built.text(0, "price"))
        .withMessageContaining("[name, cost]");
  }

  @Test
  void aBuiltTableDoesNotFollowItsBuilder() {
    Table built = table.row("a", 1).build();
    table.mark().row("b", 2);
    assertThat(built.rows()).hasSize(1);
    assertThat(built.isMarked(0)).isFalse();
  }

  @Test
  void aRowOfTheWrongLengthOrWithACellThatCannotBeWrittenIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> table.row("a"))
        .withMessageContaining("[name, cost]");
    for (Object cell : Arrays.asList(Double.NaN, Double.NEGATIVE_INFINITY, true, null)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> table.row("a", cell))
          .withMessageContaining("finite numbers");
    }
    assertThat(table.build().rows()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "../up", "a/b", "a\\b", "Costs", "a.csv", "-a", "a b", "a\n"})
  void aNameThatIsNoPortableFileNameIsRefused(String name) {
    assertThatIllegalArgumentException().isThrownBy(() -> Table.builder(name, "Title", "x"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Figure.builder(Figure.Kind.BARS, name, "Title"));
  }

  @Test
  void aMarkRefusesNumbersThatAreNotFinite() {
    assertThatIllegalArgumentException().isThrownBy(() -> Mark.point("s", Double.NaN, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Mark.bar("s", "c", Double.POSITIVE_INFINITY));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Mark.cell("r", "c", 1).within(Double.NaN, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Mark.cell("r", "c", 1).within(0, Double.NaN));
  }

  @Test
  void aLogAxisRefusesZero() {
    Figure.Builder figure =
        Figure.builder(Figure.Kind.LINES, "progress", "Progress").add(Mark.point("s", 0, 1));
    assertThat(figure.build().marks()).hasSize(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> figure.logX().build())
        .withMessageContaining("x > 0");
  }

  @Test
  void aTableAndAFigureMayShareANameButTwoOfAKindMayNot() {
    Figure figure = Figure.builder(Figure.Kind.BARS, "costs", "Costs").build();
    Findings.Builder findings = Findings.builder().table(table.build()).figure(figure);
    assertThatIllegalArgumentException().isThrownBy(() -> findings.table(table.build()));
    assertThatIllegalArgumentException().isThrownBy(() -> findings.figure(figure));
    assertThat(findings.build().table("costs").title()).isEqualTo("Costs");
    assertThatThrownBy(() -> findings.build().table("cost"))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("[costs]");
  }

  @Test
  void aMistakeInAFileNamesItsLine() {
    assertThat(new TextFile("a.tsp", "").mistake(3, "no number")).hasMessage("a.tsp:3: no number");
  }

  @Test
  void aLinkJoinsTwoMarksOfANetworkWithAPositiveWeight() {
    Figure.Builder network = Figure.builder(Figure.Kind.NETWORK, "f", "F").link(0, 1, 2);
    network.add(Mark.node("", "", 1, 5));

    assertThatThrownBy(network::build).hasMessageContaining("a link from 0 to 1");
    assertThat(network.add(Mark.node("", "", 1, 4)).build().links())
        .containsExactly(new Figure.Link(0, 1, 2));
    assertThatThrownBy(() -> network.link(0, 1, 0)).hasMessageContaining("positive weight");
    assertThatThrownBy(Figure.builder(Figure.Kind.POINTS, "f", "F").link(0, 0, 1)::build)
        .hasMessageContaining("no NETWORK");
  }
}
