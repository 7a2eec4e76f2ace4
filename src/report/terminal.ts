import type { ShipCheck } from '../analysis/check-ship.ts';
import type { MemberTally, ModelSize, Summary, Tally } from '../analysis/summary.ts';
import { advancedVerdict } from './advanced-text.ts';
import { caveatsOf } from './caveats.ts';
import { detailsTable, detailsVerdict, fatigueVerdict } from './details-text.ts';
import { figure, roundRatio } from './numbers.ts';
import { screeningTable, screeningVerdict } from './screening-text.ts';
import { table } from './text-table.ts';

function describeModel({ nodes, shells, lines, dof, mass }: ModelSize): string {
  return `${figure(nodes)} nodes, ${figure(shells)} shells, ${figure(lines)} beams and rods, ${figure(dof)} unknowns, ${figure(mass)} t as modelled`;
}

export function checkText({ name, model, extent, mesh, tanks, warnings }: ShipCheck): string {
  const percent = (share: number): string => `${figure(100 * share, 1)} %`;
  const { assessedFrom, assessedTo } = extent;
  const assessed = assessedFrom === undefined || assessedTo === undefined ? '' : `, assessed from ${figure(assessedFrom, 2)} to ${figure(assessedTo, 2)} m`;
  const volumes = tanks.map(({ name, volume, centre }) => [name, figure(volume, 1), ...centre.map((value) => figure(value, 3))]);
  return `${name}
Model    x = ${figure(extent.from, 2)} to ${figure(extent.to, 2)} m${assessed}
         ${describeModel(model)}
Mesh     ${percent(mesh.triangles)} triangles, ${percent(mesh.slender)} above aspect ratio 3, the worst ${figure(mesh.worstAspect, 1)}
${tanks.length > 0 ? `\n${table(['Tank', 'Volume, m³', 'x', 'y', 'z'], volumes)}\n` : ''}${warnings.map(({ clause, text }) => `\nWarning, ${clause}\n  ${text}`).join('')}${warnings.length > 0 ? '\n' : ''}`;
}

function memberTable(criterion: string, members: readonly { name: string; tally: MemberTally }[]): string {
  const rows = members.toSorted((a, b) => b.tally.worst - a.tally.worst).map(({ name, tally }) => [
    name, figure(roundRatio(tally.worst, 2), 2), tally.failed > 0 ? 'FAILS' : '', tally.case, figure(tally.frame, 1), figure(tally.y, 2), figure(tally.z, 2),
    tally.part, figure(tally.failed), figure(tally.checked),
  ]);
  return table([criterion, 'Result/limit', '', 'Case', 'Frame', 'y', 'z', 'Part', 'Failed', 'of'], rows);
}

function verdict(criterion: string, items: string, { checked, failed, worst }: Tally): string {
  const count = failed === 0 ? `all ${figure(checked)} ${items} pass` : `${figure(failed)} of ${figure(checked)} ${items} fail`;
  return `${criterion}: ${count}; the worst is at ${figure(roundRatio(worst, 2), 2)} of its limit.`;
}

export function summaryText(summary: Summary): string {
  const { name, model, cases, members, details, fatigue, passed, warnings } = summary;
  const advanced = summary.advancedBuckling ? advancedVerdict(summary.advancedBuckling).map((sentence) => `  ${sentence}\n`) : [];
  const warned = warnings.length > 0 ? `Warnings: ${warnings.length}; summary.json and the report list them.\n` : '';
  return `${name}: ${cases.length} load cases
${describeModel(model)}

${memberTable('Yield', members.map((member) => ({ name: member.name, tally: member.yield })))}

${memberTable('Buckling', members.flatMap((member) => (member.buckling ? [{ name: member.name, tally: member.buckling }] : [])))}

${screeningTable(summary.screening)}${details ? `${detailsTable(details)}\n\n` : ''}${warned}${verdict('Yield', 'elements', summary.yield)}
${verdict('Buckling', 'plates, stiffeners and pillars', summary.buckling)}
${advanced.join('')}${screeningVerdict(summary.screening)}
${details ? `${detailsVerdict(details)}\n` : ''}${fatigue ? `${fatigueVerdict(fatigue)}\n` : ''}${passed ? 'The criteria are met.' : 'The criteria are NOT met.'}
${caveatsOf(summary).map((caveat) => `${caveat}\n`).join('')}`;
}
