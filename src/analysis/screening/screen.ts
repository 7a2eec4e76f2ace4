import { rodAxialStresses, vonMises } from '../../fem/stresses.ts';
import { isAssessedIn } from '../../rules/csr-ot/regions.ts';
import { heelUtilisation, openingUtilisation, screeningLimit, screeningSteelFactor, toeUtilisation } from '../../rules/csr-ot/screening.ts';
import type { ShipLoads } from '../loads/loads.ts';
import type { ShipModel } from '../model/model.ts';
import { findHeels, type HeelSite } from './heels.ts';
import { findOpenings, type ModelledOpening, type OpeningSite } from './openings.ts';
import { stressesAlong } from './stresses.ts';
import { findToes, type ToeSite } from './toes.ts';

export type Site = OpeningSite | ToeSite | HeelSite;

/** A detail's screening, in the shell and the load case that are worst for it. */
export interface Screened {
  site: Site;
  shell: number;
  loadCase: number;
  /** N/mm². x runs along the web at an opening, and elsewhere along the ship if the shell's plane allows it. */
  stress: readonly [σx: number, σy: number, τ: number];
  vonMises: number;
  /** Of a toe's face plate; 0 elsewhere. */
  barStress: number;
  k: number;
  /** λy, its limit, and the one over the other: above 1 a fine mesh is needed. */
  utilisation: number;
  limit: number;
  ratio: number;
  /** The greatest ratio in each load case. */
  ratios: number[];
}

export interface Screening {
  /** The worst first. */
  screened: Screened[];
  modelled: ModelledOpening[];
}

/** Screens every opening, bracket toe and stringer heel of the assessed length in every case. CSR-OT B/3.1.6. */
export function screen(model: ShipModel, { cases, region }: Pick<ShipLoads, 'cases' | 'region'>, displacements: readonly Float64Array[]): Screening {
  const sites = [...findOpenings(model), ...findToes(model), ...findHeels(model)].filter(({ member }) => isAssessedIn(region, model.structure.members[member].role));
  const bars = rodAxialStresses(model.fe, displacements);
  const harbour = cases.map((loadCase) => loadCase.harbour);
  const screened = sites.flatMap((site) => (site.kind === 'modelled opening' ? [] : [screenSite(model, site, harbour, displacements, bars)]));
  return {
    screened: screened.sort((a, b) => worstFirst({ value: a.ratio, at: a.site.at }, { value: b.ratio, at: b.site.at })),
    modelled: sites.filter((site) => site.kind === 'modelled opening'),
  };
}

/** Mirror images agree but for rounding, and then port comes first. */
export function worstFirst(a: { value: number; at: readonly number[] }, b: { value: number; at: readonly number[] }): number {
  return Math.fround(b.value) - Math.fround(a.value) || b.at[1] - a.at[1] || a.at[0] - b.at[0];
}

function screenSite(model: ShipModel, site: Site, harbour: readonly boolean[], displacements: readonly Float64Array[], bars: readonly Float64Array[]): Screened {
  const { plating, stretches } = model;
  const byCase = stressesAlong(model.fe, displacements, site.shells, site.kind === 'opening' ? site.along : [1, 0, 0]);
  const inCases = byCase.map((stresses, loadCase) => {
    const limit = screeningLimit(site.kind === 'opening', harbour[loadCase]);
    const barStress = site.kind === 'bracket toe' && site.bar !== undefined ? bars[loadCase][site.bar] : 0;
    return site.shells.map((shell, i) => {
      // Beside an opening the shear is that of the real shear area. CSR-OT Table B.3.1, note 1.
      const shearFactor = site.kind === 'opening' ? stretches[plating.stretch[shell]]?.shearFactor ?? 1 : 1;
      const [σx, σy, τ] = [stresses[3 * i], stresses[3 * i + 1], shearFactor * stresses[3 * i + 2]];
      const [σvm, k] = [vonMises(σx, σy, τ), screeningSteelFactor(plating.yieldStress[shell], harbour[loadCase])];
      const utilisation = site.kind === 'opening' ? openingUtilisation(site.shape, σx, σy, τ, k)
        : site.kind === 'bracket toe' ? toeUtilisation({ ...site.shape, t: plating.thickness[shell] }, σvm, barStress, k)
          : heelUtilisation(site.atLongitudinalBulkhead, σvm, σx, k);
      if (!Number.isFinite(utilisation)) throw new RangeError(`The screening of a ${site.kind} gives ${utilisation}.`);
      return { shell, loadCase, stress: [σx, σy, τ] as const, vonMises: σvm, barStress, k, utilisation, limit, ratio: utilisation / limit };
    }).reduce(worse);
  });
  return { site, ...inCases.reduce(worse), ratios: inCases.map(({ ratio }) => ratio) };
}

const worse = <Result extends { ratio: number }>(a: Result, b: Result): Result => (b.ratio > a.ratio ? b : a);
