import type { BlockPattern } from './block-matrix.ts';
import { dissect } from './dissection.ts';
import { nodeGraph } from './graph.ts';
import { regroup } from './regroup.ts';
import { findPanels, type Panels } from './symbolic.ts';

/** All that the ordering needs. It can begin before the matrix has its values. */
export interface Shape {
  pattern: BlockPattern;
  xyz: Float64Array;
}

/** The order of elimination, and the factor's panels in that order. */
export async function orderPanels({ pattern, xyz }: Shape): Promise<Panels> {
  const graph = nodeGraph(pattern);
  return findPanels(graph, await regroup(graph, await dissect(graph, xyz)));
}
