import { FINE_MESH_SIZE } from '../../rules/csr-ot/fine-mesh.ts';
import type { Role } from '../../structure/structure.ts';
import { describePoint, distance, TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import type { Screening } from '../screening/screen.ts';
import type { Warning } from '../warnings.ts';
import type { DetailKind, DetailLocation, UnbuiltDetail } from './types.ts';

/** The details that the rule demands of this ship and that are not among those found. They count as not met. CSR-OT 9/2.3.1.1 and 9/3.3.3. */
export function missingDetails({ structure: { members, panels }, layout: { assessed }, stiffeners }: ShipModel, found: readonly DetailLocation[]): UnbuiltDetail[] {
  const memberOf = (panel: number): number => panels[panel].strakes[0].member;
  const ofRole = (role: Role) => (member: number): boolean => members[member].role === role;
  const stiffened = (role: Role): boolean => stiffeners.some(({ part }) => ofRole(role)(part.member));

  const demand = (name: string, kind: DetailKind, isOwn: (member: number) => boolean, foundOnIt: boolean): UnbuiltDetail[] => {
    const panel = panels.findIndex((_, p) => isOwn(memberOf(p)));
    if (panel < 0 || found.some((location) => location.kind === kind && (!foundOnIt || isOwn(memberOf(location.panel))))) return [];
    const [, y, z] = panels[panel].outline[0];
    return [{
      location: { name, kind, reason: 'The rule demands it.', at: [(assessed[0] + assessed[1]) / 2, y, z], panel, meshSize: FINE_MESH_SIZE },
      problem: 'No such connection was found in the middle tank.',
    }];
  };
  return [
    ...demand('Upper hopper knuckle', 'upper-knuckle', ofRole('hopper'), false),
    ...(stiffened('deck') ? demand('Deck longitudinal', 'stiffener-end', ofRole('deck'), true) : []),
    ...(stiffened('inner-bottom') ? demand('Double bottom longitudinals', 'stiffener-end', ofRole('inner-bottom'), true) : []),
    ...members.flatMap(({ name, corrugation }, own) => (corrugation ? demand(`Corrugation foot, ${name.toLowerCase()}`, 'corrugation-foot', (member) => member === own, true) : [])),
    ...demand('Lower hopper knuckle', 'lower-knuckle', ofRole('hopper'), false),
  ];
}

/** How many positions a warning lists. */
const LISTED = 5;

/** The details that fail screening and have no sub-model at any frame or side. CSR-OT B/3.1.2.3 and 3.1.6.2. */
export function unmeshedWarnings({ screened }: Screening, meshed: readonly DetailLocation[]): Warning[] {
  const inSection = ([, y, z]: Vec3): Vec3 => [0, Math.abs(y), z];
  const isCopy = (a: Vec3, b: Vec3): boolean => distance(inSection(a), inSection(b)) < 10 * TOLERANCE;
  const failing = screened.filter(({ ratio }) => ratio > 1).map(({ site }) => site);
  const covered = failing.filter((site) => meshed.some(({ at }) => distance(at, site.at) < 10 * TOLERANCE));
  const left: typeof failing = [];
  for (const site of failing) {
    if (![...covered, ...left].some(({ kind, member, at }) => kind === site.kind && member === site.member && isCopy(at, site.at))) left.push(site);
  }
  if (left.length === 0) return [];
  const places = left.slice(0, LISTED).map(({ kind, at }) => `the ${kind} at ${describePoint(at)}`).join('; ');
  return [{
    clause: 'CSR-OT B/3.1.6',
    text: `${left.length === 1 ? 'One more detail fails screening and has' : `${left.length} more details fail screening and have`} no fine mesh, which --detail-at can give. `
      + `${left.length > LISTED ? 'The worst are' : left.length > 1 ? 'They are' : 'It is'} ${places}.`,
  }];
}
