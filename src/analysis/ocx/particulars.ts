import type { YamlFile } from '../../files/yaml-file.ts';
import type { OcxModel } from '../../formats/ocx/model.ts';
import type { OcxFile, Particulars, ShipKeys } from '../../ship/schema.ts';
import { boxAround } from '../../structure/vector.ts';
import { checkLoading } from '../loads/check-loading.ts';
import { checkScope } from '../scope.ts';
import { metres, type Findings } from './findings.ts';
import type { Tanker } from './tanker.ts';

/** What OCX calls each particular. */
const PARTICULARS = {
  ruleLength: 'RuleLength', breadth: 'MouldedBreadth', depth: 'MouldedDepth', scantlingDraught: 'ScantlingDraught', blockCoefficient: 'BlockCoefficient',
  speed: 'DesignSpeed', bilgeKeels: 'hasBilgeKeel',
} as const;

/** The OCX file's. Those that neither file gives are missing. */
export function particularsOf({ particulars }: OcxModel, given: YamlFile<OcxFile>, findings: Findings): Partial<Particulars> {
  const keys = Object.keys(PARTICULARS) as (keyof typeof PARTICULARS)[];
  const absent = keys.filter((key) => (given.data.particulars[key] ?? particulars[key]) === undefined);
  if (absent.length > 0) {
    findings.lacks(`These particulars are missing: ${absent.map((key) => PARTICULARS[key]).join(', ')}.`, `Give ${absent.map((key) => `\`${key}\``).join(', ')} under \`particulars\` in a ship file that names this one with \`ocx\`.`);
  }
  return { ...Object.fromEntries(keys.map((key) => [key, particulars[key]])), ballastDraught: particulars.normalBallastDraught };
}

/** The loads follow from the particulars, so these have to be the structure's. */
export function checkKeys(file: YamlFile<ShipKeys>, { structure: { panels, members }, layout }: Tanker): void {
  file.throwProblems();
  const { particulars, layout: keys } = file.data;
  const side = boxAround(panels.filter(({ strakes }) => members[strakes[0].member].role === 'side').flatMap(({ outline }) => outline));
  // A rounded gunwale or a sheer strake puts the top of the side a little off the moulded depth.
  for (const [key, measured, slack] of [['breadth', side.max[1] - side.min[1], 0.1], ['depth', side.max[2], 0.04 * side.max[2]]] as const) {
    if (Math.abs(particulars[key] - measured) > slack) file.complain(particulars, key, `it is ${particulars[key]} m, and the side shell's is ${metres(measured)} m.`, 'Give the moulded value in m.');
  }
  if (particulars.scantlingDraught >= particulars.depth) file.complain(particulars, 'scantlingDraught', `${particulars.scantlingDraught} m is not below the depth.`, 'Correct one of the two.');
  if ((particulars.ballastDraught ?? 0) >= particulars.scantlingDraught) file.complain(particulars, 'ballastDraught', `${particulars.ballastDraught} m is not below the scantling draught.`, 'Correct one of the two.');
  const last = keys.bulkheads[keys.bulkheads.length - 1];
  if (last > particulars.ruleLength) file.complain(keys, 'bulkheads', `x = ${last} m lies beyond the rule length of ${particulars.ruleLength} m.`, 'Measure x from the aft perpendicular, and check `ruleLength`.');
  checkScope(file, layout.modelBulkheads);
  checkLoading(file);
  file.throwProblems();
}
