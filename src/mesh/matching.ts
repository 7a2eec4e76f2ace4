/** How many elements an edge has, and may have. */
export interface Division {
  ideal: number;
  count: number;
  fewest: number;
  most: number;
}

/** A face and its copies, as indices of divisions: four lists round a four-sided face, else one. */
export interface FaceSides {
  sides: number[][];
  copies: number;
}

/** A change is carried through at most this many faces, so that one odd face never refines the whole ship. */
const LONGEST_CHAIN = 12;

/**
 * Adjusts the counts so that more faces can be filled with quadrilaterals alone: opposite sides of four-sided faces
 * should agree, and any other face needs an even count. A local search; what it cannot mend gets triangles.
 */
export function matchDivisions(divisions: Division[], faces: readonly FaceSides[]): void {
  const facesOn = divisions.map((): FaceSides[] => []);
  for (const face of faces) for (const d of new Set(face.sides.flat())) facesOn[d].push(face);
  const total = (side: readonly number[]): number => side.reduce((sum, d) => sum + divisions[d].count, 0);

  const triangles = ({ sides }: FaceSides): number => {
    if (sides.length !== 4) return total(sides[0]) % 2;
    return Math.abs(total(sides[0]) - total(sides[2])) + Math.abs(total(sides[1]) - total(sides[3]));
  };
  const strain = (d: number): number => Math.log(divisions[d].count / divisions[d].ideal) ** 2;
  const cost = (touched: Set<FaceSides>): number => {
    let sum = 0;
    for (const face of touched) {
      let own = triangles(face);
      for (const side of face.sides) for (const d of side) own += strain(d);
      sum += face.copies * own;
    }
    return sum;
  };
  const allows = (d: number, step: number): boolean =>
    divisions[d].count + step >= divisions[d].fewest && divisions[d].count + step <= divisions[d].most;

  /** The edge, then those opposite it in faces that match now and would not after the step. */
  const chainFrom = (first: number, step: number): number[] => {
    const chain = [first];
    for (let i = 0; i < chain.length && chain.length < LONGEST_CHAIN; i++) {
      for (const { sides } of facesOn[chain[i]]) {
        if (sides.length !== 4) continue;
        const own = sides.findIndex((side) => side.includes(chain[i]));
        const opposite = sides[(own + 2) % 4];
        if (total(sides[own]) !== total(opposite) || opposite.some((d) => chain.includes(d))) continue;
        const next = opposite.find((d) => allows(d, step));
        if (next !== undefined) chain.push(next);
      }
    }
    return chain;
  };

  const improves = (chain: readonly number[], step: number): boolean => {
    const touched = new Set(chain.flatMap((d) => facesOn[d]));
    const before = cost(touched);
    for (const d of chain) divisions[d].count += step;
    if (cost(touched) < before - 1e-6) return true;
    for (const d of chain) divisions[d].count -= step;
    return false;
  };

  const mend = (d: number, step: number): boolean => allows(d, step) && (improves([d], step) || improves(chainFrom(d, step), step));
  for (let changed = true; changed; ) {
    changed = false;
    for (const face of faces) {
      if (triangles(face) > 0 && face.sides.flat().some((d) => mend(d, 1) || mend(d, -1))) changed = true;
    }
  }
}
