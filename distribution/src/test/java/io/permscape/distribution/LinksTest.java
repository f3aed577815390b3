package io.permscape.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
  private static final List<Extension> GITHUB =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  @Test
  void everyRelativeLinkOfTheManualLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : manual(Checkout.ROOT)) {
      brokenLinks(page).forEach(link -> broken.add(Checkout.ROOT.relativize(page) + ": " + link));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void aMissingFileImageOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("other page.md"), "# The `run` command, again");
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            """
            # Top
            [a](#top) [b](other%20page.md#the-run-command-again) [c](https://example.org) `[d](code)`
            [e](gone.md) [f](other%20page.md#top) [g](#bottom) ![h](gone.svg) <img src="gone.png">
            """);

    assertThat(brokenLinks(page))
        .containsExactly("gone.md", "other%20page.md#top", "#bottom", "gone.svg", "gone.png");
  }

  /** Returns the README and every page under docs. */
  static List<Path> manual(Path root) throws IOException {
    try (Stream<Path> docs = Files.walk(root.resolve("docs"))) {
      return Stream.concat(Stream.of(root.resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Element element : render(page).select("[href], [src]")) {
      String link = element.attr(element.hasAttr("href") ? "href" : "src");
      URI target = URI.create(link);
      if (!target.isAbsolute() && !resolves(page, target)) {
        broken.add(link);
      }
    }
    return broken;
  }

  private static boolean resolves(Path page, URI link) throws IOException {
    Path file = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
    return Files.exists(file)
        && (link.getFragment() == null
            || !file.toString().endsWith(".md")
            || render(file).getElementById(link.getFragment()) != null);
  }

  private static Document render(Path page) throws IOException {
    Parser parser = Parser.builder().extensions(GITHUB).build();
    HtmlRenderer renderer = HtmlRenderer.builder().extensions(GITHUB).build();
    return Jsoup.parse(renderer.render(parser.parse(Files.readString(page))));
  }
}
