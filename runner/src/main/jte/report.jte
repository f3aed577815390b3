@import io.permscape.report.print.PluginMarks
@import io.permscape.report.print.PrintedTable
@import io.permscape.report.print.Printable
@import io.permscape.results.InputRecord
@import io.permscape.results.PluginRecord
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${Printable.of(page.run().name())} · Permscape report</title>
@template.style()
</head>
<body>
<header>
  <h1>${Printable.of(page.run().name())}</h1>
  <p class="aside">Permscape report · seed ${page.run().seed()} · ${page.finished()}</p>
  <nav>
    @if(!page.run().inputs().isEmpty())
      <a href="#inputs">What was read</a>
    @endif
    @for(Page.Step step : page.steps())
      <a href="#step-${step.id()}">${step.id()}</a>
    @endfor
    <a href="#provenance">How this was made</a>
  </nav>
</header>
<main>
!{int figures = 0;}
!{int tables = 0;}
<section id="findings">
  <h2>Findings</h2>
  @for(Page.Step step : page.steps())
    <h3><a href="#step-${step.id()}">${step.id()}</a> @if(step.namesAnalysis())<span class="aside">@template.label(step.analysis())</span>@endif</h3>
    @for(PrintedTable table : step.answers())
      @template.table(step, table, ++tables)
    @endfor
    <ul>
      @for(String sentence : step.result().findings().sentences())
        <li>${page.labels().title(sentence).text()}</li>
      @endfor
      @if(step.result().findings().sentences().isEmpty() && step.answers().isEmpty())
        <li class="aside">This step gives no summary.</li>
      @endif
    </ul>
  @endfor
  @if(!page.run().pluginLabels().isEmpty())
    <p>From plugins, and marked ${PluginMarks.DAGGER}: <span class="plugin">${page.labels().listed()}</span>.</p>
  @endif
</section>
@if(!page.run().inputs().isEmpty())
  <section id="inputs">
    <h2>What was read</h2>
    @for(InputRecord input : page.run().inputs())
      <details open="${page.run().inputs().size() == 1 || !input.notes().isEmpty()}">
      <summary>${Printable.of(input.label())} <span class="aside">${Printable.of(input.facts().getOrDefault("problem", ""))}</span></summary>
      <dl>
        @for(var fact : input.facts().entrySet())
          <dt>${Printable.of(fact.getKey())}</dt><dd>${Printable.of(fact.getValue())}</dd>
        @endfor
      </dl>
      @if(!input.notes().isEmpty())
        <ul class="notes">
          @for(String note : input.notes())
            <li>${Printable.of(note)}</li>
          @endfor
        </ul>
      @endif
      </details>
    @endfor
  </section>
@endif
@for(Page.Step step : page.steps())
  <section id="step-${step.id()}">
    <h2>${step.id()} <span class="aside">@if(step.namesAnalysis())@template.label(step.analysis()) · @endif${step.seconds()} s</span></h2>
    @if(!step.result().findings().notes().isEmpty())
      <ul class="notes">
        @for(String note : step.result().findings().notes())
          <li>${Printable.of(note)}</li>
        @endfor
      </ul>
    @endif
    @for(var fold : step.figuresByFold().entrySet())
      @if(fold.getKey().isEmpty())
        @for(Page.Illustration figure : fold.getValue())
          @template.figure(step, figure, ++figures)
        @endfor
      @else
        <details>
          <summary>@template.label(page.labels().title(fold.getKey()))</summary>
          @for(Page.Illustration figure : fold.getValue())
            @template.figure(step, figure, ++figures)
          @endfor
        </details>
      @endif
    @endfor
    @for(PrintedTable table : step.tables(false))
      <details open="${step.figures().isEmpty()}">
        <summary>Table: @template.label(table.title())</summary>
        @template.table(step, table, ++tables)
      </details>
    @endfor
    @if(!step.tables(true).isEmpty())
      <details>
        <summary>Raw data</summary>
        @for(PrintedTable table : step.tables(true))
          <p class="raw"><b>@template.label(table.title()).</b> ${Printable.of(table.source().caption())}
            <a href="${step.link(table.source().name() + ".csv")}">${table.source().name()}.csv</a>, ${table.source().rows().size()} ${table.source().rows().size() == 1 ? "row" : "rows"}.</p>
        @endfor
      </details>
    @endif
  </section>
@endfor
<section id="provenance">
  <h2>How this was made</h2>
  <details>
    <summary>The experiment, with its defaults filled in</summary>
    <pre>${page.experiment()}</pre>
  </details>
  <details>
  <summary>Seed, versions and plugins</summary>
  <dl>
    <dt>seed</dt><dd>${page.run().seed()}</dd>
    @for(var version : page.versions().entrySet())
      <dt>${Printable.of(version.getKey())}</dt><dd>${Printable.of(version.getValue())}</dd>
    @endfor
  </dl>
  @for(PluginRecord plugin : page.run().plugins())
    <p><b class="${plugin.builtIn() ? null : "plugin"}">${Printable.of(plugin.name())}</b>${plugin.builtIn() ? " (built in)" : ""}:
      ${Printable.of(String.join(", ", plugin.extensions()))}<br>
      <code class="aside">${Printable.of(plugin.checksum())}</code></p>
  @endfor
  </details>
</section>
</main>
</body>
</html>
