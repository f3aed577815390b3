package io.permscape.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.permscape.api.InputException;
import io.permscape.api.Permutation;
import io.permscape.api.TextFile;
import io.permscape.testing.Fuzzer;
import io.permscape.text.PermutationList.Hints;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PermutationListTest {
  static Stream<String> spellings() {
    return Stream.of(
        "0 1 2\n2 0 1\n",
        "1,2,3\n3,1,2",
        "9; 10; 11;\n11; 9; 10;\n;;;\n",
        "\n  a\tb\tc\n\n\nc\ta\tb\t\n",
        "a b\tc\nc a\tb\n",
        "a,b,c\nc a b\n",
        "no 010 10\n10 no 010\n",
        "```csv\nSan\u00a0Jose,b,c\nc,San Jose,b\n```\n",
        "1.0e+00 2.0e+00 1.0e+01\n1.0e+01 1.0e+00 2.0e+00\n",
        "A a b\nb A a\n",
        "1,5;2,5;3\n3;1,5;2,5\n",
        "New York, San Jose, Rome\nRome, New York, San Jose\n",
        "\"Paris, TX\",\"a \"\"b\"\"\",Rome\n\"Rome\",\"Paris, TX\",\"a \"\"b\"\"\"\n",
        "\"a,b,c\"\n\"c,a,b\"\n",
        "[0, 1, 2],\n[2, 0, 1]\n",
        "(1,2) (3,4) (5,6)\n(5,6) (1,2) (3,4)\n",
        "a\u00a0b\u00a0c\nc a b\n",
        "é b c\nc e\u0301 b\n",
        "#f00 #0f0 #00f\n# blue first\n#00f #f00 #0f0\n",
        "# tours\n#1 3 2\n#2 1 3\n#2 3 1\n1 2 3\n3 1 2\n",
        "Tours of week 2\n\nfirst,second,third\n1,2,3\n3,1,2\n",
        "a > b > c\nc > a > b\n",
        "1-2-3\n3-1-2\n",
        "a -> b -> c -> a\nc -> a -> b -> c\n",
        "# DATA TYPE: soc\n1: 1,2,3\n1: 3,1,2\n",
        "3\n1,a\n2,b\n3,c\n9,9,2\n5,1,2,3\n4,3,1,2\n",
        "3 1\n0 3 0 1 2\n0 3 2 0 1\n",
        "Ann: a, b, c\nBob: c, a, b\n",
        "who,1st,2nd,3rd\nAnn,a,b,c\nBob,c,a,b\n",
        "run,1,2,3\nr1,1,2,3\nr2,3,1,2\n",
        ",0,1,2\n0,0,1,2\n1,2,0,1\n",
        "17.5;1;2;3\n12;3;1;2\n",
        "1 2 3 cost: 17\n3 1 2 cost: 12\n",
        "cost,tour\n17,\"[0, 1, 2]\"\n12,\"[2, 0, 1]\"\n",
        "{\"tours\": [[0, 1, 2], [2, 0, 1]]}",
        "Ann,Bob\na,c\nb,a\nc,b\n",
        "tea,milk,wine\n1,2,3\n2,3,1\n",
        "drink,Ann,Bob\ntea,1,2\nmilk,2,3\nwine,3,1\n",
        "sep=;\nMy tours;;\n;;\na;b;c\nc;a;b\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSamePermutations(String text) {
    assertThat(parse(text).permutations())
        .containsExactly(Permutation.of(0, 1, 2), Permutation.of(2, 0, 1));
  }

  @Test
  void numbersKeepTheirOrderAsElements() {
    assertThat(parse("10 2 1\n1 2 10").permutations())
        .containsExactly(Permutation.of(2, 1, 0), Permutation.of(0, 1, 2));
  }

  @Test
  void oneLabelIsAPermutationToo() {
    assertThat(parse("x\nx\n").permutations())
        .containsExactly(Permutation.of(0), Permutation.of(0));
  }

  @Test
  void aTitleIsNeverPassedOverInSilence() {
    assertThat(parse("\nMy tours\na b c\nc a b").notes())
        .containsExactly("p.txt:2: passed over \"My tours\" as a title");
  }

  @Test
  void eachDoubtNamesTheFlagThatSettlesIt() {
    Optional<Boolean> open = Optional.empty();
    String ranks = "tea,milk,wine\n1,2,3\n2,3,1\n";
    assertThat(parse(ranks).notes()).singleElement().asString().contains("--as orders");
    assertThat(parse(ranks, new Hints(open, Optional.of(false), List.of())))
        .last()
        .isEqualTo(Permutation.of(1, 2, 0));

    String numbered = "0,1,2\n1,0,2\n2,0,1\n";
    assertThat(parse(numbered).permutations()).hasSize(3);
    assertThat(parse(numbered).notes()).singleElement().asString().contains("--header yes");
    assertThat(parse(numbered, new Hints(Optional.of(true), open, List.of())))
        .containsExactly(Permutation.of(1, 0, 2), Permutation.of(2, 0, 1));

    String sameCost = "1 2 3 9.5\n3 1 2 9.5\n";
    assertThat(parse(sameCost).notes()).singleElement().asString().contains("--columns 1-3");
    assertThat(parse(sameCost, new Hints(open, open, List.of(1, 3))))
        .containsExactly(Permutation.of(0, 1, 2), Permutation.of(2, 0, 1));
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("1 2 3 4\n2 1 3 4\n3 1 2 44\n", "p.txt:3: \"44\" is not on line 1"),
        arguments("a b c d\nb a c e\n", "p.txt:2: \"e\" is not on line 1"),
        arguments("# DATA TYPE: toc\n1: 1,{2,3}\n2: {2,3},1\n", "with ties or incomplete orders"),
        arguments("a b c\n\nc a b\nc a a\n", "p.txt:4: \"a\" is repeated and \"b\" is missing"),
        arguments("a b x\nc a b\nb c a\n", "p.txt:1: \"x\" is not on line 2 and \"c\" is missing"),
        arguments("a b\nc a b\nb c a\n", "p.txt:1: \"c\" is missing"),
        arguments("Title\n1 2 3\n1 2 3 4\n", "p.txt:3: \"4\" is not on line 2"),
        arguments("0 1 2\n1 2 3\n", "p.txt:2: \"3\" is not on line 1 and \"0\" is missing"),
        arguments("1 1 2\n1 2 1\n", "p.txt:1: \"1\" is repeated"),
        arguments("3\n1 2 3\n3 1 2\n", "If this line is not a permutation, start it with \"# \""),
        arguments("a b\nb a\nx y\ny x\nx y\n", "p.txt:2: \"b\" is not on line 3"),
        arguments("a b c\nc a b\nthe end\n", "p.txt:3: \"the\" is not on line 1"),
        arguments("012\n210\n", "put commas, semicolons, tabs or spaces between labels"),
        arguments("#N/A,2,3\n3,1,2\n2,3,1\n", "p.txt:1: \"#N/A\" is not on line 2"),
        arguments("A B C\nc a b\nb c a\n", "p.txt:1: \"A\" is not on line 2"),
        arguments("a b c\n", "only one permutation"),
        arguments("\n# nothing\n", "no permutation"),
        arguments("a b\n".repeat(100_001), "p.txt:100001: a list may have up to 100000"),
        arguments("a ".repeat(1_000_001), "p.txt:1: a permutation may have up to 1000000"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("mistakes")
  void aMistakeIsNamedWithItsLine(String text, String message) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> parse(text))
        .withMessageContaining(message);
  }

  @Test
  void mutatedListsGivePermutationsOfOneSizeOrACleanError() {
    Fuzzer.run(
        1500,
        spellings().map(text -> text.getBytes(UTF_8)).toList(),
        bytes -> {
          List<Permutation> read =
              PermutationList.parse(Encodings.decode(bytes, "p.txt"), Hints.NONE).permutations();
          assertThat(read).hasSizeGreaterThan(1).allMatch(p -> p.size() == read.get(0).size());
        });
  }

  private static List<Permutation> parse(String text, Hints hints) {
    return PermutationList.parse(new TextFile("p.txt", text), hints).permutations();
  }

  private static PermutationList parse(String text) {
    return PermutationList.parse(new TextFile("p.txt", text), Hints.NONE);
  }
}
