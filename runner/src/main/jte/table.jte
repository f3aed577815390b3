@import io.permscape.report.print.PrintedTable
@param Page.Step step
@param PrintedTable table
@param int number
<figure class="${table.source().isAnswer() ? "answer" : null}">
  <figcaption><b>Table ${number}. @template.label(table.title()).</b> ${table.caption()}
    <span class="files"><a href="${step.link(table.source().name() + ".csv")}">CSV</a> <a href="${step.link(table.source().name() + ".tex")}">LaTeX</a></span></figcaption>
  <div class="${table.rows() > 60 ? "rows long" : "rows"}" tabindex="0">
    <table>
      <thead><tr>@for(var column : table.columns())<th scope="col" class="${column.numeric() ? "n" : null}">@template.label(column.heading())</th>@endfor</tr></thead>
      <tbody>
        @for(int row = 0; row < table.rows(); row++)
          <tr class="${table.cssClass(row)}">@for(var column : table.columns())<td class="${column.cssClass(row)}" data-heading="${table.source().isAnswer() ? column.heading().text() : null}">@template.label(column.cells().get(row))</td>@endfor</tr>
        @endfor
      </tbody>
    </table>
  </div>
</figure>
