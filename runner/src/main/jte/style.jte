<style>
@raw
:root { color-scheme: only light; }
body { max-width: 82rem; margin: 0 auto; padding: 2rem 1.5rem 4rem; background: #fff; color: #1a1a1a;
  font: 16px/1.5 Helvetica, Arial, "Liberation Sans", sans-serif; overflow-wrap: break-word; }
header, h2, h3, p, ul, dl, pre, figcaption, summary, .answer { box-sizing: border-box; max-width: 46rem; margin-inline: auto; }
h1 { margin: 0; font-size: 2rem; line-height: 1.2; }
h2 { margin-top: 3rem; padding-bottom: .3rem; border-bottom: 1px solid #ccc; font-size: 1.4rem; }
h3 { margin-block: 1.4rem .3rem; font-size: 1.05rem; }
header p { margin-block: .4rem; }
#findings h2 { margin-top: 2rem; }
nav { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; overflow-wrap: anywhere; }
a { color: #0b5a94; }
ul { margin-block: .3rem; padding-left: 1.3rem; }
li { margin-block: .3rem; }
.aside { color: #595959; font-size: .9rem; font-weight: normal; }
.plugin { color: #a3200b; font-weight: bold; }
.notes { padding: .4rem 1rem .4rem 2rem; border-left: 3px solid #e69f00; background: #fdf8ec; font-size: .92rem; }
figure { margin-block: 1.8rem; }
figure:not(.answer) { margin-inline: 0; }
summary { padding-block: .2rem; color: #0b5a94; cursor: pointer; }
details > figure { margin-top: .5rem; }
.answer { margin-block: .5rem 1rem; }
.answer td, .answer td.prose { min-width: 0; border-top: 1px solid #ddd; white-space: normal; }
figcaption, .raw { margin-block: .5rem; font-size: .9rem; }
.files { white-space: nowrap; font-size: .8rem; word-spacing: .2rem; }
svg { display: block; max-width: 100%; height: auto; margin: 0 auto; }
.wide, .narrow, .rows { overflow: auto; }
.narrow { display: none; }
/* A shadow shows at an edge beyond which there is more to scroll to. */
.rows { width: fit-content; max-width: 100%; margin: 0 auto;
  background: linear-gradient(to left, #fff 50%, #fff0) right / 40px 100% no-repeat local,
    linear-gradient(to left, #0003, #0000) right / 14px 100% no-repeat scroll; }
.long { max-height: 36rem; }
table { border-spacing: 0; border-bottom: 2px solid #1a1a1a; font-size: .85rem; line-height: 1.3;
  font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .55rem; text-align: left; vertical-align: top; }
th { position: sticky; top: 0; border-top: 2px solid #1a1a1a; border-bottom: 1px solid #1a1a1a; vertical-align: bottom; }
th { max-width: 12rem; }
.answer th::first-letter { text-transform: uppercase; }
.long th { background: #fff; }
td { white-space: nowrap; }
td.prose { min-width: 14rem; max-width: 26rem; white-space: normal; }
.n { text-align: right; }
tbody tr:hover { background: #0000000d; }
.group td { border-top: 1px solid #ccc; }
.marked { background: #0072b21a; font-weight: bold; }
pre { padding: .8rem 1rem; background: #f5f5f5; font-size: .8rem; overflow-x: auto; }
code.aside { font-size: .75rem; }
dl { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .1rem 1.2rem; margin-block: .3rem; }
dt { color: #595959; }
dd { margin: 0; }
#provenance p, dl { font-size: .9rem; }
@media screen and (max-width: 710px) {
  body { padding: 1.2rem .75rem 2rem; font-size: 15px; line-height: 1.4; }
  h2 { margin-block: 1.4rem .5rem; }
  h3 { margin-top: 1rem; }
  figure { margin-block: .9rem; }
  figcaption { font-size: .85rem; }
  h1 { font-size: 1.6rem; }
  .wide { display: none; }
  .narrow { display: block; }
  /* Each row of an answer becomes a list. */
  .answer thead, .answer td:empty { display: none; }
  .answer table, .answer tbody, .answer tr, .answer td:not(:empty) { display: block; }
  .answer tr { padding-block: .3rem; border-top: 1px solid #ccc; }
  .answer td, .answer td.prose { max-width: none; padding: 0; border: 0; text-align: left; }
  .answer td:first-child { font-weight: bold; }
  .answer td::before { content: attr(data-heading) ": "; color: #595959; }
}
@media print {
  body { padding: 0; font-size: 11pt; print-color-adjust: exact; }
  nav, .files { display: none; }
  details::details-content { content-visibility: visible; }
  h2, h3 { break-after: avoid; }
  .chart, tr { break-inside: avoid; }
  .wide > div { min-width: 0 !important; }
  svg { max-height: 21cm; }
  .rows { max-height: none; overflow: visible; background: none; }
  table { font-size: 7.5pt; }
  pre { white-space: pre-wrap; }
  th { position: static; }
  th, td { padding: .1rem .25rem; }
}
@endraw
</style>
