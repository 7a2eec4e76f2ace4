import type { BlockMatrix } from '../sparse/block-matrix.ts';
import { checkModel } from './check.ts';
import { beamStiffness } from './elements/beam.ts';
import { ElementMatrix } from './elements/element-matrix.ts';
import { rodStiffness } from './elements/rod.ts';
import { shellStiffness } from './elements/shell.ts';
import { springStiffness } from './elements/spring.ts';
import { reusingStiffness } from './identical.ts';
import { independentTerms, resolveLinks, transferLoads, type Term, type Ties } from './links.ts';
import { loadVectors } from './loads.ts';
import { restrain, StiffnessSurvey, unloadLoose } from './loose.ts';
import type { FeLoadCase, FeModel } from './model.ts';
import { toNodeAxes } from './node-axes.ts';
import { blockOffset, emptyMatrix } from './pattern.ts';
import { extractHeldRows, extractHeldState, type HeldRows, type HeldState } from './supports.ts';

/**
 * The equations as they are solved, in the nodes' own axes.
 * Held and dependent freedoms keep their places, as identity rows without load.
 */
export interface System {
  matrix: BlockMatrix;
  /** One for each load case. */
  loads: Float64Array[];
  /** The number of free unknowns. */
  dof: number;
  /** The number of directions that `autoRestraint` holds. */
  restrained: number;
  ties: Ties;
  heldRows: HeldRows;
  /** One for each load case. */
  heldStates: HeldState[];
}

/**
 * Where a link moves an element as a rigid body, the element's stiffness cancels to rounding noise, which the solver
 * could take for a weak support. Lowering each diagonal term by a few rounding errors makes that noise negative.
 */
const ROUNDING_MARGIN = 2e-15;

/** Adds an element none of whose freedoms is dependent, block by block. */
function addElement(matrix: BlockMatrix, { nodeCount, nodes, size, values }: ElementMatrix): void {
  const target = matrix.values;
  for (let j = 0; j < nodeCount; j++) {
    for (let i = 0; i < nodeCount; i++) {
      if (nodes[i] < nodes[j]) continue;
      const block = blockOffset(matrix, nodes[i], nodes[j]);
      for (let c = 0; c < 6; c++) {
        const from = size * (6 * j + c) + 6 * i;
        const to = block + 6 * c;
        target[to] += values[from];
        target[to + 1] += values[from + 1];
        target[to + 2] += values[from + 2];
        target[to + 3] += values[from + 3];
        target[to + 4] += values[from + 4];
        target[to + 5] += values[from + 5];
      }
    }
  }
}

/** Adds Tᵀ k T, entry by entry. */
function addTiedElement(matrix: BlockMatrix, { size, values }: ElementMatrix, terms: ReadonlyMap<number, Term[]>): void {
  for (const [columnNode, columns] of terms) {
    for (const [rowNode, rows] of terms) {
      if (rowNode < columnNode) continue;
      const block = blockOffset(matrix, rowNode, columnNode);
      for (const column of columns) {
        for (const row of rows) {
          const value = row.weight * column.weight * values[size * row.local + column.local];
          const onDiagonal = rowNode === columnNode && row.freedom === column.freedom;
          matrix.values[block + 6 * column.freedom + row.freedom] += onDiagonal ? value - ROUNDING_MARGIN * Math.abs(value) : value;
        }
      }
    }
  }
}

function addStiffness(matrix: BlockMatrix, model: FeModel, ties: Ties, survey: StiffnessSurvey | undefined): void {
  const k = new ElementMatrix();
  const { shells, beams } = model;
  // Where drilling can be idle, a shell's stiffness depends on the supports of its nodes too.
  const ofShell = model.idleDrilling ? shellStiffness : reusingStiffness(shells, 4, [], shellStiffness);
  const ofBeam = reusingStiffness(beams, 2, [beams.orientation, beams.offsets, beams.releases], beamStiffness);
  const families = [
    { kind: 'shell', count: model.shells.ids.length, stiffness: ofShell, axes: model.nodes.axes },
    { kind: 'beam', count: model.beams.ids.length, stiffness: ofBeam, axes: model.nodes.axes },
    { kind: 'rod', count: model.rods.ids.length, stiffness: rodStiffness, axes: model.nodes.axes },
    { kind: 'spring', count: model.springs.ids.length, stiffness: springStiffness, axes: undefined },
  ] as const;
  for (const { kind, count, stiffness, axes } of families) {
    for (let element = 0; element < count; element++) {
      stiffness(model, element, k);
      let tied = 0;
      for (let i = 0; i < k.nodeCount; i++) {
        tied |= ties.dependent[k.nodes[i]];
        const own = axes?.get(k.nodes[i]);
        if (own) k.toNodeAxes(i, own);
      }
      const terms = tied ? independentTerms(ties, k.nodes, k.size) : undefined;
      if (terms) addTiedElement(matrix, k, terms);
      else addElement(matrix, k);
      survey?.add(kind, element, k, terms);
    }
  }
}

/** Forms the constrained equations of a model, or throws an InputError that says what is wrong with it. */
export function assemble(model: FeModel, cases: readonly FeLoadCase[]): System {
  return beginAssembly(model, cases).finish();
}

/** The same in two steps. The matrix has its pattern at once, and is the system's when that is finished. */
export function beginAssembly(model: FeModel, cases: readonly FeLoadCase[]): { matrix: BlockMatrix; finish: () => System } {
  if (cases.some(({ supports }) => supports)) throw new RangeError('Cases with supports of their own need a matrix of their own.');
  checkModel(model);
  const ties = resolveLinks(model);
  const matrix = emptyMatrix(model, ties);
  return { matrix, finish: () => formSystem(matrix, model, ties, cases) };
}

function formSystem(matrix: BlockMatrix, model: FeModel, ties: Ties, cases: readonly FeLoadCase[]): System {
  const survey = model.autoRestraint ? new StiffnessSurvey(model, ties) : undefined;
  // As in `zeros`, but only now, while the matrix is being ordered.
  matrix.values.fill(0);
  addStiffness(matrix, model, ties, survey);
  const heldRows = extractHeldRows(matrix, model.nodes.held);
  const loose = survey?.looseDirections() ?? [];
  restrain(matrix, loose);
  const eliminated = [...heldRows.freedoms, ...ties.combinations.keys()];
  for (const freedom of eliminated) {
    const node = Math.floor(freedom / 6);
    matrix.values[blockOffset(matrix, node, node) + 7 * (freedom % 6)] = 1;
  }

  const loads = loadVectors(model, cases);
  const heldStates = cases.map((loadCase, c) => {
    toNodeAxes(model.nodes, loads[c]);
    transferLoads(ties, loads[c]);
    unloadLoose(model, loose, loadCase, loads[c]);
    return extractHeldState(model, heldRows, loadCase, loads[c]);
  });
  const dof = 6 * matrix.nodeCount - eliminated.length - loose.length;
  return { matrix, loads, dof, restrained: loose.length, ties, heldRows, heldStates };
}
