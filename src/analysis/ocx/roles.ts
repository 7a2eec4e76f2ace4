import { areaOf } from '../../structure/clip.ts';
import { OUTSIDE, type Compartment } from '../../structure/compartments.ts';
import { pointInside } from '../../structure/divide.ts';
import { heightAbove } from '../../structure/plane.ts';
import type { Member, Role } from '../../structure/structure.ts';
import { loopPoints } from '../../structure/topology.ts';
import { boxAround, dot, scale, TOLERANCE, type Box, type Vec3 } from '../../structure/vector.ts';
import { chordThrough } from './chords.ts';
import { metres } from './findings.ts';
import type { Holds } from './holds.ts';
import type { Flooded } from './spaces.ts';

export type Named = Pick<Member, 'name' | 'role'>;

/** A face as its place in the ship shows it. */
interface Seen {
  face: number;
  panel: number;
  at: Vec3;
  normal: Vec3;
  /** What its normal points into, and what lies behind it. */
  front: Compartment;
  back: Compartment;
}

/** Plating within 2° of level or upright counts as such. */
const SQUARE = Math.cos((2 * Math.PI) / 180);

/** A hole of less than this area is a manhole, which does not end a web, m². */
const MANHOLE = 1.5;

const titled = (role: Role): Named => ({ role, name: role[0].toUpperCase() + role.slice(1).replaceAll('-', ' ') });

/**
 * The member that each face of a double hull tanker belongs to. CAD systems use OCX's function types each in its own
 * way, and one panel may be a whole shell or web frame, so what counts is the spaces on a face's two sides and how it lies.
 * `stated` gives the role that the file names for the plate at a point, if it tells the parts of a web frame apart.
 */
export function rolesOf(model: Flooded, { layout }: Holds, isContinuous: (point: Vec3) => boolean, stated: (panel: number, at: Vec3) => Role | undefined): Named[] {
  const { topology, list, beside, structure } = model;
  const seen = topology.faces.map((own, face): Seen => (
    { face, panel: own.panel, at: pointInside(topology, own), normal: topology.planes[own.panel].normal, front: list[beside[2 * face]], back: list[beside[2 * face + 1]] }));
  const hull = boxAround(list.filter((_, c) => c !== OUTSIDE).flatMap(({ box }) => [box.min, box.max]));
  const tankTop = Math.min(...list.filter(({ kind }) => kind === 'cargo').map(({ box }) => box.min[2]));
  const continuous = seen.map(({ at, normal }) => Math.abs(normal[0]) < 0.1 && isContinuous(at));
  const runsThrough = ({ face }: Seen): boolean => continuous[face];
  const boundaries = seen.map((face) => (face.front === face.back ? undefined : boundaryRole(face, hull, tankTop, runsThrough)));

  const hopper = boxAround(seen.filter(({ face }) => boundaries[face]?.role === 'hopper')
    .flatMap(({ face }) => loopPoints(topology, topology.faces[face].loops[0]).map(([x, y, z]): Vec3 => [x, Math.abs(y), z])));
  const carriedOn = continuations(model, seen.filter((face) => boundaries[face.face] && runsThrough(face)), boundaries);
  const inTank = tankWebs(model, seen, stated);
  const atBulkhead = ({ panel }: Seen): boolean => structure.panels[panel].outline.some(([x]) => layout.modelBulkheads.some((bulkhead) => Math.abs(x - bulkhead) <= 2 * TOLERANCE));
  const hangsBetweenFrames = ({ panel, at: [x] }: Seen): boolean => structure.panels[panel].outline.every(([, , z]) => z > 0.05 && z < tankTop + 0.01)
    && [...layout.webFrames, ...layout.modelBulkheads].every((frame) => Math.abs(x - frame) > 2 * TOLERANCE);

  return seen.map((face): Named => {
    const { at: [, signed, z], normal, front, back } = face;
    const y = Math.abs(signed);
    const boundary = boundaries[face.face];
    if (boundary) return boundary;
    const [transverse, level] = [Math.abs(normal[0]) > SQUARE, Math.abs(normal[2]) > SQUARE];
    // Inside a stool, the plating round the cargo tanks goes on with no cargo beside it.
    const continued = runsThrough(face) && (carriedOn(face) ?? (level && front !== back && Math.abs(z - tankTop) < 0.01 && y < hopper.min[1] && titled('inner-bottom')));
    if (continued) return continued;
    if (runsThrough(face)) return level ? { role: 'side-stringer', name: `Stringer z=${metres(z)}` } : { role: 'girder', name: Math.abs(normal[1]) > SQUARE ? `Girder y=${metres(y)}` : 'Sloping girder' };
    if (front.kind === 'outside') return transverse && z > hull.max[2] / 2 ? { role: 'deck-transverse', name: 'Deck transverse, above deck' } : titled('bracket');
    if (front.kind === 'cargo') {
      if (transverse) return inTank(face);
      if (level) return { role: 'bulkhead-stringer', name: `${atBulkhead(face) ? 'Bulkhead' : 'Wash bulkhead'} stringer z=${metres(z)}${placeOf(front, list)}` };
      return atBulkhead(face) && Math.abs(normal[1]) > SQUARE ? { role: 'buttress', name: `Buttress y=${metres(y)}` } : titled('bracket');
    }
    const inDoubleHull = z < tankTop || (y > hopper.min[1] && (z < hopper.max[2] || front.box.max[1] > hull.max[1] - 0.05 || front.box.min[1] < hull.min[1] + 0.05));
    if (!inDoubleHull) return titled('diaphragm');
    if (!transverse || hangsBetweenFrames(face)) return titled('bracket');
    const { role, name } = titled(z > hopper.max[2] ? 'side-web' : y < hopper.min[1] ? 'floor' : 'hopper-web');
    return { role, name: front === back ? name : `Tight ${name.toLowerCase()}` };
  });
}

