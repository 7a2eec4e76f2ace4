import { legs } from '../../structure/planar.ts';
import { SMOOTH_TURN, type FacePlate, type Member, type Panel, type Profile, type Role, type Stiffener, type Structure } from '../../structure/structure.ts';
import { add, between, boxAround, distance, dot, length, pathLength, scale, subtract, tidyPoint, TOLERANCE, turnAt, unit, type Vec3 } from '../../structure/vector.ts';
import { closeGaps } from './close-gaps.ts';
import { cutHoles } from './cut-holes.ts';
import { noteDiscrepancies, weighPatch } from './masses.ts';
import type { OcxModel } from './model.ts';
import type { Bar, Parts, Plating } from './parts.ts';
import { areaOfPatch, patchesOf, type Patch } from './patches.ts';
import { CHORD, least } from './paths.ts';
import { placeBars, type Placed } from './place-bars.ts';
import { isUsuallyTight, roleByLie, statedRole, statedTightness, webOf } from './roles.ts';
import { grossArea } from './scantlings.ts';
import type { Source } from './source.ts';
import { tracesOf, webAt } from './traces.ts';

type Assembled = Pick<OcxModel, 'structure' | 'sources'>;

/** From the parts as the file has them to a Structure. Their modelled masses are filled in on the way. */
export function assemble({ platings, bars, masses }: Parts, source: Source): Assembled {
  const traces = tracesOf(source.settings.exact ? [] : bars);
  const barsOn = groupBy(bars, ({ owner }) => owner);
  const cut = platings.flatMap((plating) => cutHoles(plating, patchesOf(plating, (barsOn.get(plating) ?? []).flatMap(({ trace }) => trace), source), traces, source));
  const patches = source.settings.exact ? cut : closeGaps(cut, traces, source);
  const placed = placeBars(bars, patches, traces, source);

  const members: Member[] = [];
  const sources: OcxModel['sources'] = new Map();
  const panels = new Map<Patch, Panel>();
  const tidy = (points: Vec3[]): Vec3[] => (source.settings.exact ? points : points.map(tidyPoint));
  for (const [plating, own] of groupBy(patches, ({ owner }) => owner)) {
    const { roles, tight } = classify(plating, own, source);
    for (const [role, some] of roles) {
      const name = roles.size > 1 ? `${plating.part.name} (${role})` : plating.part.name;
      const web = webOf(role, some);
      const member = members.push({ name, role, ...(web && { web }) }) - 1;
      for (const patch of some) {
        const strakes = patch.strakes.map(({ plate: { thickness, yieldStress, mass: { part } }, region }) => {
          const strake = { member, place: part.place, thickness, yieldStress, ...(region && { region: tidy(region) }) };
          sources.set(strake, part);
          return strake;
        });
        const panel: Panel = { outline: tidy(patch.outline), holes: patch.holes.map(tidy), openings: [], tight, strakes, stiffeners: [], facePlates: [] };
        panels.set(patch, panel);
        sources.set(panel, plating.part);
        weighPatch(patch);
      }
    }
  }

  const profiles = new Map<string, Profile>();
  for (const bar of bars) {
    const { mass, section, yieldStress, density } = bar;
    const fresh = { name: section.name, ...section.shape, yieldStress };
    const profile = profiles.get(JSON.stringify(fresh)) ?? fresh;
    profiles.set(JSON.stringify(fresh), profile);
    for (const run of placed.get(bar) ?? []) {
      const panel = panels.get(run.patch) as Panel;
      const common = { member: panel.strakes[0].member, place: mass.part.place };
      const path = tidy(run.path);
      if (run.facePlate) {
        const facePlate: FacePlate = { ...common, path, radii: radiiOf(path), width: profile.depth, thickness: profile.webThickness, yieldStress, sniped: run.sniped };
        panel.facePlates.push(facePlate);
        sources.set(facePlate, mass.part);
      } else {
        legs(path).forEach(([from, to], i) => {
          if (distance(from, to) <= TOLERANCE) return;
          const sniped = [i === 0 && run.sniped[0], i === path.length - 2 && run.sniped[1]] as const;
          const stiffener: Stiffener = { ...common, from, to, profile, stands: standsOf(bar, run, from, to, source), sniped };
          panel.stiffeners.push(stiffener);
          sources.set(stiffener, mass.part);
        });
      }
      const perMetre = (grossArea(profile) * density) / 1e6;
      mass.modelled += perMetre * (pathLength(path) - run.added);
      mass.added += perMetre * run.added;
    }
  }

  noteDiscrepancies(masses, source.notes);

  const { min, max } = boxAround([...panels.values()].flatMap(({ outline }) => outline));
  const structure: Structure = { members, panels: [...panels.values()], spaces: [], ends: [min[0], max[0]] };
  return { structure, sources };
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  }
  return groups;
}

function classify(plating: Plating, patches: readonly Patch[], { notes, settings }: Source): { roles: Map<Role, Patch[]>; tight: boolean } {
  const largest = least(patches, (patch) => -areaOfPatch(patch)) as Patch;
  const [role, tightness] = [statedRole(plating, largest), statedTightness(plating)];
  const tight = tightness ?? (role !== undefined && isUsuallyTight(role));
  const guess = roleByLie(largest, tight);
  const { part } = plating;
  if (!settings.exact) {
    const written = part.functionType ? `Its function "${part.functionType}" does not say which member it is` : 'It has no function';
    if (!role) notes.add('assumed', part, `${written}, and it is taken as ${guess}.`, { aboutRole: true });
    if (tightness === undefined) notes.add('assumed', part, `Its tightness is not given, and it is taken as ${tight ? '' : 'not '}tight.`);
    if (/corrugated/i.test(part.functionType ?? '')) notes.add('simplified', part, 'Its corrugations are modelled as plain plating, and are not checked as corrugations.');
  }
  return { roles: groupBy(patches, (patch) => (role ? statedRole(plating, patch) ?? role : guess)), tight };
}

/** The file gives a web's direction at a few places only, so on curved plating it tells no more than the side. */
function standsOf(bar: Bar, { patch }: Placed, from: Vec3, to: Vec3, { notes, settings }: Source): Vec3 {
  const { normal } = patch.plane;
  const given = webAt(bar, between(from, to, 0.5));
  if (given && settings.exact) return given;
  const axis = unit(subtract(to, from));
  const square = given && add(given, scale(axis, -dot(given, axis)));
  if (square && length(square) > 0.1) return patch.chart && bar.trace[0].length > 2 ? scale(normal, dot(square, normal) < 0 ? -1 : 1) : unit(square);
  notes.add('assumed', bar.mass.part, 'The file does not say which side of its plating it stands on.');
  return normal;
}

/** Of each leg of a faceted path. A leg that would lie far inside its arc is no chord, but a straight between curves. */
function radiiOf(path: readonly Vec3[]): number[] {
  const spans = legs(path).map(([a, b]) => distance(a, b));
  const curvatures = path.map((point, i) => {
    if (i === 0 || i === path.length - 1) return undefined;
    const turn = turnAt(path[i - 1], point, path[i + 1]);
    const [short, long] = [Math.min(spans[i - 1], spans[i]), Math.max(spans[i - 1], spans[i])];
    return turn >= SMOOTH_TURN || long > 3 * short ? undefined : (2 * turn) / (short + long);
  });
  return spans.map((span, leg) => {
    const known = [curvatures[leg], curvatures[leg + 1]].filter((own) => own !== undefined);
    const curvature = Math.max(0, ...known);
    return curvature < 1e-3 || (curvature * span ** 2) / 8 > 20 * CHORD ? Infinity : 1 / curvature;
  });
}
