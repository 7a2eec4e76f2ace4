import type { Model } from '../model.ts';

/** What runs along the side of a shell. */
export const SIDE = { plain: 0, panel: 1, junction: 2 } as const;

/** Plates that meet at more than this angle have a knuckle between them. */
const FLUSH = Math.cos((25 * Math.PI) / 180);

/** Four for each shell. A triangle's last side is its fourth, and its third has no length. */
export function sideKinds(model: Model): Uint8Array {
  const { nodes, normals, member, bucklingRow, xyz, count } = model;
  // The corners at each node as linked lists: `first` by node, `next` by corner.
  const first = new Int32Array(xyz.length / 3).fill(-1);
  const next = new Int32Array(4 * count);
  for (let corner = 0; corner < next.length; corner++) {
    if (nodes[corner] < 0 || !model.isShell(corner >> 2)) continue;
    next[corner] = first[nodes[corner]];
    first[nodes[corner]] = corner;
  }

  const kinds = new Uint8Array(4 * count);
  for (let shell = 0; shell < count; shell++) {
    const corners = model.isShell(shell) ? model.cornerCount(shell) : 0;
    for (let k = 0; k < corners; k++) {
      const to = nodes[4 * shell + ((k + 1) % corners)];
      let [neighbours, other] = [0, 0];
      for (let corner = first[nodes[4 * shell + k]]; corner >= 0; corner = next[corner]) {
        const at = corner & ~3;
        if (at === 4 * shell || (nodes[at] !== to && nodes[at + 1] !== to && nodes[at + 2] !== to && nodes[at + 3] !== to)) continue;
        neighbours++;
        other = at >> 2;
      }
      const cosine = normals[3 * shell] * normals[3 * other] + normals[3 * shell + 1] * normals[3 * other + 1] + normals[3 * shell + 2] * normals[3 * other + 2];
      const junction = neighbours !== 1 || Math.abs(cosine) < FLUSH;
      const parted = bucklingRow[other] !== bucklingRow[shell] || member[other] !== member[shell];
      kinds[4 * shell + (k === corners - 1 ? 3 : k)] = junction ? SIDE.junction : parted ? SIDE.panel : SIDE.plain;
    }
  }
  return kinds;
}
