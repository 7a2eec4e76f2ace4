import { beamAxialForces, rodAxialStresses, shellAxes, shellStresses, turnStress, vonMises } from '../../fem/stresses.ts';
import { centroidOf, shellNodes } from '../../mesh/quality.ts';
import { meanStress, permissibleFineStress } from '../../rules/csr-ot/fine-mesh.ts';
import { sides } from '../../structure/planar.ts';
import { dot } from '../../structure/vector.ts';
import type { Assessment } from '../assess/assess.ts';
import { missingStoolShare } from '../assess/missing-stool.ts';
import type { ShipModel } from '../model/model.ts';
import { averagingPatches } from './averaging.ts';
import type { CheckedDetail, DetailCheck, SolvedDetail } from './types.ts';
import { weldNodes } from './welds.ts';

/** What the check needs of the cargo tank analysis. */
export interface CoarseResults extends Pick<Assessment, 'stresses' | 'yields'> {
  model: ShipModel;
  cases: readonly { harbour: boolean }[];
}

/** CSR-OT Table 9.2.3 and B/3.5. */
export function checkDetail(coarse: CoarseResults, detail: SolvedDetail): CheckedDetail {
  const { model, cases } = coarse;
  const { mesh, measures, plating, zone, fe, location } = detail;
  const stresses = equivalentStresses(model, detail);
  const [welds, patchesOf, linesAlong] = [weldNodes(detail), averagingPatches(detail), zoneLines(detail)];
  const shareAt = missingStoolShare(model);
  const zoneShare = location.kind === 'corrugation-foot' ? shareAt(model.structure.panels[location.panel].strakes[0].member, location.at) : 1;

  const worstCase = (criterion: DetailCheck['criterion'], shell: number, stressIn: (c: number) => number, permissibleIn: (c: number) => number): DetailCheck => {
    const ratios = cases.map((_, c) => stressIn(c) / permissibleIn(c));
    if (!ratios.every(Number.isFinite)) throw new RangeError('A stress is not finite.');
    const loadCase = ratios.indexOf(Math.max(...ratios));
    const place = { shell, member: fe.shells.group[shell], at: centroidOf(measures, shell) };
    return { criterion, ...place, loadCase, vonMises: stressIn(loadCase), permissible: permissibleIn(loadCase), ratio: ratios[loadCase], ratios };
  };

  const checks = [...zone.keys()].filter((shell) => zone[shell]).map((shell) => {
    const nodes = shellNodes(mesh, shell);
    const atWeld = nodes.some((node) => welds[node]);
    const share = Math.min(zoneShare, shareAt(fe.shells.group[shell], centroidOf(measures, shell)));
    const check = (yieldStress: number, stressIn: (c: number) => number): DetailCheck =>
      worstCase(atWeld ? 'at weld' : 'clear of welds', shell, stressIn, (c) => share * permissibleFineStress(yieldStress, atWeld, cases[c].harbour));
    const patches = patchesOf(shell);
    return worstOf([
      check(plating.yieldStress[shell], (c) => Math.max(...patches.map((patch) => meanStress(patch, stresses[c], measures.area)))),
      ...sides(nodes).flatMap(([a, b]) => linesAlong(a, b)).map(({ yieldStress, stressIn }) => check(yieldStress, stressIn)),
    ]);
  });
  if (checks.length === 0) throw new Error('It has no fine mesh zone.');

  const inZone = new Set(checks.map(({ shell }) => plating.parent[shell]));
  for (const { index, ratios, loadCase } of coarse.yields.filter(({ kind, ratio, index }) => ratio > 1 && kind === 'plate' && inZone.has(index))) {
    const parts = [...plating.parent.keys()].filter((shell) => plating.parent[shell] === index);
    const peak = parts.reduce((most, shell) => (stresses[loadCase][shell] > stresses[loadCase][most] ? shell : most));
    // The coarse element's stress over its ratio is what Table 9.2.1 permits it in each case.
    const at = 3 * coarse.stresses.slot[index];
    const permissible = coarse.stresses.membrane.map((own, c) => vonMises(own[at], own[at + 1], own[at + 2]) / ratios[c] || Infinity);
    checks.push(worstCase('mean', peak, (c) => meanStress(parts, stresses[c], measures.area), (c) => permissible[c]));
  }
  return { ...detail, vonMises: stresses, checks, worst: worstOf(checks) };
}

const worstOf = (checks: readonly DetailCheck[]): DetailCheck => checks.reduce((worst, check) => (check.ratio > worst.ratio ? check : worst));

/** Beside an opening that is not cut out, the shear is that of the real shear area, as in the cargo tank model. */
function equivalentStresses({ stretches }: ShipModel, { fe, plating, displacements }: SolvedDetail): Float32Array[] {
  const membrane = shellStresses(fe, displacements);
  const axes = new Float64Array(9);
  plating.stretch.forEach((stretch, shell) => {
    if (stretch < 0) return;
    const { along, shearFactor } = stretches[stretch];
    shellAxes(fe, shell, axes);
    for (const own of membrane) {
      turnStress(own, 3 * shell, dot(along, [axes[0], axes[1], axes[2]]), dot(along, [axes[3], axes[4], axes[5]]));
      own[3 * shell + 2] *= shearFactor;
    }
  });
  return membrane.map((own) => new Float32Array(own.length / 3).map((_, shell) => vonMises(own[3 * shell], own[3 * shell + 1], own[3 * shell + 2])));
}

interface ZoneLine {
  yieldStress: number;
  stressIn: (loadCase: number) => number;
}

/** The beams and rods between two nodes. Beside an opening the zone may have some. */
function zoneLines({ fe, displacements, stiffeners, facePlates }: SolvedDetail): (a: number, b: number) => ZoneLine[] {
  const [forces, stresses] = [beamAxialForces(fe, displacements), rodAxialStresses(fe, displacements)];
  const keyOf = (a: number, b: number): number => Math.min(a, b) * fe.nodes.ids.length + Math.max(a, b);
  const lines = new Map<number, ZoneLine[]>();
  const list = (key: number, line: ZoneLine): void => void lines.set(key, [...(lines.get(key) ?? []), line]);
  stiffeners.forEach(({ from, to, part, section }, i) => list(keyOf(from, to), { yieldStress: part.profile.yieldStress, stressIn: (c) => Math.abs(forces[c][i]) / section.area }));
  facePlates.forEach(({ from, to, part }, i) => list(keyOf(from, to), { yieldStress: part.yieldStress, stressIn: (c) => Math.abs(stresses[c][i]) }));
  return (a, b) => lines.get(keyOf(a, b)) ?? [];
}
