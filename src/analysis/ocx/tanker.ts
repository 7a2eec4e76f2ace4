import type { YamlFile } from '../../files/yaml-file.ts';
import type { OcxModel } from '../../formats/ocx/model.ts';
import type { OcxFile } from '../../ship/schema.ts';
import type { Ship } from '../../ship/ship.ts';
import { joinHalves, mirrored, movedForward } from '../../ship/tanker/builder.ts';
import { legs } from '../../structure/planar.ts';
import { flatten } from '../../structure/plane.ts';
import { strakeFinder } from '../../structure/strakes.ts';
import type { Panel, Role, Structure } from '../../structure/structure.ts';
import { loopPoints } from '../../structure/topology.ts';
import { add, boxAround, tidy, TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import { median } from './chords.ts';
import { markCorrugations } from './corrugations.ts';
import { metres, type Findings } from './findings.ts';
import { assembled, chooseHolds, frameNumbering, type Holds } from './holds.ts';
import { hasSoundTanks, withCoveredHatches } from './leaks.ts';
import { sorted, withMembers, type Sorted } from './members.ts';
import { rolesOf } from './roles.ts';
import { withOpenSlots } from './slots.ts';
import { flooded, nameSpaces, type DescribedTank, type Flooded } from './spaces.ts';
import { Stations } from './stations.ts';
import { ringDepthAt, webOf, withOpenings, withSnapping } from './webs.ts';

export type Tanker = Pick<Ship, 'structure' | 'layout' | 'bilgeRadius' | 'stiffenerSpacing'>;

/** The supports and the hull girder's checks are those of a ship that has all of these. */
const NEEDED: readonly Role[] = ['bottom', 'bilge', 'side', 'deck', 'inner-bottom', 'hopper', 'inner-side', 'longitudinal-bulkhead', 'floor'];

/** The function types that name a part of a web frame in a cargo tank. */
const STATED: Record<string, Role> = {
  'WEB_FRAME: Vertical': 'vertical-web', 'WEB_FRAME: Deck transverse frame': 'deck-transverse', 'DECK: Cross ties': 'cross-tie', 'TRANSVERSAL_BULKHEAD: Wash': 'wash-bulkhead',
};

/** Makes the three-tank model of a structure from CAD. If it is no double hull tanker's, the findings say why. */
export function recogniseTanker(ocx: OcxModel, given: Structure, file: YamlFile<OcxFile>, findings: Findings): { tanker: Tanker; tanks: DescribedTank[] } | undefined {
  const { origin } = findings;
  if (origin !== 0) findings.notes.push(`The aft perpendicular is at x = ${metres(origin)} m in the file, and all x here are measured from it. \`layout.aftPerpendicular\` in a ship file moves it.`);
  const whole = bothSides(given.panels.map((panel) => movedForward(panel, -origin)), findings);
  const stations = new Stations({ panels: whole });
  const holds = chooseHolds(stations, file, file.data.particulars.ruleLength ?? ocx.particulars.ruleLength, findings);
  if (!holds || !isOnAxes(stations, findings)) return undefined;

  const { layout, lengths } = holds;
  const ends = [layout.webFrames[0], layout.webFrames[layout.webFrames.length - 1]] as const;
  const model = flooded({ members: given.members, panels: assembled(withCoveredHatches(whole, stations.hull, findings), lengths), spaces: [], ends });
  const moved = (point: Vec3): Vec3 => add(point, [-origin, 0, 0]);
  const described = ocx.compartments.map((own) => ({ ...own, centre: own.centre && moved(own.centre), faces: own.faces.map((face) => face.map(moved)) }));
  const { spaces, tanks } = nameSpaces(model, holds, described, file, findings);
  if (!hasSoundTanks(model, holds, findings)) return undefined;

  const parts = sorted(model, rolesOf(model, holds, stations.continuity(lengths[2].within), statedRoles(ocx, model)));
  const { members } = parts;
  const absent = NEEDED.filter((role) => members.every((member) => member.role !== role));
  if (absent.length > 0) {
    findings.lacks(`No plating of the model is a double hull tanker's ${absent.join(', ').replaceAll('-', ' ')}.`, 'Export the whole section, with the boundaries of all tanks marked as watertight.');
    return undefined;
  }
  members.forEach((member, m) => (member.web = webOf(parts, m)));
  const folds = markCorrugations(parts, holds, findings);
  const owned = withMembers(parts);
  const stiffenerSpacing = spacingOf({ members, panels: owned }, holds);
  const collared = owned.map((panel, p): Panel => ({
    ...withSnapping(withOpenings(parts, panel, p), members, stiffenerSpacing), corrugationPart: folds.get(p),
  }));
  const ties = members.filter(({ role }) => role === 'cross-tie').map(({ name }) => `"${name}"`).join(' and ') || 'no cross ties';
  findings.notes.push(`Each plate's member follows from the spaces on its two sides and from how it lies, which gives ${ties}. The load cases and the checks depend on the members, so look at them in the viewer.`);
  const { slots } = file.data.webFrames;
  if (!slots) findings.notes.push("The longitudinals' slots in the double hull's webs are taken to be open. If they have collars, write `slots: collared` under `webFrames` in a ship file.");
  const panels = slots === 'collared' ? collared : withOpenSlots(collared, members, (p, hole) => ringDepthAt(parts, p, hole));
  const frames = frameNumbering(ocx.planes.x, origin, layout);
  return { tanker: { structure: { members, panels, spaces, ends }, layout: { ...layout, frames }, bilgeRadius: bilgeRadiusOf(parts), stiffenerSpacing }, tanks };
}

function bothSides(panels: Panel[], { notes }: Findings): Panel[] {
  const { min, max } = boxAround(panels.flatMap(({ outline }) => outline));
  const [toPort, toStarboard] = [Math.abs(min[1]) <= TOLERANCE, Math.abs(max[1]) <= TOLERANCE];
  if (toPort === toStarboard) return panels;
  notes.push(`The file holds the ${toPort ? 'port' : 'starboard'} half, which is mirrored. What lies on the centreline is taken once, at the thickness given.`);
  const port = toPort ? panels : panels.map(mirrored);
  return joinHalves(port, port);
}

function isOnAxes({ hull: { min, max } }: Stations, findings: Findings): boolean {
  if (Math.abs(min[2]) < 0.05 && Math.abs(min[1] + max[1]) < 0.05) return true;
  const cause = `The hull spans y = ${metres(min[1])} to ${metres(max[1])} m, and its keel is at z = ${metres(min[2])} m.`;
  findings.lacks(cause, 'Export the whole breadth or one half, with y = 0 on the centreline and z = 0 on the baseline.');
  return false;
}

/** A function type counts if it marks a cross tie or a wash bulkhead, or if the plates of its panel have different ones. */
function statedRoles({ sources }: OcxModel, { structure: { panels }, topology }: Flooded): (panel: number, at: Vec3) => Role | undefined {
  // Moving and mirroring a strake keeps its place.
  const types = new Map([...sources].flatMap(([part, { functionType }]) => ('thickness' in part && functionType && Object.hasOwn(STATED, functionType) ? [[part.place, STATED[functionType]] as const] : [])));
  const finders = panels.map((panel, p) => strakeFinder(panel, topology.planes[p]));
  return (p, at) => {
    const role = types.get(finders[p](flatten(topology.planes[p], at)).place);
    return role === 'cross-tie' || role === 'wash-bulkhead' || panels[p].strakes.some(({ place }) => types.get(place) !== role) ? role : undefined;
  };
}

/** The median distance between the longitudinals of the main plating, m. */
function spacingOf({ members, panels }: Pick<Structure, 'members' | 'panels'>, { lengths: [, , { within: [aft, forward] }] }: Holds): number {
  const x = aft + 0.5113 * (forward - aft);
  const longitudinals = panels.flatMap(({ stiffeners }) => stiffeners).filter(({ from, to }) => from[0] < x !== to[0] < x && from[1] > -TOLERANCE);
  const gaps = (['bottom', 'side', 'deck', 'inner-bottom', 'inner-side', 'longitudinal-bulkhead'] as const).flatMap((role) => {
    const k = role === 'bottom' || role === 'deck' || role === 'inner-bottom' ? 1 : 2;
    return legs(longitudinals.filter(({ member }) => members[member].role === role).map(({ from }) => from[k]).sort((a, b) => a - b)).map(([a, b]) => b - a);
  });
  return tidy(Math.min(1.2, Math.max(0.4, median(gaps.filter((gap) => gap > TOLERANCE)) ?? 0.8)));
}

/** Of the circle that touches the side and the baseline and passes through the middle of the bilge. */
function bilgeRadiusOf({ topology, members, facesOf }: Sorted): number {
  const half = boxAround(topology.vertices).max[1];
  const points = facesOf[members.findIndex(({ role }) => role === 'bilge')].flatMap((face) => topology.faces[face].loops[0].flatMap((use) => loopPoints(topology, [use]).slice(0, 1)));
  const corners = points.map(([, y, z]) => [Math.max(0, half - Math.abs(y)), Math.max(0, z)]);
  return Number(Math.min(...corners.map(([a, b]) => a + b + Math.sqrt(2 * a * b))).toFixed(3));
}
