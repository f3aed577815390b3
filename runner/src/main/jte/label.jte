@import io.permscape.report.print.Label
@param Label label
@if(label.standsOut())<span class="plugin">${label.text()}</span>@else${label.text()}@endif