import { InputError, type Problem } from '../../errors.ts';
import { openingModel, SEQUENTIAL_GAP, type OpeningModel } from '../../rules/csr-ot/openings.ts';
import { covers, findJunctions, sheetOf, type Sheet } from '../../structure/junctions.ts';
import { segmentsCross, sides, type Segment2 } from '../../structure/planar.ts';
import { flatten } from '../../structure/plane.ts';
import type { Opening, Panel, Structure } from '../../structure/structure.ts';
import { add, cross, describePoint, dot, length, scale, subtract, TOLERANCE, type Vec3 } from '../../structure/vector.ts';

/** One opening, or a row of them that counts as one, and how the rule has it modelled. */
export interface WebStretch extends Omit<Opening, 'outline'>, OpeningModel {
  panel: number;
}

/** The least plate between two openings, m. */
export const NARROWEST = 0.05;

/** Cuts out the openings that the rule wants modelled, and lists the stretches of web that all openings weaken. */
export function modelOpenings(structure: Structure): { structure: Structure; stretches: WebStretch[] } {
  const sheets = structure.panels.map(sheetOf);
  const junctions = findJunctions(sheets);
  const problems = new Map<string, Problem>();
  const stretches: WebStretch[] = [];

  const panels = structure.panels.map((panel, p): Panel => {
    const holes = [...panel.holes];
    for (const row of rowsOf(panel.openings)) {
      const stretch = stretchOf(row, p);
      stretches.push(stretch);
      row.forEach((opening, i) => {
        const crowded = i > 0 && gapBetween(row[i - 1], opening) < NARROWEST;
        const fault = crowded ? 'runs into the next one' : faultOf(opening, stretch.cut, panel, sheets[p], junctions[p]);
        const cause = `${structure.members[panel.strakes[0].member].name}: the opening at ${describePoint(opening.centre)} ${fault}.`;
        const key = `${opening.place?.line} ${opening.place?.column} ${fault}`;
        if (fault && !problems.has(key)) problems.set(key, { ...opening.place, cause, remedy: 'Move it, or make it smaller.' });
        if (stretch.cut) holes.push(opening.outline);
      });
    }
    return { ...panel, holes };
  });
  if (problems.size > 0) throw new InputError([...problems.values()]);
  return { structure: { ...structure, panels }, stretches };
}

const gapBetween = (a: Opening, b: Opening): number => dot(subtract(b.centre, a.centre), a.along) - (a.length + b.length) / 2;

/** Gathers the openings that follow each other closely along a web. */
function rowsOf(openings: readonly Opening[]): Opening[][] {
  const rows: Opening[][] = [];
  for (const opening of openings.toSorted((a, b) => dot(a.centre, a.along) - dot(b.centre, b.along))) {
    const last = rows.at(-1)?.at(-1);
    const follows = last !== undefined && last.height > 0 && opening.height > 0 && gapBetween(last, opening) < SEQUENTIAL_GAP * last.webDepth;
    if (follows) rows[rows.length - 1].push(opening);
    else rows.push([opening]);
  }
  return rows;
}

function stretchOf(row: readonly Opening[], panel: number): WebStretch {
  const { centre, along, webDepth, place } = row[0];
  const offsets = row.flatMap((opening) => [-1, 1].map((end) => dot(subtract(opening.centre, centre), along) + (end * opening.length) / 2));
  const [from, to] = [Math.min(...offsets), Math.max(...offsets)];
  const height = Math.max(...row.map((opening) => opening.height));
  const slots = Math.max(...row.filter((opening) => opening.height === height).map((opening) => opening.slots));
  const model = openingModel({ h: webDepth, h0: height, l0: to - from, slots });
  return { panel, centre: add(centre, scale(along, (from + to) / 2)), along, length: to - from, webDepth, height, slots, place, ...model };
}

function faultOf({ outline }: Opening, cut: boolean, { stiffeners }: Panel, sheet: Sheet, junctions: readonly [Vec3, Vec3][]): string | undefined {
  const edge = sides(outline.map((point) => flatten(sheet.plane, point)));
  const crosses = (from: Vec3, to: Vec3): boolean => {
    const line: Segment2 = [flatten(sheet.plane, from), flatten(sheet.plane, to)];
    return edge.some((side) => segmentsCross(side, line));
  };
  if (!outline.every((point) => covers(sheet, point))) return 'reaches beyond its web';
  if (junctions.some(([from, to]) => crosses(from, to))) return 'crosses another member';
  // An opening that is cut out takes the stiffener with it. A smaller one would leave it whole in the model.
  return !cut && stiffeners.some(({ from, to }) => crosses(from, to)) ? 'crosses a stiffener' : undefined;
}

/** Whether a shell of the stretch's panel lies in it, wholly or in part. */
export function liesIn({ centre, along, length: span, webDepth }: WebStretch, corners: readonly Vec3[], centroid: Vec3): boolean {
  if (length(cross(subtract(centroid, centre), along)) > webDepth / 2 + TOLERANCE) return false;
  const offsets = corners.map((corner) => dot(subtract(corner, centre), along));
  return Math.min(span / 2, Math.max(...offsets)) - Math.max(-span / 2, Math.min(...offsets)) > 10 * TOLERANCE;
}
