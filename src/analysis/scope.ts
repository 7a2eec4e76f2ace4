import type { YamlFile } from '../files/yaml-file.ts';
import { RULE_LENGTHS } from '../rules/csr-ot/constants.ts';
import type { ShipKeys } from '../ship/schema.ts';

/** What the rule asks of the ship, and of the three tanks between the model's four bulkheads. */
export function checkScope(file: YamlFile<ShipKeys>, bulkheads: readonly number[]): void {
  const { particulars, layout } = file.data;
  const { least, greatest } = RULE_LENGTHS;
  if (particulars.ruleLength < least || particulars.ruleLength > greatest) {
    const cause = `${particulars.ruleLength} m is outside the rule's range of ${least} to ${greatest} m.`;
    file.complain(particulars, 'ruleLength', cause, 'Correct it. A ship outside that range cannot be assessed by this rule.');
  }
  const [aft, own, forward] = [0, 1, 2].map((tank) => bulkheads[tank + 1] - bulkheads[tank]);
  if (own > 0 && Math.max(aft, forward) > own + 0.02) {
    const cause = `the tank to assess is ${own.toFixed(2)} m long and a neighbour is longer, but the rule wants the longest in the middle.`;
    file.complain(layout, 'bulkheads', cause, 'Choose the longest tank with `middleTank`.');
  }
}
