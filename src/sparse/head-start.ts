import { availableParallelism } from 'node:os';
import { abandon, freeMemory, releaseAbandoned, setStock } from './memory.ts';
import { createPages, wantPages, type Pages } from './pages.ts';
import { Team } from './team.ts';
import { MAX_MEMORY_BYTES } from './wasm.ts';

/** The workspace of a symmetrical ship has about this for each node of the whole, and that of any other twice as much. */
const BYTES_A_NODE = 8000;

/** Its matrix and twenty loads take this share of that, and their solutions and stresses the other. */
const SYSTEM_SHARE = 1 / 3;
const RESULT_SHARE = 1 / 7;

/** Less memory is fetched before a worker has started. */
const LEAST_BYTES = 2 ** 26;

/** The threads and the first memory of one solution. */
export interface Means {
  team: Team;
  pages: Pages;
  /** Zeros for what outlives the matrix. */
  resultStock?: Float64Array;
}

export const noMeans = (): Means => ({ team: new Team(), pages: createPages() });

/** A worker starts, and fetches memory for a solution, while the calling thread is still building the model. */
export class HeadStart {
  private means: Means | undefined;

  /** For a shell model of about this many nodes. The caller must `dismiss` it in the end. */
  static async begin(nodes: number, threads = availableParallelism()): Promise<HeadStart> {
    await releaseAbandoned();
    const start = new HeadStart();
    const bytes = Math.min(BYTES_A_NODE * nodes, freeMemory() / 4, MAX_MEMORY_BYTES / 2);
    if (!(threads > 1 && bytes >= LEAST_BYTES)) return start;
    const team = new Team();
    team.hire(1);
    const [system, pages, results] = [SYSTEM_SHARE, 1, RESULT_SHARE].map((share) => {
      const own = createPages();
      wantPages(own, share * bytes);
      team.fetch(own);
      return own;
    });
    start.means = { team, pages, resultStock: new Float64Array(results.memory.buffer) };
    setStock(new Float64Array(system.memory.buffer));
    return start;
  }

  /** Gives the means away, once, so that nothing here keeps the memory alive. */
  take(): Means | undefined {
    const { means } = this;
    this.means = undefined;
    return means;
  }

  /** Lets go of what no solution has taken. */
  async dismiss(): Promise<void> {
    setStock();
    const means = this.take();
    if (!means) return;
    abandon(means.pages.memory.buffer.byteLength);
    await means.team.dismiss();
  }
}
