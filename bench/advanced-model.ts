// The CalculiX model of a buckling panel, in eight-node shells. docs/verification.md describes it.
import type { WorkedCapacity } from '../src/rules/csr-ot/advanced/capacity.ts';
import { deflectionOf } from '../src/rules/csr-ot/advanced/deflection.ts';
import { IMPERFECTION, stiffenerStress } from '../src/rules/csr-ot/advanced/panel.ts';
import { E, ν } from '../src/rules/ur-s35/material.ts';

type Point = [x: number, y: number, z: number];
type Term = [node: number, freedom: number, factor: number];

/** A rectangle of shells within one span. Its elements are numbered along x first. */
export interface Sheet {
  part: 'plate' | 'web' | 'flange';
  first: number;
  along: number;
  across: number;
}

export interface PanelModel {
  /** All but the steps. */
  head: string;
  sheets: Sheet[];
  /** The cards of the edge loads at a load factor. */
  edgeLoads(λ: number): string;
}

const BAYS = 6;

const number = (value: number): string => Number(value.toPrecision(9)).toString();

/**
 * An unstiffened panel is one plate. A stiffened one is the cell that repeats in a wide field, cut in the middle of
 * bays: two spans, or one if sniped, and two stiffeners, or one where the cut is a plane of symmetry.
 * Such a cell cannot buckle across the stiffeners. With `fieldWaves` it is a whole field of six bays instead, whose
 * initial bow has so many half-waves across.
 */
export function panelModel(worked: WorkedCapacity, refinement: number, fieldWaves = 0): PanelModel {
  const { shapes: { panel: { a, b, t }, stiffener }, load } = worked;
  const profile = stiffener?.given.profile;
  const sniped = stiffener?.given.ends === 'sniped';
  const spans = stiffener && !sniped ? 2 : 1;
  const stiffeners = !profile ? 0 : fieldWaves ? BAYS - 1 : load.tau === 0 && (profile.kind === 'tee' || profile.kind === 'flat') ? 1 : 2;
  const [length, margin] = [spans * a, fieldWaves ? b : b / 2];
  const [yFrom, yTo] = stiffener ? [-margin, (stiffeners - 1) * b + margin] : [0, b];
  const along = Math.round((refinement * (stiffener ? 4 : 6) * a) / b);
  const halfBay = Math.round(3 * refinement);

  const points: Point[] = [];
  const ids = new Map<string, number>();
  const node = (...point: Point): number => {
    const key = point.map((value) => Math.round(100 * value) + 0).join();
    if (!ids.has(key)) ids.set(key, points.push(point));
    return ids.get(key) as number;
  };
  const forces = new Map<string, number>();
  const sheets: Sheet[] = [];
  const elements: Record<Sheet['part'], string[]> = { plate: [], web: [], flange: [] };
  let count = 0;
  const addSheet = (part: Sheet['part'], across: number, [y0, z0]: number[], [y1, z1]: number[], thickness: number): void => {
    const width = Math.hypot(y1 - y0, z1 - z0) / across;
    const push = (edge: number[], freedom: number, force: number): void =>
      edge.forEach((id, k) => forces.set(`${id},${freedom}`, (forces.get(`${id},${freedom}`) ?? 0) + (force * (k === 1 ? 4 : 1)) / 6));
    const [σ, τ] = part === 'plate' ? [load.sx, load.tau] : [sniped ? 0 : stiffenerStress(load), 0];
    for (let span = 0; span < spans; span++) {
      sheets.push({ part, first: count + 1, along, across });
      for (let j = 0; j < across; j++) {
        for (let i = 0; i < along; i++) {
          const at = (di: number, dj: number): number => node(a * (span + (i + di) / along), y0 + ((y1 - y0) * (j + dj)) / across, z0 + ((z1 - z0) * (j + dj)) / across);
          elements[part].push([++count, at(0, 0), at(1, 0), at(1, 1), at(0, 1), at(0.5, 0), at(1, 0.5), at(0.5, 1), at(0, 0.5)].join());
          for (const [side, outwards] of [[0, -1], [1, 1]]) {
            const [end, flank] = [[0, 0.5, 1].map((d) => at(side, d)), [0, 0.5, 1].map((d) => at(d, side))];
            if (Math.abs(points[end[0] - 1][0] - side * length) < 0.01) {
              push(end, 1, -outwards * σ * thickness * width);
              push(end, 2, outwards * τ * thickness * width);
            }
            if (part === 'plate' && Math.abs(points[flank[0] - 1][1] - (side === 0 ? yFrom : yTo)) < 0.01) {
              push(flank, 2, (-outwards * load.sy * t * a) / along);
              push(flank, 1, (outwards * τ * t * a) / along);
            }
          }
        }
      }
    }
  };
  const cuts = [yFrom, ...Array.from({ length: stiffeners }, (_, line) => line * b), yTo];
  cuts.slice(1).forEach((to, k) => addSheet('plate', Math.round((2 * halfBay * (to - cuts[k])) / b), [cuts[k], 0], [to, 0], t));
  for (let line = 0; stiffener && profile && line < stiffeners; line++) {
    const [y, h] = [line * b, stiffener.height];
    addSheet('web', Math.round((profile.kind === 'flat' ? 2 : 3) * refinement), [y, 0], [y, h], profile.tw);
    if (profile.kind === 'tee') addSheet('flange', 2, [y - profile.bf / 2, h], [y + profile.bf / 2, h], profile.tf);
    else if (profile.kind !== 'flat') addSheet('flange', 1, [y, h], [y + profile.bf, h], profile.tf);
  }

  // The edges' shortenings and their skew are the displacements along x of three nodes of their own.
  const [U, V, SKEW] = [1, 2, 3].map((k) => points.length + k);
  const held = [U, V, SKEW].map((id) => `${id},2,3`);
  const equations: Term[][] = [];
  const same = (one: number, other: number, freedom: number, ...more: Term[]): unknown => equations.push([[one, freedom, 1], [other, freedom, -1], ...more]);
  const is = (value: number, wanted: number): boolean => Math.abs(value - wanted) < 0.01;
  points.forEach(([x, y, z], index) => {
    const id = index + 1;
    const [onFrame, onEnd, onFlank] = [is(x, a * Math.round(x / a)), is(x, 0) || is(x, length), z === 0 && (is(y, yFrom) || is(y, yTo))];
    const copy = stiffeners === 2 && z === 0 && is(y, yTo);
    if (z > 0) {
      if (sniped) return;
      if (onFrame && is(y, b * Math.round(y / b))) {
        // The frame carries the web but lets it swell as it is compressed. Held fast, even a perfect panel would have a peak there.
        equations.push([[id, 3, 1], [U, 1, (ν * z) / length]]);
        same(id, node(x, y, 0), 2);
      }
      if (is(x, length)) same(id, node(0, y, z), 1, [U, 1, -1]);
      return;
    }
    if (onFrame || (onFlank && (!stiffener || fieldWaves))) held.push(`${id},3,3`);
    if (is(x, 0)) held.push(`${id},1,1`);
    if (is(x, length)) equations.push([[id, 1, 1], [U, 1, -1]]);
    if (copy) {
      const original = node(x, yFrom, 0);
      same(id, original, 2, [V, 1, -1]);
      if (!onEnd) same(id, original, 1);
      if (!onFrame) same(id, original, 3);
      // CalculiX cannot tie the rotations of shells, so the slope is tied by the three nodes across each edge element.
      if (!onFrame && is(x, (a / along) * Math.round((x * along) / a))) {
        const inwards = (steps: number, factor: number): Term[] => [yTo - (steps * b) / (4 * halfBay), yFrom + (steps * b) / (4 * halfBay)].map((at) => [node(x, at, 0), 3, factor]);
        equations.push([...inwards(1, 4), ...inwards(2, -1), [original, 3, -6]]);
      }
    } else if (onFlank && is(x, 0) && is(y, yFrom)) {
      held.push(`${id},2,2`);
    } else if (onFlank && stiffeners !== 2) {
      equations.push([[id, 2, 1], ...(x > 0 ? [[SKEW, 1, -x / length] as Term] : []), ...(is(y, yTo) ? [[V, 1, -1] as Term] : [])]);
    }
    if (onFlank && stiffeners === 1 && !onFrame) held.push(`${id},4,4`);
  });
  if (stiffeners > 0) held.push(`${SKEW},1,1`);

  const place = imperfect(worked, spans, fieldWaves);
  const thickness = { plate: t, web: profile?.tw, flange: profile?.tf };
  const parts = (['plate', 'web', 'flange'] as const).filter((part) => elements[part].length > 0);
  const head = [
    '*NODE', ...points.map((point, index) => [index + 1, ...place(point).map((value) => value.toFixed(3))].join()), ...[U, V, SKEW].map((id) => `${id},0,0,0`),
    ...parts.flatMap((part) => [`*ELEMENT,TYPE=S8R,ELSET=${part}`, ...elements[part]]),
    '*ELSET,ELSET=shells', parts.join(), '*MATERIAL,NAME=steel', '*ELASTIC', `${E},${ν}`,
    ...parts.flatMap((part) => [`*SHELL SECTION,ELSET=${part},MATERIAL=steel`, thickness[part]]),
    '*BOUNDARY', ...held, '*EQUATION', ...equations.flatMap((terms) => [terms.length, ...terms.map((term) => term.map(number).join())]),
  ].join('\n');
  const edgeLoads = (λ: number): string => ['*CLOAD', ...[...forces].filter(([, force]) => force !== 0).map(([at, force]) => `${at},${number(λ * force)}`)].join('\n');
  return { head, sheets, edgeLoads };
}