/** Of plating that has the sea or cargo on one side at least, and another space on the other. */
function boundaryRole(face: Seen, hull: Box, tankTop: number, runsThrough: (face: Seen) => boolean): Named | undefined {
  const { at: [, y, z], normal, front, back } = face;
  const height = z / hull.max[2];
  if (front.kind === 'outside' || back.kind === 'outside') {
    const [, outwards, up] = scale(normal, front.kind === 'outside' ? 1 : -1);
    if (up > Math.SQRT1_2) return titled('deck');
    if (height > 0.3 || Math.abs(outwards) > SQUARE) return titled('side');
    return titled(-up > SQUARE || Math.abs(y) < 0.7 * hull.max[1] ? 'bottom' : 'bilge');
  }
  if (front.kind === 'cargo' && back.kind === 'cargo') {
    const abreast = Math.abs(front.centre[0] - back.centre[0]) < 0.25 * (front.box.max[0] - front.box.min[0]);
    return titled(abreast ? 'longitudinal-bulkhead' : 'transverse-bulkhead');
  }
  if (front.kind !== 'cargo' && back.kind !== 'cargo') return undefined;
  const [, across, up] = scale(normal, front.kind === 'cargo' ? 1 : -1);
  const stool = `${height < 0.5 ? 'lower' : 'upper'} stool`;
  if (!runsThrough(face)) return { role: 'stool', name: `Transverse bulkhead, ${stool}` };
  if (up > SQUARE && z < tankTop + 0.3) return titled('inner-bottom');
  if (Math.abs(up) > SQUARE || across * y > 0) return { role: 'longitudinal-stool', name: `Centreline ${stool}` };
  return titled(Math.abs(across) > SQUARE ? 'inner-side' : up > 0 ? 'hopper' : 'upper-slope');
}

