import type { DetailKind, DetailLocation } from '../src/analysis/details/types.ts';
import { locationsAt } from '../src/analysis/details/points.ts';
import { memberOfShell } from '../src/analysis/model/meshed.ts';
import type { ShipModel } from '../src/analysis/model/model.ts';
import { findHeels } from '../src/analysis/screening/heels.ts';
import { isAssessed, jointsOf, shellsAround } from '../src/analysis/screening/joints.ts';
import { findOpenings } from '../src/analysis/screening/openings.ts';
import { findToes } from '../src/analysis/screening/toes.ts';
import { shellCorners } from '../src/mesh/quality.ts';
import type { Role } from '../src/structure/structure.ts';
import type { LineOnPanel } from '../src/structure/topology.ts';
import { between, tidyPoint, TOLERANCE, type Vec3 } from '../src/structure/vector.ts';

const place = (kind: DetailKind, at: Vec3, panel: number, more: Partial<DetailLocation> = {}): DetailLocation =>
  ({ name: `${kind} ${at.map((value) => Number(value.toFixed(3))).join()}`, kind, reason: '', at, panel, meshSize: 50, ...more });

/** Every place on the port side that some loading could make the rule's choice. Of copies on several frames, the one nearest the middle. */
export function rulePlaces(model: ShipModel): DetailLocation[] {
  const [, aft, forward] = model.layout.modelBulkheads;
  const offMiddle = ({ at }: DetailLocation): number => Math.abs(at[0] - (aft + forward) / 2);
  const all = [
    ...knuckles(model, 'upper-knuckle', 'inner-side'), ...knuckles(model, 'lower-knuckle', 'inner-bottom'), ...longitudinalEnds(model), ...corrugationFeet(model),
    ...findOpenings(model).map((site) => place('opening', site.at, site.panel, { opening: site.opening, hole: 'hole' in site ? site.hole : undefined })),
    ...findToes(model).map(({ at, panel }) => place('toe', at, panel)),
    ...findHeels(model).map(({ at, panel }) => place('heel', at, panel)),
  ].filter(({ at }) => at[1] > -TOLERANCE);
  const keyOf = ({ kind, at, panel }: DetailLocation): string => {
    const onFrames = kind.endsWith('knuckle') || kind === 'opening' || Math.abs(model.topology.planes[panel].normal[0]) > 0.99;
    return [kind, model.structure.panels[panel].strakes[0].member, ...at.slice(Number(onFrames && kind !== 'corrugation-foot')).map((value) => value.toFixed(2))].join();
  };
  const kept = new Set(new Map(all.toSorted((a, b) => offMiddle(b) - offMiddle(a)).map((one) => [keyOf(one), one])).values());
  return all.filter((one) => kept.has(one));
}

/** Positions anywhere on the plating of the assessed length, the same for the same seed. */
export function randomPlaces(model: ShipModel, count: number, seed = 1): DetailLocation[] {
  let state = seed;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const points: Vec3[] = [];
  while (points.length < count) {
    const [a, b, c] = shellCorners(model.mesh, Math.floor(random() * model.mesh.shellFace.length));
    const point = between(between(a, b, random()), c, random());
    if (isAssessed(model, point)) points.push(point);
  }
  return locationsAt(model, points).map(({ at, panel }) => place('point', at, panel));
}

function knuckles(model: ShipModel, kind: DetailKind, plating: Role): DetailLocation[] {
  const { topology: { vertices, faces }, mesh, layout } = model;
  const webs: Role[] = ['hopper-web', 'floor', 'side-web'];
  const joints = jointsOf(model, ['hopper'], [plating], webs).filter((node) => layout.modelBulkheads.every((x) => Math.abs(x - vertices[node][0]) > TOLERANCE) && isAssessed(model, vertices[node]));
  const around = shellsAround(mesh, joints);
  return joints.map((node) => {
    const of = (role: Role): number[] => around(node).filter((shell) => memberOfShell(model, shell).role === role);
    const meshSize = kind === 'lower-knuckle' ? Math.min(...of('inner-bottom').map((shell) => model.plating.thickness[shell])) : 50;
    return place(kind, vertices[node], faces[mesh.shellFace[webs.flatMap(of)[0]]].panel, { meshSize });
  });
}

function longitudinalEnds({ structure: { panels, members }, topology: { edges, vertices }, layout, stiffenerSpacing }: ShipModel): DetailLocation[] {
  const endsOn = (role: Role): { at: Vec3; on: LineOnPanel }[] => edges.flatMap(({ from, to, stiffeners }) => {
    const at = [vertices[from], vertices[to]].find(([x]) => layout.modelBulkheads.slice(1, 3).some((bulkhead) => Math.abs(x - bulkhead) < TOLERANCE));
    const own = stiffeners.filter(({ panel, index }) => members[panels[panel].stiffeners[index].member].role === role);
    return at && Math.abs(vertices[from][0] - vertices[to][0]) > TOLERANCE ? own.map((on) => ({ at, on })) : [];
  });
  const bottom = endsOn('bottom');
  return [
    ...endsOn('deck').map(({ at, on }) => place('stiffener-end', at, on.panel, { stiffeners: [on] })),
    ...endsOn('inner-bottom').map(({ at, on }) => {
      const gap = (other: { at: Vec3 }): number => Math.hypot(other.at[0] - at[0], other.at[1] - at[1]);
      const below = bottom.filter((other) => gap(other) < stiffenerSpacing).sort((a, b) => gap(a) - gap(b)).slice(0, 1);
      return place('stiffener-end', at, on.panel, { stiffeners: [on, ...below.map((other) => other.on)] });
    }),
  ];
}

function corrugationFeet(model: ShipModel): DetailLocation[] {
  return model.structure.panels.flatMap(({ corrugationPart, outline }, panel) => {
    if (corrugationPart !== 'flange') return [];
    const [a, b] = outline.toSorted((p, q) => p[2] - q[2]);
    const at = tidyPoint(between(a, b, 0.5));
    return isAssessed(model, at) ? [place('corrugation-foot', at, panel)] : [];
  });
}