/** Moves a point by the analysis's own imperfection. Every bay and span gets it, with the signs that make the waves run on. */
function imperfect({ shapes, pattern: { list, initial }, path, load }: WorkedCapacity, spans: number, fieldWaves: number): (point: Point) => Point {
  const { a, b } = shapes.panel;
  const leading = list[initial.reduce((best, value, i) => (list[i].kind === 'plate' && Math.abs(value) > Math.abs(initial[best]) ? i : best), 0)];
  const bow = Math.sign(deflectionOf(shapes, list, path.unloaded[spans === 1 ? path.final.peak.span : 0]).bow(0.5)) * IMPERFECTION.bow * a;
  // In shear the buckles lean, and must lean the same way in the second span.
  const onward = initial.map((value, i) => value * (-1) ** (load.tau !== 0 && list[i].kind === 'plate' ? leading.m : list[i].m));
  const [first, second] = [initial, onward].map((amplitudes) => deflectionOf(shapes, list, amplitudes));
  return ([x, y, z]) => {
    const [shape, ξ] = x > a ? [second, x / a - 1] : [first, x / a];
    const lift = bow * Math.sin((Math.PI * x) / a) * (fieldWaves ? Math.sin((fieldWaves * Math.PI * (y + b)) / (BAYS * b)) : 1);
    if (z === 0) return [x, y, lift + (-1) ** Math.floor(y / b) * shape.plate(ξ, y / b - Math.floor(y / b))];
    const line = Math.round(y / b);
    return [x, y + shape.sideways(ξ, line, z), z + lift + (y - line * b) * shape.twist(ξ, line)];
  };
}
