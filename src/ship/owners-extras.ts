import type { YamlFile } from '../files/yaml-file.ts';
import type { Plate, Profile, Structure } from '../structure/structure.ts';
import type { OwnersExtras } from './rule-choice.ts';

type FileWithExtras = YamlFile<{ rules: { ownersExtras: OwnersExtras } }>;

/** Takes the owner's extras off as-built scantlings, which leaves the rules' gross ones. */
export class Extras {
  private readonly file: FileWithExtras;
  private readonly members: readonly { name: string }[];
  private readonly byMember: (OwnersExtras[number] | undefined)[];

  /** Adds to the file's problems each name that fits no member. */
  constructor(file: FileWithExtras, members: readonly { name: string; role: string }[]) {
    const entries = file.data.rules.ownersExtras;
    const plain = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/[\s-]+/g, '');
    const fits = (word: string) => ({ name, role }: (typeof members)[number]): boolean => plain(word) === plain(name) || plain(word) === plain(role);
    for (const { members: words = [] } of entries) {
      words.forEach((word, i) => {
        if (members.some(fits(word))) return;
        file.complain(words, i, `the ship has no member or role "${word}".`, `Use a member's name, or one of: ${[...new Set(members.map(({ role }) => role))].join(', ')}.`);
      });
    }
    this.file = file;
    this.members = members;
    this.byMember = members.map((member) => entries.findLast(({ members: words }) => !words || words.some((word) => fits(word)(member))));
  }

  plate<Part extends Plate & { member: number }>(part: Part): Part {
    return { ...part, thickness: this.less(part.thickness, part.member, 'plates') };
  }

  /** The profile keeps its name and its outer dimensions. */
  stiffener<Part extends { member: number; profile: Profile }>(part: Part): Part {
    const { member, profile } = part;
    const less = (thickness: number): number => thickness && this.less(thickness, member, 'stiffeners');
    return { ...part, profile: { ...profile, webThickness: less(profile.webThickness), flangeThickness: less(profile.flangeThickness) } };
  }

  private less(thickness: number, member: number, key: 'plates' | 'stiffeners'): number {
    const entry = this.byMember[member];
    if (!entry) return thickness;
    if (entry[key] >= thickness / 2) {
      this.file.complain(entry, key, `${entry[key]} mm is half or more of a thickness of ${thickness} mm in ${this.members[member].name}.`, 'Write the scantlings as built, with the extra in them.');
    }
    return Math.round((thickness - entry[key]) * 1e6) / 1e6;
  }
}

/** The ship with the gross scantlings that the rules mean. CSR-OT 6/3.3.1.3. */
export function withoutOwnersExtras<Built extends { file: FileWithExtras; structure: Structure }>(ship: Built): Built {
  const { file, structure } = ship;
  if (file.data.rules.ownersExtras.length === 0) return ship;
  const extras = new Extras(file, structure.members);
  const panels = structure.panels.map((panel) => ({
    ...panel,
    strakes: panel.strakes.map((strake) => extras.plate(strake)),
    stiffeners: panel.stiffeners.map((stiffener) => extras.stiffener(stiffener)),
    facePlates: panel.facePlates.map((facePlate) => extras.plate(facePlate)),
  }));
  file.throwProblems();
  return { ...ship, structure: { ...structure, panels }, asBuilt: structure };
}
