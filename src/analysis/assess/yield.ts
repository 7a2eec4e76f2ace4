import { vonMises } from '../../fem/stresses.ts';
import { centroidOf, shellNodes } from '../../mesh/quality.ts';
import { designYieldStress, platingClass, yieldLimit } from '../../rules/csr-ot/yield.ts';
import type { Vec3 } from '../../structure/vector.ts';
import type { ShipCase } from '../loads/loads.ts';
import type { FacePlateLine, StiffenerLine } from '../model/lines.ts';
import type { ShipModel } from '../model/model.ts';
import { missingStoolShare } from './missing-stool.ts';
import { plateYieldRemedy, stiffenerYieldRemedy, type Remedy } from './remedy.ts';
import { middleOf, type AssessedStresses } from './stresses.ts';

/** An element's yield check in the load case that is worst for it. */
export interface YieldResult {
  kind: 'plate' | 'stiffener' | 'face plate';
  /** Into the model's shells, stiffeners or face plates. */
  index: number;
  /** Its number in decks. */
  element: number;
  member: number;
  at: Vec3;
  /** Index of the load case. */
  loadCase: number;
  /** N/mm². A line has its axial stress for σx. */
  stress: readonly [sx: number, sy: number, txy: number];
  vonMises: number;
  /** The yield stress that counts in that case. */
  yieldStress: number;
  /** The permissible share of it. */
  limit: number;
  /** The utilisation over its limit: above 1 the element fails. */
  ratio: number;
  /** The same in each load case. */
  ratios: number[];
  /** For a failure. */
  remedy?: Remedy;
}

/** An element as the check sees it. */
interface Candidate extends Pick<YieldResult, 'kind' | 'index' | 'element' | 'member' | 'at'> {
  steel: number;
  atConcentration: boolean;
  /** Its stresses stand at `offset` in each case's array: three of a shell, one of a line. */
  stresses: readonly Float64Array[];
  offset: number;
  /** Of Table 9.2.1, by case. */
  limits: readonly number[];
  remedyFor: (ratio: number) => Remedy;
}

/** CSR-OT 9/2.2.5 and B/2.7.2. `concentrated` flags the model's `concentrationNodes`. */
export function assessYield(model: ShipModel, cases: readonly ShipCase[], stresses: AssessedStresses, concentrated: Uint8Array): YieldResult[] {
  const { structure, topology, mesh, measures, plating, compartments: { list, beside }, fe } = model;
  const shareAt = missingStoolShare(model);
  const blank = cases.map(() => NaN);
  const check = (candidate: Candidate): YieldResult => worstCase(candidate, cases, shareAt(candidate.member, candidate.at), blank);

  const faceLimits = new Map<number, number[]>();
  const limitsOf = (face: number): number[] => {
    const { member, panel } = topology.faces[face];
    const [front, back] = [beside[2 * face], beside[2 * face + 1]];
    const betweenCargo = list[front].kind === 'cargo' && list[back].kind === 'cargo';
    const limits = cases.map(({ full, harbour }) =>
      yieldLimit(platingClass(structure.members[member].role, structure.panels[panel].tight, betweenCargo && full.has(front) === full.has(back)), harbour));
    faceLimits.set(face, limits);
    return limits;
  };
  const plates = Array.from(stresses.shells, (shell, i) => {
    const face = mesh.shellFace[shell];
    return check({
      kind: 'plate', index: shell, element: fe.shells.ids[shell], member: topology.faces[face].member, at: centroidOf(measures, shell), steel: plating.yieldStress[shell],
      atConcentration: plating.stretch[shell] >= 0 || shellNodes(mesh, shell).some((node) => concentrated[node]), stresses: stresses.membrane, offset: 3 * i,
      limits: faceLimits.get(face) ?? limitsOf(face),
      remedyFor: (ratio) => plateYieldRemedy(plating.gross[shell], plating.corrosion[shell], ratio),
    });
  });

  // The table names face plates but no stiffeners; its first note has every part of the model checked.
  const internal = cases.map(({ harbour }) => yieldLimit('internal', harbour));
  const checkLine = (line: StiffenerLine | FacePlateLine, { kind, index, element, steel, stresses: axial, offset, remedyFor }: Omit<Candidate, 'member' | 'at' | 'atConcentration' | 'limits'>): YieldResult => check({
    kind, index, element, member: line.part.member, at: middleOf(model, line), steel,
    atConcentration: concentrated[line.from] + concentrated[line.to] > 0, stresses: axial, offset, limits: internal, remedyFor,
  });
  const stiffeners = Array.from(stresses.stiffeners, (index, offset) => {
    const line = model.stiffeners[index];
    const remedyFor = (ratio: number): Remedy => stiffenerYieldRemedy(line.part.profile, line.corrosion, ratio);
    return checkLine(line, { kind: 'stiffener', index, element: fe.beams.ids[index], steel: line.part.profile.yieldStress, stresses: stresses.stiffenerAxial, offset, remedyFor });
  });
  const facePlates = Array.from(stresses.facePlates, (index, offset) => {
    const line = model.facePlates[index];
    const remedyFor = (ratio: number): Remedy => plateYieldRemedy(line.part.thickness, line.corrosion, ratio);
    return checkLine(line, { kind: 'face plate', index, element: fe.rods.ids[index], steel: line.part.yieldStress, stresses: stresses.facePlateAxial, offset, remedyFor });
  });
  return [...plates, ...stiffeners, ...facePlates];
}

/** `share` is what is left of the limits, and `blank` has a number for each case. */
function worstCase(candidate: Candidate, cases: readonly ShipCase[], share: number, blank: readonly number[]): YieldResult {
  const { kind, index, element, member, at, steel, atConcentration, stresses, offset, limits, remedyFor } = candidate;
  const ratios = blank.slice();
  let loadCase = 0, ratio = -1, equivalent = 0, yieldStress = 0, limit = 0;
  for (let c = 0; c < cases.length; c++) {
    const own = stresses[c];
    const σ = kind === 'plate' ? vonMises(own[offset], own[offset + 1], own[offset + 2]) : Math.abs(own[offset]);
    if (!Number.isFinite(σ)) throw new RangeError(`A stress is ${σ}.`);
    const σyd = designYieldStress(steel, atConcentration, cases[c].harbour);
    const permitted = share * limits[c];
    ratios[c] = σ / σyd / permitted;
    if (ratios[c] <= ratio) continue;
    loadCase = c;
    ratio = ratios[c];
    equivalent = σ;
    yieldStress = σyd;
    limit = permitted;
  }
  const worst = stresses[loadCase];
  const stress = kind === 'plate' ? [worst[offset], worst[offset + 1], worst[offset + 2]] as const : [worst[offset], 0, 0] as const;
  return { kind, index, element, member, at, loadCase, stress, vonMises: equivalent, yieldStress, limit, ratio, ratios, remedy: ratio > 1 ? remedyFor(ratio) : undefined };
}
