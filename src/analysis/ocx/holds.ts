import type { ReferencePlane } from '../../formats/ocx/model.ts';
import type { YamlFile } from '../../files/yaml-file.ts';
import type { OcxFile } from '../../ship/schema.ts';
import type { Layout } from '../../ship/ship.ts';
import { movedForward } from '../../ship/tanker/builder.ts';
import { legs } from '../../structure/planar.ts';
import { slabOf, stretchOf, type Stretch } from '../../structure/slab.ts';
import type { Panel } from '../../structure/structure.ts';
import { tidy, TOLERANCE } from '../../structure/vector.ts';
import { metres, type Findings } from './findings.ts';
import type { Stations } from './stations.ts';

/** A length of the model, and how far forward the file's structure was moved to make it. */
export interface Length {
  within: Stretch;
  shift: number;
}

export interface Holds {
  layout: Omit<Layout, 'frames'>;
  /** From aft. */
  lengths: Length[];
}

/** A listed bulkhead this near to one of the file is that one, m. */
const SAME_BULKHEAD = 0.05;

/** A web frame clears what stands out from a bulkhead if it lies this much further, m. */
const CLEARANCE = 0.05;

/** Chooses the middle tank, and where the rest of the three-tank model comes from. */
export function chooseHolds(stations: Stations, file: YamlFile<OcxFile>, ruleLength: number | undefined, findings: Findings): Holds | undefined {
  const { bulkheads: found, webFrames } = stations;
  const { layout: given } = file.data;
  if (found.length < 2) {
    const has = found.length === 0 ? 'no tight transverse bulkhead' : `one tight transverse bulkhead, at x = ${metres(found[0])} m`;
    findings.lacks(`The model has ${has}, and a cargo tank needs two that close the hull from side to side.`, 'Export at least one whole tank with both its bulkheads, and mark its boundaries as watertight.');
    if (webFrames.length === 0) findings.lacks('The model has no web frames that reach the side of a tight hull.', 'Export the shell and deck as watertight, with the floors and side webs.');
    return undefined;
  }
  const listed = given.bulkheads?.map((x) => found.find((own) => Math.abs(own - x) <= SAME_BULKHEAD) ?? x) ?? found;
  const whole = legs(listed).flatMap(([aft, forward], i) => (found.includes(aft) && found.includes(forward) ? [i] : []));
  const where = `The OCX file has bulkheads at x = ${found.map(metres).join(', ')} m.`;
  const unlisted = found.find((x) => x > listed[0] && x < listed[listed.length - 1] && !listed.includes(x));
  const absent = listed.find((x) => x > found[0] && x < found[found.length - 1] && !found.includes(x));
  const stray = unlisted ?? absent;
  if (whole.length === 0 || stray !== undefined) {
    file.complain(given, 'bulkheads', stray === undefined ? 'no tank of this list is in the OCX file.' : `the list and the OCX file disagree at x = ${metres(stray)} m.`, where);
  } else if (given.middleTank !== undefined && !whole.includes(listed.length - 1 - given.middleTank)) {
    const numbers = whole.map((i) => listed.length - 1 - i).reverse().join(', ');
    file.complain(given, 'middleTank', `the OCX file holds No. ${numbers}, and not No. ${given.middleTank}.`, `${given.bulkheads ? 'Count from forward among the listed bulkheads.' : "List all the cargo region's `bulkheads` too."} ${where}`);
  }
  file.throwProblems();

  const amidships = ruleLength === undefined ? (found[0] + found[found.length - 1]) / 2 : ruleLength / 2;
  const offset = (i: number): number => Math.abs((listed[i] + listed[i + 1]) / 2 - amidships);
  const flanked = whole.filter((i) => whole.includes(i - 1) && whole.includes(i + 1));
  const middle = given.middleTank === undefined ? (flanked.length > 0 ? flanked : whole).reduce((a, b) => (offset(b) < offset(a) ? b : a)) : listed.length - 1 - given.middleTank;
  const tank: Stretch = [listed[middle], listed[middle + 1]];
  const [aft, forward] = tank;
  const reach = stations.reachInto(tank);
  const isClear = (x: number, bulkhead: number): boolean => Math.abs(x - bulkhead) > Math.max(...reach) + CLEARANCE;
  const inTank = webFrames.filter((x) => x > aft && x < forward);
  if (!inTank.some((x) => isClear(x, aft)) || !inTank.some((x) => isClear(x, forward))) {
    findings.lacks(`The tank from x = ${metres(aft)} to ${metres(forward)} m has no web frame for the model to end on.`, 'Export its floors and side webs too.');
    return undefined;
  }

  /** The neighbouring tank, and the stub beyond it. What the file lacks of them comes from the middle tank. */
  const beyond = (sign: 1 | -1): Length[] => {
    const [near, far] = sign > 0 ? [forward, aft] : [aft, forward];
    const isOwn = whole.includes(middle + sign);
    const end = isOwn ? listed[sign > 0 ? middle + 2 : middle - 1] : tidy(2 * near - far);
    const next = (bulkhead: number): number | undefined => (sign > 0 ? webFrames : webFrames.toReversed()).find((x) => sign * (x - bulkhead) > 0 && isClear(x, bulkhead));
    const own = isOwn ? next(end) : undefined;
    const shift = own === undefined ? tidy(end - far) : 0;
    const stretch = (a: number, b: number): Stretch => (sign > 0 ? [a, b] : [b, a]);
    return [{ within: stretch(near, end), shift: isOwn ? 0 : tidy(near - far) }, { within: stretch(end, own ?? tidy((next(far) as number) + shift)), shift }];
  };
  const lengths = [...beyond(-1).reverse(), { within: tank, shift: 0 }, ...beyond(1)];
  const modelBulkheads = [lengths[1].within[0], aft, forward, lengths[3].within[1]] as const;
  const bulkheads = given.bulkheads ? listed : [...(middle === 0 ? [modelBulkheads[0]] : []), ...listed, ...(middle === listed.length - 2 ? [modelBulkheads[3]] : [])];
  describe(lengths, stations, findings);
  if (!given.bulkheads) {
    findings.notes.push(`The cargo region's bulkheads are taken to be at x = ${bulkheads.map(metres).join(', ')} m. The tanks' numbers and the shear targets follow from them, so list the real ones under \`layout.bulkheads\` in a ship file.`);
  }
  if ([middle - 1, middle + 1].some((i) => !whole.includes(i) && listed[i + 1] - listed[i] > forward - aft + SAME_BULKHEAD)) {
    findings.notes.push('A listed tank beside the middle one is longer, but is modelled as a copy of it. The rule wants the longest tank in the middle.');
  }
  return {
    lengths,
    layout: {
      bulkheads,
      modelBulkheads,
      webFrames: lengths.flatMap(({ within: [from, to], shift }) => webFrames.map((x) => tidy(x + shift)).filter((x) => x >= from - TOLERANCE && x <= to + TOLERANCE)),
      assessed: [tidy(aft - reach[1]), tidy(forward + reach[0])],
    },
  };
}

