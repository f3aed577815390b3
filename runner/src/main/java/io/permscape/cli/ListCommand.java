package io.permscape.cli;

import io.permscape.api.InputException;
import io.permscape.catalog.Catalog;
import io.permscape.catalog.Declaration;
import io.permscape.catalog.Kind;
import io.permscape.text.Names;
import io.permscape.text.Suggestions;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "Lists what is loaded, and from where.")
final class ListCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      completionCandidates = Plurals.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  @Nullable String kind;

  @Override
  int execute() {
    List<Kind> kinds = kind == null ? List.of(Kind.values()) : List.of(find(kind));
    Catalog catalog = catalog();
    AlignedText table = new AlignedText("kind", "name", "from", "description");
    for (Kind listed : kinds) {
      for (Declaration one : catalog.declarations(listed)) {
        table.add(listed.singular(), one.name(), one.source(), one.description());
      }
    }
    table.print(out());
    return 0;
  }

  private static Kind find(String typed) {
    List<Kind> kinds = List.of(Kind.values());
    return kinds.stream()
        .filter(one -> Names.same(typed, one.plural()) || Names.same(typed, one.singular()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "no kind %s; %s"
                        .formatted(
                            Names.quoted(typed),
                            Suggestions.wayOut(typed, kinds.stream().map(Kind::plural).toList()))));
  }

  static final class Plurals implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Kind.values()).map(Kind::plural).iterator();
    }
  }
}
