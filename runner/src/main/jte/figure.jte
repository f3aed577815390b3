@import io.permscape.report.print.Printable
@param Page.Step step
@param Page.Illustration figure
@param int number
<figure class="chart">
  <%-- The drawings come from an XML writer, which has escaped their text. --%>
  <div class="wide" tabindex="0"><div style="min-width: ${figure.wide().leastWidth()}px">$unsafe{figure.wide().svg()}</div></div>
  <div class="narrow" tabindex="0"><div style="min-width: ${figure.narrow().leastWidth()}px">$unsafe{figure.narrow().svg()}</div></div>
  <figcaption><b>Figure ${number}. @template.label(figure.title()).</b> ${Printable.of(figure.figure().caption())}
    <span class="files"><a href="${step.link(figure.figure().name() + ".svg")}">SVG</a></span></figcaption>
</figure>
