"""How the pages look, on screen and on paper. The colours stay apart for colour-blind readers."""

INK = "#1d2926"
SELECTED = "#00695c"
LOCKED_IN = "#1f2f6b"
LOCKED_OUT = "#b4b4c6"
BOUND = "#c77700"
MISSED = "#f5b94f"
IDLE = "#8fcdf0"
RICHNESS = ("#ecebe2", "#dfddce", "#d0ceb9", "#bfbca2")

STYLE = """
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
html { font: 16px/1.5 system-ui, "Segoe UI", "Helvetica Neue", Arial, sans-serif; color: #1d2926;
  background: #fff }
body { margin: 0 }
main { max-width: 52rem; margin: 0 auto; padding: 2.5rem 1.25rem 4rem; overflow-wrap: break-word }
h1 { font-size: 1.85rem; line-height: 1.2; margin: .25rem 0 1rem }
h2 { font-size: 1.3rem; margin: 2.5rem 0 .5rem; padding-bottom: .25rem; border-bottom: 2px solid #00695c }
h3 { font-size: 1rem; margin: 1.25rem 0 .25rem }
h2, h3, h2 + p { break-after: avoid }
p { margin: .5rem 0 }
ul { margin: .5rem 0; padding-left: 1.25rem }
li { margin: .25rem 0 }
.tool { color: #00695c; font-weight: 600; font-size: .85rem; letter-spacing: .06em;
  text-transform: uppercase }
.aside, dt, figcaption { color: #55625e }
.aside { font-size: .875rem }

.verdict { display: flex; gap: .75rem; align-items: baseline; padding: .75rem 1rem; border-radius: .4rem;
  background: #eef2f1; font-size: 1.1rem }
.verdict strong { flex: none; padding: .1rem .6rem; border-radius: 1rem; color: #fff; font-size: .85rem }
.proven { background: #e5f2ef } .proven strong { background: #00695c }
.open { background: #fdf2dd } .open strong { background: #8a5500 }
.notes { border-left: 3px solid #e08a00; padding-left: 1.75rem; margin: 1rem 0; font-size: .925rem }

dl, dd { margin: 0 }
dl.plain { font-size: .875rem }
dl.plain div { display: grid; grid-template-columns: 2fr 3fr; gap: 1rem; padding: .2rem 0;
  border-bottom: 1px solid #e3e7e5 }
dt, dd, pre { overflow-wrap: anywhere }
dl.figures { display: flex; flex-wrap: wrap; gap: .75rem; margin: 1rem 0 }
.figures div { flex: 1 1 auto; padding: .5rem 1rem; border: 1px solid #d5dbd8; border-radius: .4rem }
.figures dt { font-size: .8rem }
.figures dd { font-size: 1.4rem; font-weight: 600 }
pre { margin: 0; padding: .75rem; border-radius: .4rem; background: #f3f5f4; font-size: .8rem;
  white-space: pre-wrap }

.table { overflow-x: auto; margin: .75rem 0 }
table { width: 100%; border-collapse: collapse; font-size: .875rem }
th, td { padding: .3rem .6rem; text-align: left; vertical-align: top }
tbody { border-bottom: 1px solid #e3e7e5 }
th { vertical-align: bottom; border-bottom: 1px solid #8d9894; line-height: 1.25 }
.number { text-align: right; font-variant-numeric: tabular-nums }
td.number { white-space: nowrap }
th.number { width: 1% }
td.text { max-width: 16rem }
td.text:last-child, .detail td { max-width: none; overflow-wrap: anywhere }
td.text:last-child { min-width: 8rem }
.detail td { padding: 0 .6rem .4rem 1.25rem; color: #55625e; font-size: .8rem }
.number + .text { padding-left: 1.25rem }
tbody, figure, pre, li, dl div { break-inside: avoid }

figure { margin: 1rem 0 }
figure > svg { display: block; width: 100%; height: auto }
figcaption { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; margin-top: .5rem; font-size: .85rem }
figcaption svg { margin-right: .4rem; vertical-align: -2px }
.map path { stroke: #fff; stroke-width: 1; stroke-linejoin: round; fill-rule: evenodd }
.map text { font-size: 22px; font-weight: 600; text-anchor: middle }
.chart text { fill: #55625e; font-size: 13px }

@page { margin: 16mm }
@media print {
  html { font-size: 10pt }
  main { max-width: none; padding: 0 1px }
  h2 { margin-top: 1.75rem }
  .table { overflow: visible }
  figure > .map { max-height: 125mm }
}
"""
