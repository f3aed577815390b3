package io.permscape.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  @Test
  void theCatalogueSaysWhatIsDeclared() throws IOException {
    String page = CataloguePage.of(Catalog.of(Discovery.builtIn()));

    assertThat(Checkout.recorded("docs/catalogue.md", page.getBytes(UTF_8)))
        .as("docs/catalogue.md is out of date; run: distribution/record catalogue")
        .usingCharset(UTF_8)
        .hasContent(page);
  }
}
