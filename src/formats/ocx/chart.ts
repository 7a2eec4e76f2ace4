import { planeThrough } from '../../structure/plane.ts';
import type { Vec3 } from '../../structure/vector.ts';

/** Lays curved plating out on the plane z = 0, where it is cut into facets. */
export interface Chart {
  /** Loops that have the same inside, by the rule of odd and even. */
  draw: (loop: readonly Vec3[]) => Vec3[][];
  tiles: Tile[];
}

export interface Tile {
  corners: Vec3[];
  /** From the chart on to the facet's plane. */
  lift: (point: Vec3) => Vec3;
}

export const PAPER = planeThrough([0, 0, 0], [0, 0, 1]);
