import { InvalidArgumentError, Option } from 'commander';
import { STIFFENER_MODELS } from '../analysis/model/lines.ts';
import { REGIONS } from '../rules/csr-ot/regions.ts';

/** The options that choose a ship's model and its load cases, for the commands that build them. */
export const regionOption = (): Option => new Option('--region <region>', 'the cargo region; forward and aft are assessed for shear').choices(REGIONS).default('midship');

export const stiffenersOption = (): Option =>
  new Option('--stiffeners <model>', "in the plate's plane as in the rule, or at their centroids").choices(STIFFENER_MODELS).default('in-plane');

export const casesOption = (): Option =>
  new Option('--cases <ids>', 'only these load cases, such as A1-5a,A11').argParser((ids, earlier: string[] = []) => [...earlier, ...ids.split(',')]);

export const detailAtOption = (): Option =>
  new Option('--detail-at <x,y,z>', 'give this place a fine mesh, in m; may be repeated').argParser((text, earlier: number[][] = []) => {
    const parts = text.split(',');
    if (parts.length !== 3 || !parts.every((part) => /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*$/.test(part))) {
      throw new InvalidArgumentError('Give x, y and z in m, with decimal points and commas between them, such as 160.8,-26.5,9.2.');
    }
    return [...earlier, parts.map(Number)];
  });

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
    return Number(text);
  };
}
