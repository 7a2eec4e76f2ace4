import { html } from '../markup.ts';

/** For A4 paper first; a screen shows the same column. */
export const STYLE = html`<style>
@page { size: A4; margin: 14mm 15mm 16mm; @bottom-right { content: counter(page) " of " counter(pages); font: 8pt system-ui, sans-serif; color: #59616d; } }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { width: 180mm; margin: 0 auto; color: #1c222b; font: 9pt/1.35 "Helvetica Neue", Arial, system-ui, sans-serif; font-variant-numeric: tabular-nums; }
@media screen { html { background: #e8eaee; } body { box-sizing: content-box; padding: 14mm 15mm; background: #fff; zoom: 1.3; } section + section { margin-top: 14mm; } }
h1 { margin: 0; font-size: 20pt; line-height: 1.15; overflow-wrap: anywhere; }
h2 { margin: 0 0 3mm; padding-bottom: 1mm; border-bottom: 0.5mm solid #27479a; color: #27479a; font-size: 14pt; }
h3 { margin: 4mm 0 1.5mm; font-size: 10.5pt; overflow-wrap: anywhere; }
h2, h3, figcaption { break-after: avoid; }
section + section { break-before: page; }
p, ol, dl { margin: 2mm 0; }
ol { padding-left: 5mm; }
a { color: inherit; text-decoration: none; }
code { font: 0.95em ui-monospace, "DejaVu Sans Mono", monospace; }
.quiet { color: #59616d; font-size: 8pt; font-weight: 400; }
dl { display: grid; grid-template-columns: 36mm 1fr; }
dt { color: #59616d; }
dd { margin: 0; }
table { width: 100%; margin: 2mm 0; border-collapse: collapse; }
th, td { padding: 0.45mm 1.1mm; border-bottom: 0.15mm solid #d9dde3; text-align: left; vertical-align: top; overflow-wrap: break-word; }
th { border-color: #59616d; vertical-align: bottom; }
tr, figure, .case, .view { break-inside: avoid; }
td.number { white-space: nowrap; }
.number { text-align: right; }
.small, .member table { font-size: 7.8pt; }
.readings td:first-child { width: 38mm; }
.amendments { font-size: 7pt; }
.amendments td:not(:last-child) { white-space: nowrap; }
.amendments tbody th { padding-top: 2mm; color: #27479a; }
.amendments tbody tr:first-child { break-after: avoid; }
.index { columns: 2; }
.ratio { padding: 0 0.9mm; border-radius: 0.6mm; font-weight: 700; }
.ratio.fails { background: #c53400; color: #fff; }
#verdict { display: grid; grid-template-columns: 1fr 1fr; column-gap: 2mm; }
#verdict p { margin: 1mm 0; padding: 2.5mm 4mm; border-radius: 1mm; color: #fff; font-size: 12pt; font-weight: 700; }
#verdict .passed { background: #27479a; }
#verdict .failed { background: #c53400; }
.bars td:nth-child(odd):not(:first-child) { width: 38mm; vertical-align: middle; }
.bar { position: relative; display: block; height: 2.4mm; background: #f0f2f5; }
.bar i { display: block; height: 100%; }
.bar::after { content: ""; position: absolute; inset: -0.5mm auto -0.5mm 50%; border-left: 0.3mm solid #1c222b; }
.hatched { background-image: repeating-linear-gradient(135deg, #0005 0 0.24mm, #0000 0.24mm 1.2mm); }
#contents { columns: 2; margin-top: 4mm; padding: 2mm 0 0 6mm; border-top: 0.15mm solid #d9dde3; }
.profiles { columns: 3; padding-left: 7mm; font-size: 8pt; }
.profiles li::marker { color: #27479a; }
figure { margin: 2mm 0; }
figcaption { font-size: 8pt; font-weight: 700; }
svg { display: block; }
.chart { width: 100%; }
.thirds, .halves, .plots { display: grid; align-items: start; }
.thirds { grid-template-columns: repeat(3, 58mm); column-gap: 3mm; margin-top: 1mm; font-size: 6.5pt; }
.halves { grid-template-columns: 1fr 1fr; column-gap: 6mm; }
.thirds :is(table, figure) { margin: 0 0 1mm; }
.thirds :is(th, td) { padding: 0.15mm 0.6mm; }
.thirds figcaption { font-size: 6.3pt; }
.case { padding-top: 1mm; }
.case h3 { margin: 1mm 0; padding-top: 1mm; border-top: 0.3mm solid #59616d; }
.member { break-inside: avoid; padding-top: 1mm; }
.member h3 { padding-top: 1mm; border-top: 0.3mm solid #59616d; }
.plots figure { margin: 0.5mm 0; }
.detail { break-before: page; }
.beside { display: grid; grid-template-columns: 1fr 54mm; column-gap: 3mm; }
.beside dl { grid-template-columns: 25mm 1fr; }
.views { display: flex; flex-wrap: wrap; gap: 0 4mm; align-items: start; }
.views figure { width: min-content; margin: 1mm 0; }
.views figcaption { min-width: 50mm; }
.screened { font-size: 7pt; }
.screened td { white-space: nowrap; }
.screened td:first-child { white-space: normal; }
.key { display: flex; flex-wrap: wrap; gap: 0 2.2mm; margin: 1mm 0; font-size: 7pt; }
.key i { display: inline-block; width: 3.6mm; height: 2.4mm; margin-right: 0.7mm; vertical-align: -0.3mm; }
.sheet { font-size: 21px; text-anchor: middle; stroke-linejoin: round; }
.sheet .mesh { stroke: #0004; stroke-width: 0.7; }
.sheet .stiffeners { stroke: #0008; stroke-width: 1; }
.sheet .face-plates { stroke: #000; stroke-width: 2.4; }
.axes { fill: #59616d; font-size: 19px; }
.axes path { stroke: #59616d; stroke-width: 1.2; }
.labels rect { fill: #fff; opacity: 0.9; }
.labels circle { fill: #14181f; stroke: #fff; stroke-width: 1.5; }
</style>`;
