import { boxAround, boxesOverlap, type Box } from './vector.ts';

interface Branch {
  box: Box;
  /** A leaf's items, by their place in the list. */
  items?: number[];
  halves?: [Branch, Branch];
}

const LEAF = 8;

/** Finds the items whose boxes overlap a box, without trying them all. */
export class BoxTree<Item extends { box: Box }> {
  readonly items: readonly Item[];
  private readonly root: Branch;

  constructor(items: readonly Item[]) {
    this.items = items;
    this.root = this.branch(items.map((_, i) => i));
  }

  /** In the order that they were given in. */
  near(box: Box): Item[] {
    const found: number[] = [];
    for (const open = [this.root]; open.length > 0; ) {
      const { box: own, items = [], halves } = open.pop() as Branch;
      if (!boxesOverlap(own, box)) continue;
      if (halves) open.push(halves[0], halves[1]);
      for (const i of items) if (boxesOverlap(this.items[i].box, box)) found.push(i);
    }
    return found.sort((a, b) => a - b).map((i) => this.items[i]);
  }

  private branch(items: number[]): Branch {
    if (items.length <= LEAF) return { box: boxAround(items.flatMap((i) => [this.items[i].box.min, this.items[i].box.max])), items };
    // Halving by whichever of the six bounds varies most also parts the long items from the short ones.
    let [key, widest] = [(i: number): number => i, 0];
    for (const bound of ['min', 'max'] as const) {
      for (let k = 0; k < 3; k++) {
        const value = (i: number): number => this.items[i].box[bound][k];
        let [low, high] = [Infinity, -Infinity];
        for (const i of items) {
          low = Math.min(low, value(i));
          high = Math.max(high, value(i));
        }
        if (high - low > widest) [key, widest] = [value, high - low];
      }
    }
    items.sort((a, b) => key(a) - key(b));
    const halves: [Branch, Branch] = [this.branch(items.slice(0, items.length >> 1)), this.branch(items.slice(items.length >> 1))];
    return { box: boxAround(halves.flatMap(({ box }) => [box.min, box.max])), halves };
  }
}
