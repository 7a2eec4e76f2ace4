import { SEA_WATER } from '../../rules/csr-ot/constants.ts';
import { seagoingDensity, type Ballast, type Cargo } from '../../rules/csr-ot/tank-pressure.ts';
import type { Findings } from './findings.ts';
import type { DescribedTank } from './spaces.ts';

interface Contents {
  cargo: Cargo;
  ballast: Ballast;
}

/** The keys of `loading` that the file's compartments give, each as the greatest among its tanks. `depth` is the ship's. */
export function contentsOf(tanks: readonly DescribedTank[], depth: number, given: Contents, findings: Findings): Contents {
  const greatest = (kind: keyof Contents, least: number, valueOf: (tank: DescribedTank) => number | undefined): number | undefined => {
    const most = Number(Math.max(...tanks.filter(({ space }) => space.kind === kind).map((tank) => valueOf(tank) ?? 0)).toFixed(3));
    return most > least ? most : undefined;
  };
  const density = greatest('cargo', seagoingDensity({}, 'cargo'), ({ described }) => described.density);
  // OCX measures an air pipe from the baseline.
  const pipeAbove = (floor: number) => ({ space, described: { airPipeHeight = 0 } }: DescribedTank): number => airPipeHeight - Math.max(floor, space.box.max[2]);
  const contents = {
    cargo: {
      designDensity: density !== undefined && density > SEA_WATER ? density : undefined,
      // That of sea water is the rule's least design density, and says nothing of the loading manual.
      greatestDensity: density === SEA_WATER ? undefined : density,
      reliefValve: greatest('cargo', 5, ({ described }) => described.reliefValvePressure),
      overflowHeight: greatest('cargo', 0, pipeAbove(0)),
    },
    ballast: { airPipeHeight: greatest('ballast', 0, pipeAbove(depth)) },
  };
  const taken = (['cargo', 'ballast'] as const).flatMap((kind) =>
    Object.entries(contents[kind]).filter(([key, value]) => value !== undefined && !(key in given[kind])).map(([key, value]) => `${kind}.${key} = ${value}`));
  if (taken.length > 0) findings.notes.push(`The file's compartments give ${taken.join(', ')}. \`loading\` in a ship file replaces these.`);
  return contents;
}