function describe(lengths: readonly Length[], { hull }: Stations, { notes }: Findings): void {
  const along = ([from, to]: Stretch): string => `x = ${metres(from)} to ${metres(to)} m`;
  const copies = ['the aft end', 'the aft tank', '', 'the forward tank', 'the forward end'].filter((_, i) => lengths[i].shift !== 0);
  if (copies.length > 0) notes.push(`The tank from ${along(lengths[2].within)} is repeated to make ${copies.join(', ').replace(/, (?!.*, )/, ' and ')} of the model.`);
  const own = lengths.filter(({ shift }) => shift === 0);
  const used: Stretch = [own[0].within[0], own[own.length - 1].within[1]];
  if (hull.min[0] < used[0] - TOLERANCE || hull.max[0] > used[1] + TOLERANCE) notes.push(`The file runs from ${along([hull.min[0], hull.max[0]])}, and only its structure from ${along(used)} is used.`);
}

/** The panels of the model. A bulkhead between two lengths goes with the one that is nearer to the middle. */
export function assembled(panels: readonly Panel[], lengths: readonly Length[]): Panel[] {
  const [aft, forward] = lengths[2].within;
  const starts = lengths.filter(({ shift }, i) => shift !== lengths[i - 1]?.shift);
  return starts.flatMap(({ within: [from], shift }, i) => {
    const to = starts[i + 1]?.within[0] ?? lengths[4].within[1];
    const taken = to <= aft ? to : from >= forward ? from : undefined;
    const liesIn = ({ outline }: Panel): boolean => taken !== undefined && stretchOf(outline).every((x) => Math.abs(x + shift - taken) <= 2 * TOLERANCE);
    return panels.filter((panel) => !liesIn(panel)).flatMap((panel) => slabOf(panel, [from - shift, to - shift])).map((panel) => movedForward(panel, shift));
  });
}

/** The file's frame numbers if they are evenly spaced along the middle tank, or else web frames from its aft bulkhead. */
export function frameNumbering(planes: readonly ReferencePlane[], origin: number, { modelBulkheads: [, aft, forward], webFrames }: Holds['layout']): Layout['frames'] {
  const named = planes.map(({ name, at }) => ({ number: Number(/^(?:X|#|FR?|Frame)?[\s._]*(-?\d+(?:\.\d+)?)$/i.exec(name)?.[1]), at: tidy(at - origin) }))
    .filter(({ number, at }) => at > aft - SAME_BULKHEAD && at < forward + SAME_BULKHEAD && Number.isInteger(number));
  // NAPA names its planes after their positions.
  const numbered = [1, 1000].some((perMetre) => named.every(({ number, at }) => Math.abs(number / perMetre - at - origin) < SAME_BULKHEAD)) ? [] : named;
  const [first, last] = [numbered[0], numbered[numbered.length - 1]];
  const spacing = numbered.length > 1 ? (last.at - first.at) / (last.number - first.number) : NaN;
  if (spacing > 0 && spacing < 10 && numbered.every(({ number, at }) => Math.abs(first.at + (number - first.number) * spacing - at) < SAME_BULKHEAD)) return { ...first, spacing: tidy(spacing) };
  return { number: 0, at: aft, spacing: tidy((forward - aft) / (webFrames.filter((x) => x > aft && x < forward).length + 1)) };
}
