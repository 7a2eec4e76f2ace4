import { InputError } from '../../errors.ts';
import type { Vec3 } from '../../structure/vector.ts';

export interface DetailOptions {
  /** Whether the rule's fine mesh locations and the hopper knuckle's fatigue are assessed. */
  details?: boolean;
  /** Further places to give a fine mesh, with or without `details`: x, y and z in m. */
  detailAt?: readonly Vec3[];
}

export const wantsDetails = ({ details, detailAt = [] }: DetailOptions): boolean => Boolean(details) || detailAt.length > 0;

export const DECK_EXTENSIONS = { nastran: 'bdf', abaqus: 'inp', calculix: 'inp', ansys: 'cdb', sesam: 'FEM', vtu: 'vtu' } as const;

export type DeckFormat = keyof typeof DECK_EXTENSIONS;

export const DECK_FORMATS = Object.keys(DECK_EXTENSIONS) as DeckFormat[];

/** Throws an InputError if decks of this format cannot be written in a run with these options. */
export function checkDecks(format: DeckFormat, options: DetailOptions & { out?: string }): void {
  if (!DECK_FORMATS.includes(format)) throw new InputError({ cause: `Sub-models cannot be written as "${format}".`, remedy: `Use one of ${DECK_FORMATS.join(', ')}.` });
  if (!wantsDetails(options)) {
    throw new InputError({ cause: 'This run has no sub-models to write decks of.', remedy: "Add --details or --detail-at. The cargo tank model's deck comes from `trihold export`." });
  }
  if (options.out === undefined) throw new InputError({ cause: 'The decks have no folder to go to.', remedy: 'Give `out`.' });
}
