import type { YamlFile } from '../files/yaml-file.ts';
import { areaOf } from '../structure/clip.ts';
import type { Panel } from '../structure/structure.ts';
import { distance } from '../structure/vector.ts';
import type { ShipFile } from './schema.ts';

/** Seven times a VLCC's shells, and several times the panels of any corrugated ship. */
export const LARGEST_MODEL = { shells: 1_000_000, panels: 10_000 } as const;

/** About as many as the mesh will have, and mostly a little fewer. */
export function expectedShells(panels: readonly Panel[], spacing: number): number {
  return panels.reduce((sum, { outline, stiffeners }) => {
    const stiffened = stiffeners.reduce((total, { from, to }) => total + distance(from, to), 0);
    return sum + Math.max(areaOf(outline) / spacing ** 2, stiffened / spacing, 1);
  }, 0);
}

/** Throws an InputError before time and memory go into a model beyond the limits. The panels stand for `copies` of themselves. */
export function checkSize(file: Pick<YamlFile<ShipFile>, 'data' | 'complain' | 'throwProblems'>, panels: readonly Panel[], spacing: number, copies = 1): void {
  const shells = copies * expectedShells(panels, spacing);
  const excess = shells > LARGEST_MODEL.shells
    ? `${Number(shells.toPrecision(2))} shells or more, and the limit is ${LARGEST_MODEL.shells}`
    : copies * panels.length > LARGEST_MODEL.panels && `${copies * panels.length} flat panels or more, and the limit is ${LARGEST_MODEL.panels}`;
  if (!excess) return;
  file.complain(file.data, 'layout', `the three tanks would need ${excess}.`, "Check the tanks' lengths, the spacing of frames and longitudinals, the corrugations' pitch, and repeated `panels`.");
  file.throwProblems();
}
