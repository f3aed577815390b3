@param Label label
@if(label.fromPlugin())<span class="plugin">${label.text()}</span>@else${label.text()}@endif