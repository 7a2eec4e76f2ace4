import type { Analysis } from '../../analysis/analyse.ts';
import { caseResponses, midSection } from '../../analysis/figures/case-responses.ts';
import type { SectionReport } from '../../analysis/section/report.ts';
import type { Summary } from '../../analysis/summary.ts';
import { html, type Markup } from '../markup.ts';
import { advancedChapter } from './advanced.ts';
import { deflectionsChapter, loadsChapter } from './cases.ts';
import { fatigueChapter } from './fatigue.ts';
import { fineMeshChapter } from './fine-mesh.ts';
import { membersChapter } from './members.ts';
import { girderChapter, midshipChapter } from './midship.ts';
import { modelChapter, particularsChapter, readingsChapter, supportsChapter } from './model.ts';
import { amendmentsChapter, complianceChapter, summaryPage } from './results.ts';
import { screeningChapter } from './screening.ts';
import { sortDetails } from './sorted-details.ts';
import { STYLE } from './style.ts';

type Chapter = [title: string, content: () => Markup];

/** report.html: what CSR-OT 9/2.1.2.1 asks of a submission. It has no script, and no date, so the same input gives the same page. */
export function* reportPage(analysis: Analysis, summary: Summary, girder: SectionReport): Iterable<string> {
  const section = midSection(analysis.model);
  const responses = caseResponses(analysis, section, summary.model.mass);
  const { fine, byRule } = sortDetails(analysis);
  const detailed: Chapter[] = [];
  if (fine.length > 0) detailed.push(['Fine mesh', () => fineMeshChapter(analysis, fine, section)]);
  if (byRule) detailed.push(['Fatigue', () => fatigueChapter(analysis, section)]);
  const [{ advanced }, { advancedBuckling }] = [analysis, summary];
  const nonlinear: Chapter[] = advanced && advancedBuckling ? [['Advanced buckling', () => advancedChapter(analysis, advanced, advancedBuckling)]] : [];
  const chapters: Chapter[] = [
    ['Particulars and input', () => particularsChapter(analysis, summary)],
    ['Midship section', () => midshipChapter(girder)],
    ['Hull girder', () => girderChapter(girder)],
    ['The model', () => modelChapter(analysis, summary, section)],
    ['Supports', () => supportsChapter(analysis.model)],
    ['Readings of the rules', readingsChapter],
    ['Load cases', () => loadsChapter(analysis, section, responses)],
    ['Deflections', () => deflectionsChapter(analysis, section, responses)],
    ['Members', () => membersChapter(analysis, summary)],
    ...nonlinear,
    ['Screening', () => screeningChapter(analysis)],
    ...detailed,
    ['Compliance', () => complianceChapter(summary)],
    ['Proposed amendments', () => amendmentsChapter(analysis)],
  ];
  yield html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${summary.name}: cargo tank strength</title>
${STYLE}
</head>
<body>
<section id="summary"><p class="quiet">Cargo tank structural strength analysis · trihold ${summary.version}</p><h1>${summary.name}</h1>
${summaryPage(analysis, summary, girder)}
<ol id="contents">${chapters.map(([title], i) => html`<li><a href="#chapter-${i + 1}">${title}</a></li>`)}</ol></section>
`.source;
  for (const [i, [title, content]] of chapters.entries()) yield html`<section id="chapter-${i + 1}"><h2>${i + 1}. ${title}</h2>\n${content()}</section>\n`.source;
  yield '</body>\n</html>\n';
}
