import { InputError, type Place, type Problem } from '../errors.ts';
import { corrosionAddition as csrAddition, type Draughts } from '../rules/csr-ot/corrosion.ts';
import type { Exposure, Side } from '../rules/exposure.ts';
import { corrosionAddition as nr467Addition } from '../rules/nr467/corrosion.ts';
import { thicknessDeduction } from '../rules/ur-s11/corrosion.ts';
import { corrosionAddition as s11aAddition } from '../rules/ur-s11a/corrosion.ts';
import type { Contents, SectionMember } from '../section/section.ts';
import { TOLERANCE, type Vec3 } from '../structure/vector.ts';

export type RuleSet = 'csr-ot' | 'ur-s11' | 'ur-s11a';

/** The corrosion addition in mm; undefined where the rule has none. */
export type Scheme = (exposure: Exposure) => number | undefined;

export function schemeOf({ set, corrosion, heatedCargo = false }: { set: RuleSet; corrosion: 'rule' | 'nr467'; heatedCargo?: boolean }, particulars: Draughts): Scheme {
  if (corrosion === 'nr467') return nr467Addition;
  return { 'csr-ot': (exposure: Exposure) => csrAddition(particulars, exposure, heatedCargo), 'ur-s11': thicknessDeduction, 'ur-s11a': s11aAddition }[set];
}

/** What the additions need to know of a model or of a section. Heights are in m. */
export interface Surroundings {
  members: readonly SectionMember[];
  spaces: readonly { name: string; kind: Contents; bottom: number; top: number; underDeck: boolean }[];
  innerBottom: number;
  /** Of the weather deck above a point; undefined where there is none. */
  deckHeight: (at: Vec3) => number | undefined;
}

/** Where a plate, stiffener or face plate lies, with its spaces by number. */
export interface Placement extends Pick<Exposure, 'part' | 'thickness' | 'slope'> {
  at: Vec3;
  sides: readonly [number, number];
  behind?: number;
}

/** Gives each part its corrosion addition, and notes those that it would leave nothing of. */
export class CorrosionAdditions {
  private readonly scheme: Scheme;
  private readonly surroundings: Surroundings;
  private readonly problems = new Map<string, Problem>();

  constructor(scheme: Scheme, surroundings: Surroundings) {
    this.scheme = scheme;
    this.surroundings = surroundings;
  }

  /** In mm. */
  additionAt({ member, place }: { member: number; place?: Place }, { part, thickness, slope, at, sides, behind }: Placement): number {
    const front = sides[0], back = sides[1];
    const { members, spaces, innerBottom, deckHeight } = this.surroundings;
    const { name, role, corrosionAddition: given } = members[member];
    const deck = deckHeight(at);
    const side = (space: number): Side => {
      const { kind, bottom, top, underDeck } = spaces[space];
      return { kind, underDeck, doubleBottom: top <= innerBottom + TOLERANCE, belowTop: (underDeck ? deck ?? top : top) - at[2], aboveBottom: at[2] - bottom };
    };
    const addition = given ?? this.scheme({ part, role, thickness, slope, z: at[2], sides: [side(front), side(back)], behind: behind === undefined ? undefined : spaces[behind].kind });
    if (addition === undefined) {
      this.note(place, `${name}: the rule has no corrosion addition between ${spaces[front].name} and ${spaces[back].name}.`, 'Give the member a `corrosionAddition`.');
    } else if (thickness <= addition) {
      this.note(place, `${name}: a corrosion addition of ${addition} mm leaves no net thickness of ${thickness} mm.`, 'Give the gross thickness in mm.');
    }
    return addition ?? 0;
  }

  throwProblems(): void {
    if (this.problems.size > 0) throw new InputError([...this.problems.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)));
  }

  private note(place: Place | undefined, cause: string, remedy: string): void {
    const key = place ? `${place.line}:${place.column}` : cause;
    if (!this.problems.has(key)) this.problems.set(key, { ...place, cause, remedy });
  }
}
