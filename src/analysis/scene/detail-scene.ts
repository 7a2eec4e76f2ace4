import { round, roundRatio } from '../../report/numbers.ts';
import { beamAxialForces, rodAxialStresses, turnStress } from '../../fem/stresses.ts';
import { dot, type Box, type Vec3 } from '../../structure/vector.ts';
import type { Analysis } from '../analyse.ts';
import { planeOfShell } from '../assess/stresses.ts';
import type { CheckedDetail, SolvedDetail } from '../details/types.ts';
import type { Fatigue } from '../fatigue/knuckle.ts';
import { CASE_TITLES } from '../fatigue/loads.ts';
import { extentBox, eyeOf, normalOf, partOf, zoneBox } from '../figures/detail-views.ts';
import type { ShipModel } from '../model/model.ts';
import { stressesAlong } from '../screening/stresses.ts';
import { gatherCopies, inputsOf, SCREENING_FORMULAS, type Input } from '../screening/working.ts';
import { joined, translations } from './fe-scene.ts';
import { pack, times } from './pack.ts';
import type { SceneDetails, SceneScreened, SceneSubModel } from './scene-details.ts';
import type { SceneCase } from './scene.ts';
import { structureScene } from './ship-scene.ts';

export function detailsScene({ model, screening, details = [], fatigue }: Analysis): SceneDetails {
  const copies = new Map(gatherCopies(screening.screened).map((all) => [all[0], all]));
  const screened = screening.screened.map((result): SceneScreened => {
    const { site: { kind, member, at }, shell, loadCase, utilisation, limit, ratio } = result;
    const all = copies.get(result);
    return {
      kind, member, at, element: shell, loadCase, utilisation: round(utilisation, 3), limit, ratio: roundRatio(ratio, 4),
      inputs: inputsOf(model, result).flatMap(([symbol, value, decimals]): Input[] => (value === undefined ? [] : [[symbol, round(value, decimals), decimals]])),
      copies: all && [all.length, all.filter((each) => each.ratio > 1).length],
    };
  });
  return {
    screened,
    formulas: SCREENING_FORMULAS,
    modelled: gatherCopies(screening.modelled.map((site) => ({ site }))).map(([{ site }, ...others]) => ({ member: site.member, at: site.at, element: site.shells[0], copies: others.length + 1 })),
    subModels: [...details.flatMap((detail) => ('problem' in detail ? [] : [fineScene(model, detail)])), ...(fatigue ? [fatigueScene(model, fatigue)] : [])],
    unbuilt: details.flatMap((detail) => ('problem' in detail ? [{ name: detail.location.name, problem: detail.problem }] : [])),
  };
}

function fineScene(model: ShipModel, detail: CheckedDetail): SceneSubModel {
  const checks = detail.checks.filter(({ criterion }) => criterion !== 'mean');
  const scene = subModelScene(model, detail);
  return {
    ...scene,
    cases: scene.cases.map((loadCase, c) => ({ ...loadCase, yield: pack(checks.map(({ ratios }) => roundRatio(ratios[c], 3)), 1, 0.001) })),
    worst: detail.worst.ratio,
    checked: pack(checks.map(({ shell }) => shell)),
    ratio: pack(checks.map(({ ratio }) => roundRatio(ratio, 4)), 1, 0.0001),
    values: pack(checks.flatMap(({ loadCase, criterion, vonMises, permissible }) => [loadCase, Number(criterion === 'at weld'), vonMises, permissible]), 4, 0.01),
    means: detail.checks.filter(({ criterion }) => criterion === 'mean').map(({ shell, loadCase, vonMises, permissible, ratio }) => ({ shell, loadCase, vonMises, permissible, ratio })),
  };
}

function fatigueScene(model: ShipModel, { subModel, hotSpots, damage, life }: Fatigue): SceneSubModel {
  const scene = subModelScene(model, subModel);
  return {
    ...scene,
    cases: scene.cases.map((loadCase, c) => ({ ...loadCase, title: CASE_TITLES[c] })),
    worst: damage,
    life: Math.min(life, 1e6),
    checked: pack(hotSpots.map(({ shells }) => shells[0])),
    ratio: pack(hotSpots.map((spot) => roundRatio(spot.damage, 4)), 1, 0.0001),
    ranges: pack(hotSpots.flatMap(({ fullLoad, ballast }) => [fullLoad.SR, fullLoad.DM, ballast.SR, ballast.DM]), 4, 0.0001),
    means: [],
  };
}

const planes = ({ min, max }: Box): number[] => [0, 1, 2].flatMap((k) => [round(min[k], 3), round(max[k], 3)]);

function subModelScene(model: ShipModel, detail: SolvedDetail): Omit<SceneSubModel, 'worst' | 'checked' | 'ratio' | 'means'> {
  const { location: { name, reason, at, meshSize }, plating, stiffeners, facePlates } = detail;
  const { nodes, sections, shellCount, elements } = structureScene({ name, ...detail });
  const [firstBeam, firstRod] = [model.mesh.shellFace.length, model.mesh.shellFace.length + model.stiffeners.length];
  const parents = plating.parent.map((parent, shell) => (parent >= 0 ? parent : plating.line[shell] + (partOf(detail, shell) === 'face plate' ? firstRod : firstBeam)));
  return {
    name, reason, at, meshSize, nodes, sections, shellCount, elements,
    zone: planes(zoneBox(detail, (5 * meshSize) / 1000)), extent: planes(extentBox(detail)), eye: eyeOf(detail),
    parent: pack(joined(parents, stiffeners.map(({ parent }) => firstBeam + parent), facePlates.map(({ parent }) => firstRod + parent))),
    turned: pack(plating.parent.map((parent, shell) => Number(parent >= 0 && dot(normalOf(detail, shell), planeOfShell(model, parent).normal) < 0))),
    cases: caseScenes(model, detail),
  };
}

/** With the ship's axes for the stresses, and its correction of the shear beside an opening that is not cut out. */
function caseScenes({ stretches }: ShipModel, { fe, topology, mesh, plating, stiffeners, cases, displacements }: SolvedDetail): SceneCase[] {
  const shells = [...mesh.shellFace.keys()];
  const planeOf = (shell: number): { u: Vec3; v: Vec3 } => topology.planes[topology.faces[mesh.shellFace[shell]].panel];
  const [membrane, bending] = (['middle', 'bending'] as const).map((surface) => stressesAlong(fe, displacements, shells, (shell) => planeOf(shell).u, surface));
  plating.stretch.forEach((stretch, shell) => {
    if (stretch < 0) return;
    const { along, shearFactor } = stretches[stretch];
    const [c, s] = [dot(along, planeOf(shell).u), dot(along, planeOf(shell).v)];
    for (const stresses of membrane) {
      turnStress(stresses, 3 * shell, c, s);
      stresses[3 * shell + 2] *= shearFactor;
      turnStress(stresses, 3 * shell, c, -s);
    }
  });
  const [forces, rods] = [beamAxialForces(fe, displacements), rodAxialStresses(fe, displacements)];
  return cases.map(({ label, pressures }, c) => ({
    id: label,
    pressure: pressures && times(1000, pack(pressures, 1, 1e-4)),
    displacement: pack(translations(displacements[c]), 3, 0.01),
    membrane: pack(membrane[c], 3, 0.1),
    bending: pack(bending[c], 3, 0.1),
    axial: pack(joined(forces[c].map((force, i) => force / stiffeners[i].section.area), rods[c]), 1, 0.1),
  }));
}
