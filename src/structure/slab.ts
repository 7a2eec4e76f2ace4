import { divide } from './divide.ts';
import { distanceToLoops, encloses, legs } from './planar.ts';
import { flatten, planeOf } from './plane.ts';
import type { FacePlate, Panel, Stiffener } from './structure.ts';
import { add, between, boxAround, distance, scale, TOLERANCE, type Vec3 } from './vector.ts';

/** The x between which something lies. */
export type Stretch = readonly [from: number, to: number];

export function stretchOf(points: readonly Vec3[]): Stretch {
  const { min, max } = boxAround(points);
  return [min[0], max[0]];
}

/** What lies of a panel between two transverse planes, or in them. */
export function slabOf(panel: Panel, stretch: Stretch): Panel[] {
  const [from, to] = stretch;
  const { min, max } = boxAround(panel.outline);
  if (min[0] >= from - TOLERANCE && max[0] <= to + TOLERANCE) return [panel];
  if (max[0] <= from + TOLERANCE || min[0] >= to - TOLERANCE) return [];

  const plane = planeOf(panel.outline);
  const { origin, normal: [nx, ny, nz] } = plane;
  const across: Vec3 = scale([0, nz, -ny], (2 * distance(min, max)) / Math.hypot(ny, nz));
  const ahead: Vec3 = [1, (-nx * ny) / (1 - nx * nx), (-nx * nz) / (1 - nx * nx)];
  const cuts = stretch.filter((x) => x > min[0] && x < max[0]).map((x) => [-1, 1].map((sign) => add(add(origin, scale(ahead, x - origin[0])), scale(across, sign))));
  const parts = divide(panel, cuts).parts.filter(({ inside: [x] }) => x > from && x < to);
  const outlines = parts.map(({ loops: [outline] }) => [outline.map((point) => flatten(plane, point))]);
  const partAt = (point: Vec3): number => {
    const at = flatten(plane, point);
    const gaps = outlines.map((outline) => (encloses(outline, at) ? 0 : distanceToLoops(outline, at)));
    return gaps.indexOf(Math.min(...gaps));
  };
  const stiffeners = panel.stiffeners.flatMap((bar) => stiffenerWithin(bar, stretch));
  const facePlates = panel.facePlates.flatMap((bar) => facePlateWithin(bar, stretch));
  return parts.map(({ loops: [outline, ...holes] }, part) => ({
    ...panel, outline, holes,
    openings: panel.openings.filter(({ centre }) => centre[0] > from && centre[0] < to && partAt(centre) === part),
    stiffeners: stiffeners.filter((bar) => partAt(between(bar.from, bar.to, 0.5)) === part),
    facePlates: facePlates.filter(({ path }) => partAt(between(path[0], path[1], 0.5)) === part),
  }));
}

/** An end that is within the stretch stays the very same point. */
function lineWithin(a: Vec3, b: Vec3, [from, to]: Stretch): [Vec3, Vec3] | undefined {
  const isWithin = ([x]: Vec3): boolean => x >= from - TOLERANCE && x <= to + TOLERANCE;
  if (isWithin(a) && isWithin(b)) return [a, b];
  if (Math.max(a[0], b[0]) <= from + TOLERANCE || Math.min(a[0], b[0]) >= to - TOLERANCE) return undefined;
  const held = (end: Vec3): Vec3 => (isWithin(end) ? end : between(a, b, ((end[0] < from ? from : to) - a[0]) / (b[0] - a[0])));
  return [held(a), held(b)];
}

function stiffenerWithin(bar: Stiffener, stretch: Stretch): Stiffener[] {
  const [from, to] = lineWithin(bar.from, bar.to, stretch) ?? [];
  return from && to ? [{ ...bar, from, to, sniped: [bar.sniped[0] && from === bar.from, bar.sniped[1] && to === bar.to] }] : [];
}

function facePlateWithin(bar: FacePlate, stretch: Stretch): FacePlate[] {
  const runs: Pick<FacePlate, 'path' | 'radii'>[] = [];
  legs(bar.path).forEach(([a, b], leg) => {
    const line = lineWithin(a, b, stretch);
    if (!line) return;
    if (runs.at(-1)?.path.at(-1) !== line[0]) runs.push({ path: [line[0]], radii: [] });
    runs[runs.length - 1].path.push(line[1]);
    runs[runs.length - 1].radii.push(bar.radii[leg]);
  });
  return runs.map((run) => ({ ...bar, ...run, sniped: [bar.sniped[0] && run.path[0] === bar.path[0], bar.sniped[1] && run.path.at(-1) === bar.path.at(-1)] }));
}