/** Finds the member that has a face's place in the section elsewhere along the ship. */
function continuations({ topology }: Flooded, faces: readonly Seen[], named: readonly (Named | undefined)[]): (face: Seen) => Named | undefined {
  const strips = [...new Map(faces.map(({ face, panel }) => {
    const box = boxAround(loopPoints(topology, topology.faces[face].loops[0]), 2 * TOLERANCE);
    return [[box.min, box.max].flatMap(([, y, z]) => [y.toFixed(2), z.toFixed(2)]).join(), { box, plane: topology.planes[panel], member: named[face] }];
  })).values()];
  return ({ at, normal }) => strips.find(({ box: { min, max }, plane }) =>
    [1, 2].every((k) => at[k] >= min[k] && at[k] <= max[k]) && Math.abs(dot(plane.normal, normal)) > SQUARE && Math.abs(heightAbove(plane, at)) < 0.01)?.member;
}

/** Tells a centre tank's members from a wing tank's, where the ship has both. */
function placeOf(tank: Compartment, all: readonly Compartment[]): string {
  const isCentre = ({ kind, box, centre }: Compartment): boolean => kind === 'cargo' && Math.abs(centre[1]) < 0.1 * (box.max[1] - box.min[1]);
  return isCentre(tank) ? ', centre' : all.some(isCentre) ? ', wing' : '';
}

/** Sorts the transverse plating inside the cargo tanks by how far it goes on upwards and across. */
function tankWebs({ structure: { panels }, topology, list }: Flooded, seen: readonly Seen[], stated: (panel: number, at: Vec3) => Role | undefined): (face: Seen) => Named {
  const frames = new Map<string, { area: number; panels: Set<number> }>();
  const keyOf = ({ at, front }: Seen): string => `${front.name} ${Math.round(100 * at[0] + 0.13)}`;
  for (const face of seen.filter(({ front, back, normal }) => front === back && front.kind === 'cargo' && Math.abs(normal[0]) > SQUARE)) {
    const frame = frames.get(keyOf(face)) ?? { area: 0, panels: new Set() };
    frames.set(keyOf(face), { area: frame.area + topology.faces[face.face].area, panels: frame.panels.add(face.panel) });
  }
  const figures = panels.map(({ outline, holes }) => [outline, ...holes.filter((hole) => areaOf(hole) > MANHOLE)]);

  const roleOf = (face: Seen): Role => {
    const { at, panel, front: { box: { min, max }, volume } } = face;
    const { area, panels: own } = frames.get(keyOf(face)) ?? { area: 0, panels: [panel] };
    const given = stated(panel, at);
    if (given) return given;
    if (area > (0.7 * volume) / (max[0] - min[0])) return 'wash-bulkhead';
    const plating = [...own].map((p) => figures[p]);
    const [height, breadth] = [max[2] - min[2], max[1] - min[1]];
    const [low, high] = chordThrough(plating, at, [0, 0, 1], [1, 0, 0]).map((reach) => Math.min(max[2], Math.max(min[2], at[2] + reach)));
    if (high - low > 0.6 * height) return 'vertical-web';
    if (high > max[2] - 0.15 * height) return 'deck-transverse';
    const [from, to] = chordThrough(plating, [at[0], at[1], (low + high) / 2], [0, 1, 0], [1, 0, 0]);
    if (low > min[2] + 0.1 * height && Math.min(max[1], at[1] + to) - Math.max(min[1], at[1] + from) > 0.9 * breadth) return 'cross-tie';
    const box = boxAround(figures[panel][0]);
    if (box.max[2] - box.min[2] > 0.6 * height && low < max[2] - 0.5 * height) return 'vertical-web';
    return box.max[2] > max[2] - 0.15 * height ? 'deck-transverse' : 'bracket';
  };
  return (face) => {
    const { role, name } = titled(roleOf(face));
    return { role, name: role === 'wash-bulkhead' ? name : name + placeOf(face.front, list) };
  };
}
