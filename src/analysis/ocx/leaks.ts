import { areaOf } from '../../structure/clip.ts';
import { OUTSIDE } from '../../structure/compartments.ts';
import { legs } from '../../structure/planar.ts';
import { planeOf } from '../../structure/plane.ts';
import type { Panel } from '../../structure/structure.ts';
import { isAtEnd } from '../../structure/topology.ts';
import { between, describePoint, pathLength, TOLERANCE, type Box } from '../../structure/vector.ts';
import { metres, type Findings } from './findings.ts';
import type { Holds } from './holds.ts';
import type { Flooded } from './spaces.ts';

/** The largest hole in the deck that is taken to have a cover, m². */
const HATCH = 2;

/** The deck lies above this share of the hull's height. */
const DECK = 0.9;

/** The outermost cargo tanks of a row differ by this share of their volume at most. */
const UNEVEN = 0.1;

/** CAD cuts the hatches and cleaning holes in the deck, but their covers are outfit. */
export function withCoveredHatches(panels: readonly Panel[], hull: Box, { notes }: Findings): Panel[] {
  let count = 0;
  const covered = panels.map((panel) => {
    const { tight, holes, outline } = panel;
    if (!tight || holes.length === 0 || Math.abs(planeOf(outline).normal[2]) < 0.9 || outline.some(([, , z]) => z < DECK * hull.max[2])) return panel;
    const open = holes.filter((hole) => areaOf(hole) > HATCH);
    count += holes.length - open.length;
    return { ...panel, holes: open };
  });
  if (count > 0) notes.push(`Holes of up to ${HATCH} m² in the tight deck are taken to have covers, and are plated over: ${count} in all.`);
  return covered;
}

/** One leak joins two spaces, and the loads would go on the wrong plating. So the tanks must be those of a double hull tanker. */
export function hasSoundTanks(model: Flooded, holds: Holds, findings: Findings): boolean {
  const fault = faultOfRows(model, holds) ?? faultOfHull(model);
  if (fault) {
    findings.lacks(`${fault}${freeEdges(model, holds)}`, 'Mark all tank boundaries as watertight and close their gaps, or name the cargo tanks under `tanks` in a ship file.');
    return false;
  }
  const { structure: { panels }, topology: { faces }, beside, list } = model;
  const [aft, forward] = holds.lengths[2].within;
  const idle = new Map<number, number[]>();
  faces.forEach(({ panel, centroid: [x] }, face) => {
    const space = beside[2 * face];
    if (!panels[panel].tight || space !== beside[2 * face + 1] || space === OUTSIDE || x < aft - TOLERANCE || x > forward + TOLERANCE) return;
    if (!idle.get(space)?.push(face)) idle.set(space, [face]);
  });
  for (const [space, own] of idle) {
    const area = own.reduce((sum, face) => sum + faces[face].area, 0);
    findings.notes.push(`${list[space].name} lies on both sides of ${area.toFixed(1)} m² of tight plating, as at ${describePoint(faces[own[0]].centroid)}, which so takes no pressure. If that should part two tanks, it has a gap or a hole.`);
  }
  return true;
}

function faultOfRows({ list }: Flooded, { layout: { modelBulkheads } }: Holds): string | undefined {
  const rows = legs(modelBulkheads).map(([aft, forward]) => list
    .filter(({ kind, centre: [x], box }) => kind === 'cargo' && x > aft && x < forward && box.max[0] - box.min[0] < 1.5 * (forward - aft))
    .sort((a, b) => b.centre[1] - a.centre[1]));
  const counts = rows.map(({ length }) => length);
  if ((counts[1] !== 2 && counts[1] !== 3) || counts.some((count) => count !== counts[1])) {
    const found = counts[1] === 0
      ? `There is no closed cargo tank between the tight transverse plating at x = ${metres(modelBulkheads[1])} and ${metres(modelBulkheads[2])} m`
      : `The three rows have ${counts.join(', ')} closed cargo tanks abreast`;
    return `${found}, and the load cases need two abreast in each row, or three.`;
  }
  const uneven = rows.find((row) => Math.abs(row[0].volume / row[row.length - 1].volume - 1) > UNEVEN);
  return uneven && `The cargo tanks at x = ${metres(uneven[0].centre[0])} m hold ${uneven.map(({ volume }) => Math.round(volume)).join(', ')} m³ from port to starboard, and the load cases need the two sides alike.`;
}

function faultOfHull({ topology: { faces }, beside, list }: Flooded): string | undefined {
  const bare = faces.find(({ centroid }, face) => [0, 1].some((side) => {
    const { kind, box } = list[beside[2 * face + side]];
    return kind === 'cargo' && beside[2 * face + 1 - side] === OUTSIDE && centroid[2] < DECK * box.max[2];
  }));
  return bare && `A cargo tank has the sea beside it at ${describePoint(bare.centroid)}, so the double hull is missing or open there.`;
}

/** The longest edges of the middle tank where tight plating ends without meeting any other. */
function freeEdges({ structure, topology: { edges, faces } }: Flooded, { lengths: [, , { within: [aft, forward] }] }: Holds): string {
  const free = edges.filter((edge) => !isAtEnd(structure, edge) && edge.faces.filter((face) => structure.panels[faces[face].panel].tight).length === 1)
    .map(({ path }) => ({ at: between(path[0], path[1], 0.5), length: pathLength(path) }))
    .filter(({ at: [x] }) => x >= aft - TOLERANCE && x <= forward + TOLERANCE);
  const places = free.sort((a, b) => b.length - a.length).slice(0, 3).map(({ at }) => describePoint(at));
  return places.length > 0 ? ` Tight plating has free edges, as at ${places.join('; ')}.` : '';
}
