import { analyse, type Analysis } from '../src/analysis/analyse.ts';
import { checkDetail } from '../src/analysis/details/check.ts';
import { solveDetail } from '../src/analysis/details/solve-detail.ts';
import type { DetailLocation, SolvedDetail } from '../src/analysis/details/types.ts';
import { readShip } from '../src/analysis/read-ship.ts';
import { pickLocations } from '../src/analysis/screening/pick.ts';
import { shellStresses, vonMises } from '../src/fem/stresses.ts';
import { packageFile } from '../src/files/package-file.ts';
import { figure } from '../src/report/numbers.ts';
import { table } from '../src/report/text-table.ts';
import { THREADS } from './cold-run.ts';

const VLCC = packageFile('meshes/vlcc.yaml');

/** The greatest difference of a shell's von Mises stress from its parent's, over that stress or 10 N/mm², whichever is more. */
function missOfCoarse({ model, displacements }: Analysis, detail: SolvedDetail): number {
  const coarse = shellStresses(model.fe, displacements, { shells: detail.plating.parent });
  const equivalent = (stresses: Float64Array, shell: number): number => vonMises(stresses[3 * shell], stresses[3 * shell + 1], stresses[3 * shell + 2]);
  return Math.max(...shellStresses(detail.fe, detail.displacements).map((own, c) => detail.plating.parent.reduce((most, _, shell) =>
    Math.max(most, Math.abs(equivalent(own, shell) - equivalent(coarse[c], shell)) / Math.max(10, equivalent(coarse[c], shell))), 0)));
}

/** How far a location's sub-model can be trusted, as three shares. */
export async function trustIn(analysis: Analysis, location: DetailLocation): Promise<{ nodes: number; coarse: number; boundary: number; longer: number }> {
  const { model, cases, displacements } = analysis;
  const solved = (options = {}): Promise<SolvedDetail> => solveDetail(model, location, cases, displacements, { threads: THREADS, ...options });
  const peakOf = (detail: SolvedDetail): number => checkDetail({ ...analysis, yields: [] }, detail).worst.ratio;
  const detail = await solved();
  return {
    nodes: detail.fe.nodes.ids.length,
    coarse: missOfCoarse(analysis, await solved({ coarse: true })),
    boundary: Math.max(...detail.boundaryMismatch),
    longer: Math.abs(peakOf(await solved({ extraFrames: 1 })) / peakOf(detail) - 1),
  };
}

/** Each of the VLCC's sub-models, and the corrugation feet that only the product tanker has, in all load cases. */
export async function detailsTrust(): Promise<string> {
  const rows: string[][] = [];
  for (const [path, only] of [[VLCC], [packageFile('meshes/product-tanker.yaml'), 'corrugation-foot']]) {
    const analysis = await analyse(readShip(path), { threads: THREADS });
    for (const location of pickLocations(analysis).filter(({ kind }) => kind === (only ?? kind))) {
      const { nodes, coarse, boundary, longer } = await trustIn(analysis, location);
      rows.push([location.name, figure(nodes), figure(100 * coarse, 3), figure(100 * boundary, 1), figure(100 * longer, 1)]);
    }
  }
  return table(['Sub-model', 'Nodes', 'At the coarse size, %', 'Forces on the cut, %', 'A frame longer, %'], rows);
}
