import { nodePoint } from '../../mesh/quality.ts';
import { FINE_MESH_SIZE as meshSize } from '../../rules/csr-ot/fine-mesh.ts';
import { frameNumberAt } from '../../ship/ship.ts';
import type { Role } from '../../structure/structure.ts';
import { between, tidyPoint, TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import type { DetailLocation } from '../details/types.ts';
import { memberOfShell } from '../model/meshed.ts';
import type { ShipModel } from '../model/model.ts';
import { relativeDeflections } from './deflections.ts';
import { isAssessed, jointsOf, shellsAround } from './joints.ts';
import { worstFirst, type Screening } from './screen.ts';
import { peakOf, stressesAlong, type Peak } from './stresses.ts';

/** What the choice of locations rests on. */
export interface Solved {
  model: ShipModel;
  cases: readonly { id: string }[];
  displacements: readonly Float64Array[];
  screening: Screening;
}

/** The places that the rule wants a fine mesh at, but for the fatigue model. CSR-OT B/3.1. */
export function pickLocations(solved: Solved): DetailLocation[] {
  const locations = [...upperKnuckle(solved), ...longitudinalEnds(solved), ...corrugationFeet(solved), ...modelledOpenings(solved), ...screeningFailures(solved)];
  return locations.map((location, i) => {
    const before = locations.slice(0, i).filter(({ name }) => name === location.name).length;
    return before === 0 ? location : { ...location, name: `${location.name} (${before + 1})` };
  });
}

function named({ layout }: ShipModel, what: string, [x, y]: Vec3): string {
  const side = y > TOLERANCE ? ', port' : y < -TOLERANCE ? ', starboard' : '';
  return `${what}, frame ${Number(frameNumberAt(layout, x).toFixed(1))}${side}`;
}

const quoted = ({ cases }: Solved, { value, loadCase }: Peak, unit = 'N/mm²'): string => `${value.toFixed(unit === 'mm' ? 1 : 0)} ${unit} in ${cases[loadCase].id}`;

const panelOf = ({ topology, mesh }: ShipModel, shell: number): number => topology.faces[mesh.shellFace[shell]].panel;

/**
 * The joints of the middle tank's typical web frames: no wash bulkhead, and none next to a bulkhead (CSR-OT Figure B.3.1).
 * A tank that is too short to have such a frame offers all its frames.
 */
function onTypicalFrames(model: ShipModel, joints: readonly number[]): number[] {
  const { layout: { webFrames, modelBulkheads: [, aft, forward] }, topology: { vertices } } = model;
  const washes = jointsOf(model, ['wash-bulkhead']).map((node) => vertices[node][0]);
  const frames = webFrames.filter((x) => x > aft && x < forward);
  const on = (xs: readonly number[]): number[] => joints.filter((node) => xs.some((x) => Math.abs(vertices[node][0] - x) <= TOLERANCE));
  const unwashed = (xs: readonly number[]): number[] => xs.filter((x) => !washes.some((wash) => Math.abs(wash - x) <= TOLERANCE));
  return [unwashed(frames.slice(1, -1)), unwashed(frames), frames].map(on).find((found) => found.length > 0) ?? [];
}

const WEBS: readonly Role[] = ['hopper-web', 'floor', 'side-web'];

/** The knuckle between two platings, on the typical frame where the shells round it are the most stressed by some measure. */
function knuckle(model: ShipModel, platings: readonly [Role, Role], measure: (shells: number[]) => Peak): (Peak & { at: Vec3; panel: number; shells: number[] }) | undefined {
  const joints = onTypicalFrames(model, jointsOf(model, [platings[0]], [platings[1]], WEBS));
  const around = shellsAround(model.mesh, joints);
  return joints.map((node) => {
    const shells = around(node);
    const [web] = WEBS.flatMap((role) => shells.filter((shell) => memberOfShell(model, shell).role === role));
    return { ...measure(shells), at: model.topology.vertices[node], panel: panelOf(model, web), shells };
  }).sort(worstFirst)[0];
}

/** CSR-OT B/3.1.2. */
function upperKnuckle(solved: Solved): DetailLocation[] {
  const { model, displacements } = solved;
  const worst = knuckle(model, ['hopper', 'inner-side'], (shells) => peakOf(stressesAlong(model.fe, displacements, shells, [1, 0, 0])));
  if (!worst) return [];
  const reason = `Of the middle tank's typical web frames, this one has the highest von Mises stress at the knuckle: ${quoted(solved, worst)}.`;
  return [{ name: named(model, 'Upper hopper knuckle', worst.at), kind: 'upper-knuckle', reason, at: worst.at, panel: worst.panel, meshSize }];
}

/** The place of the fatigue model, if the ship has a hopper. Its shells are as large as the inner bottom is thick. CSR-OT B/4.2.2.3 and 5. */
export function pickLowerKnuckle(solved: Omit<Solved, 'screening'>): DetailLocation | undefined {
  const { model, displacements, cases } = solved;
  const innerBottom = (shells: readonly number[]): number[] => shells.filter((shell) => memberOfShell(model, shell).role === 'inner-bottom');
  const worst = knuckle(model, ['hopper', 'inner-bottom'], (shells) => peakOf(stressesAlong(model.fe, displacements, innerBottom(shells), [0, 1, 0]), Math.abs));
  if (!worst) return undefined;
  const stress = `${worst.value.toFixed(0)} N/mm² in ${cases[worst.loadCase].id}`;
  return {
    name: named(model, 'Lower hopper knuckle', worst.at), kind: 'lower-knuckle', at: worst.at, panel: worst.panel,
    reason: `Of the middle tank's typical web frames, this one has the highest transverse stress in the inner bottom at the knuckle: ${stress}.`,
    meshSize: Math.min(...innerBottom(worst.shells).map((shell) => model.plating.thickness[shell])),
  };
}

/** One longitudinal on deck, and a pair in the double bottom. CSR-OT B/3.1.4. */
function longitudinalEnds(solved: Solved): DetailLocation[] {
  const { model, displacements } = solved;
  const [deck, inner, outer] = (['deck', 'inner-bottom', 'bottom'] as const).map((role) => relativeDeflections(model, displacements, role).sort(worstFirst));
  const gap = (a: Vec3, b: Vec3): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const pairs = inner.map((upper) => {
    const ends = [upper, ...outer.filter(({ at }) => gap(at, upper.at) < model.stiffenerSpacing).sort((a, b) => gap(a.at, upper.at) - gap(b.at, upper.at)).slice(0, 1)];
    return { ...ends.toSorted(worstFirst)[0], at: upper.at, ends };
  });
  const picked = [['Deck longitudinal', deck.map((end) => ({ ...end, ends: [end] }))], ['Double bottom longitudinals', pairs.sort(worstFirst)]] as const;
  return picked.flatMap(([what, list]) => list.slice(0, 1).map((worst): DetailLocation => ({
    name: named(model, `${what} y=${Number(Math.abs(worst.at[1]).toFixed(2))}`, worst.at), kind: 'stiffener-end', at: worst.at, meshSize,
    reason: `The relative deflection between a bulkhead and the next web frame is greatest here: ${quoted(solved, worst, 'mm')}.`,
    panel: worst.ends[0].stiffener.panel, stiffeners: worst.ends.map(({ stiffener }) => stiffener),
  })));
}

/** The most stressed flange's foot of each corrugated bulkhead, transverse and longitudinal. CSR-OT B/3.1.5. */
function corrugationFeet(solved: Solved): DetailLocation[] {
  const { model, displacements } = solved;
  const { structure: { panels, members }, topology: { edges, faces, vertices }, mesh } = model;
  const isFolded = (face: number): boolean => panels[faces[face].panel].corrugationPart !== undefined;
  // A flange's foot is where it stands on something else, below its own middle.
  const feet = new Map<number, number[]>();
  edges.forEach(({ faces: own, from, to }, e) => {
    const [a, b] = [vertices[from], vertices[to]];
    if (own.every(isFolded) || Math.hypot(a[0] - b[0], a[1] - b[1]) < TOLERANCE) return;
    for (const { panel } of own.map((face) => faces[face]).filter((face) => panels[face.panel].corrugationPart === 'flange')) {
      const heights = panels[panel].outline.map(([, , z]) => z);
      const onOutline = own.filter((face) => faces[face].panel === panel).length === 1;
      if (onOutline && a[2] + b[2] < Math.min(...heights) + Math.max(...heights)) feet.set(panel, [...(feet.get(panel) ?? []), ...mesh.edgeNodes[e]]);
    }
  });
  const around = shellsAround(mesh, [...feet.values()].flat());
  const candidates = [...feet].flatMap(([panel, nodes]) => {
    const points = nodes.map((node) => nodePoint(mesh, node)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const at = tidyPoint(between(points[0], points[points.length - 1], 0.5));
    if (!isAssessed(model, at)) return [];
    const { member } = panels[panel].strakes[0];
    const shells = [...new Set(nodes.flatMap(around))].filter((shell) => faces[mesh.shellFace[shell]].member === member);
    return [{ ...peakOf(stressesAlong(model.fe, displacements, shells, [0, 0, 1])), at, panel, member }];
  }).sort(worstFirst);
  return firstOfEach(candidates, ({ member }) => member).map((worst) => ({
    name: named(model, `Corrugation foot, ${members[worst.member].name.toLowerCase()}`, worst.at), kind: 'corrugation-foot', at: worst.at, panel: worst.panel, meshSize,
    reason: `This unit of the corrugation has the highest von Mises stress at its foot: ${quoted(solved, worst)}.`,
  }));
}

function firstOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return items.filter((item, i) => items.findIndex((other) => keyOf(other) === keyOf(item)) === i);
}

/** Each opening that the model shows, at the frame and side where its edge is the most stressed. CSR-OT B/3.1.2.3 and 3.1.6.3. */
function modelledOpenings(solved: Solved): DetailLocation[] {
  const { model, displacements, screening } = solved;
  const candidates = screening.modelled.map((site) => ({ ...site, ...peakOf(stressesAlong(model.fe, displacements, site.shells, [1, 0, 0])) })).sort(worstFirst);
  const shapeOf = ({ member, at, outline }: (typeof candidates)[number]): string => {
    const length = Math.max(...outline.map(([x]) => x)) - Math.min(...outline.map(([x]) => x));
    return [member, ...[length, Math.abs(at[1]), at[2]].map((value) => value.toFixed(2))].join();
  };
  return firstOfEach(candidates, shapeOf).map((worst) => ({
    name: named(model, `Opening, ${model.structure.members[worst.member].name.toLowerCase()}`, worst.at), kind: 'opening', at: worst.at, panel: worst.panel, meshSize,
    reason: `The cargo tank model shows this opening. Of all its copies, this one has the highest von Mises stress at its edge: ${quoted(solved, worst)}.`,
    opening: worst.opening, hole: worst.hole,
  }));
}

const FAILURES = { opening: ['Opening', 'opening'], 'bracket toe': ['Toe', 'toe'], 'stringer heel': ['Heel', 'heel'] } as const;

/** The worst opening, toe and heel, where they fail. CSR-OT B/3.1.6. */
function screeningFailures({ model, cases, screening }: Solved): DetailLocation[] {
  const failing = screening.screened.filter(({ ratio }) => ratio > 1);
  return firstOfEach(failing, ({ site }) => site.kind).map(({ site, utilisation, limit, loadCase }) => {
    const [what, kind] = FAILURES[site.kind];
    const count = failing.filter((other) => other.site.kind === site.kind).length;
    const rank = count > 1 ? `the worst of the ${count} ${site.kind}s that fail` : `the one ${site.kind} that fails`;
    return {
      name: named(model, `${what}, ${model.structure.members[site.member].name.toLowerCase()}`, site.at), kind, at: site.at, panel: site.panel, meshSize,
      reason: `It is ${rank} screening: λy is ${utilisation.toFixed(2)} against ${limit} in ${cases[loadCase].id}.`,
      ...(site.kind === 'opening' && { opening: site.opening }),
    };
  });
}
