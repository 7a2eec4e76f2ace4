import { sides, type Vec2 } from '../../structure/planar.ts';
import type { Patch } from '../patch.ts';
import { Front } from './front.ts';
import { centreOf, faultOf, judge, tiles, type ZoneOnPatch, type ZonePatchMesh } from './judge.ts';
import { paveRegion } from './paving.ts';
import { relax } from './relax.ts';
import { fillRest } from './transition.ts';

/** The hollows that are tried round a faulty element, in rings of its neighbours, and the shares of the zone's size that they are filled with. */
const RINGS = [1, 2, 3];
const SHARES = [0.85, 0.7, 0.58];

/** Elements this many rings beyond a hollow may give way. */
const SLACK = 2;

const PASSES = 3;

/** Cuts the elements that miss the zone's limits out with their neighbours, and keeps any other filling that has fewer faults. */
export function mend(patch: Patch, seen: ZoneOnPatch, meshed: ZonePatchMesh): ZonePatchMesh {
  let best = meshed;
  for (let pass = 0, before = Infinity; pass < PASSES && best.misses > 0 && best.misses < before; pass++) {
    before = best.misses;
    const tried: Vec2[] = [];
    for (let worst = worstOf(patch, seen, best, tried, pass); worst !== undefined; worst = worstOf(patch, seen, best, tried, pass)) {
      tried.push(centreOf([...patch.points, ...best.inner], best.elements[worst]));
      best = refilled(patch, seen, best, worst) ?? best;
    }
  }
  return best;
}

/** The worst element that is not beside a place already tried. Mere triangles get one pass. */
function worstOf(patch: Patch, { zone }: ZoneOnPatch, { inner, elements, inZone }: ZonePatchMesh, tried: readonly Vec2[], pass: number): number | undefined {
  const points = [...patch.points, ...inner];
  let [worst, most]: [number | undefined, number] = [undefined, pass === 0 ? 0 : 1];
  elements.forEach((element, e) => {
    const fault = inZone[e] ? faultOf(points, element, zone) : 0;
    if (fault <= most) return;
    const [u, v] = centreOf(points, element);
    if (tried.every((place) => Math.hypot(place[0] - u, place[1] - v) > 1.2 * zone.size)) [worst, most] = [e, fault];
  });
  return worst;
}

function refilled(patch: Patch, seen: ZoneOnPatch, { inner, elements, inZone, misses }: ZonePatchMesh, worst: number): ZonePatchMesh | undefined {
  const { zone, away } = seen;
  const given = [...patch.points, ...inner];
  const ringOf = ringsRound(elements, worst, Math.max(...RINGS) + SLACK);
  let best: { gain: number; points: Vec2[]; elements: number[][] } | undefined;
  for (const rings of RINGS) {
    const within = (from: number, to: number): number[] => [...elements.keys()].filter((e) => ringOf[e] >= from && ringOf[e] <= to);
    const [hollow, collar] = [within(0, rings), within(rings + 1, rings + SLACK)];
    const rest = within(rings + SLACK + 1, Infinity).map((e) => elements[e]);
    const held = new Set(rest.flat());
    const before = [...hollow, ...collar].reduce((sum, e) => sum + (inZone[e] ? faultOf(given, elements[e], zone) : 0), 0);
    const loops = borderOf(patch, given, hollow.map((e) => elements[e]));
    for (const filling of fillings({ points: given, loops, free: [] }, zone.size)) {
      const local = [...collar.map((e) => elements[e]), ...filling.elements];
      const strict = local.map((element, e) => (e < collar.length && inZone[collar[e]]) || away(centreOf(filling.points, element)) < 0.3 * zone.size);
      const points = relaxed(filling.points, local, (i) => i >= patch.points.length && !held.has(i), strict, seen);
      const gain = local.reduce((left, element, e) => left - (strict[e] ? faultOf(points, element, zone) : 0), before);
      if (gain > (best?.gain ?? 0)) best = { gain, points, elements: [...rest, ...local] };
    }
    if (best?.gain === before) break;
  }
  const judged = best && judge(patch, seen, best.points, best.elements);
  return judged && judged.misses < misses ? judged : undefined;
}

/** By element, how many rings of neighbours it lies from the given one; beyond `most`, infinitely many. */
function ringsRound(elements: readonly number[][], middle: number, most: number): number[] {
  const ringOf = elements.map((_, e) => (e === middle ? 0 : Infinity));
  for (let ring = 1; ring <= most; ring++) {
    const reached = new Set(elements.filter((_, e) => ringOf[e] === ring - 1).flat());
    elements.forEach((element, e) => ringOf[e] === Infinity && element.some((i) => reached.has(i)) && (ringOf[e] = ring));
  }
  return ringOf;
}

/** A line that ends inside the patch has elements on both sides, and is part of the border all the same. */
function borderOf({ loops }: Patch, points: Vec2[], elements: readonly number[][]): number[][] {
  const own = elements.flatMap(sides);
  const [inside, fixed] = [own, loops.flatMap(sides)].map((list) => new Set(list.map(String)));
  return new Front({ points, loops: [] }, own.filter(([a, b]) => fixed.has(`${a},${b}`) || !inside.has(`${b},${a}`))).loops();
}

/** In rows with and without triangles, and with no rows at all. */
function* fillings(hollow: Patch, size: number): Iterable<{ points: Vec2[]; elements: number[][] }> {
  for (const [share, triangles] of [[1, false], [1, true], ...SHARES.map((own) => [own, undefined] as const)] as const) {
    const front = new Front(hollow);
    if (triangles !== undefined) paveRegion(front, share * size, () => true, triangles);
    const elements = [...front.elements, ...fillRest(front, () => Math.min(share, SHARES[0]) * size)];
    if (tiles(hollow, front.points, elements)) yield { points: front.points, elements };
  }
}

/** Only the elements' own points go through the relaxation. */
function relaxed(points: readonly Vec2[], elements: readonly number[][], movable: (point: number) => boolean, strict: readonly boolean[], { zone }: ZoneOnPatch): Vec2[] {
  const used = [...new Set(elements.flat())];
  const numbers = new Map(used.map((i, k) => [i, k]));
  const moved = relax(used.map((i) => points[i]), elements.map((element) => element.map((i) => numbers.get(i) as number)), (k) => movable(used[k]), (e) => strict[e], zone, 80);
  return points.map((point, i) => moved[numbers.get(i) ?? -1] ?? point);
}
