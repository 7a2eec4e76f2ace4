import type { MemberTally } from '../analysis/summary.ts';
import { html, type Markup } from './markup.ts';
import { figure, roundRatio } from './numbers.ts';

/** A result over its limit. A failure is marked by more than its colour. */
export function ratioMark(ratio: number, decimals = 2): Markup {
  return html`<span class="${ratio > 1 ? 'ratio fails' : 'ratio'}">${figure(roundRatio(ratio, decimals), decimals)}</span>`;
}

/** Such as `Fr 191, y 28.6, z 12.4`. */
export function describePlace({ frame, y, z }: Pick<MemberTally, 'frame' | 'y' | 'z'>): string {
  return `Fr ${Number(frame.toFixed(1))}, y ${figure(y, 1)}, z ${figure(z, 1)}`;
}

const STEELS: Record<number, string> = { 235: 'MS', 265: 'HT27', 315: 'HT32', 355: 'HT36', 390: 'HT40' };

/** A steel by its strength. Toughness grades make no difference to the checks. */
export const steelMark = (yieldStress: number): string => STEELS[yieldStress] ?? `${yieldStress} N/mm²`;

export const describeSteel = (yieldStress: number): string => `${STEELS[yieldStress] ?? 'Steel'}, ${yieldStress} N/mm²`;

/** A life below 25 years never reads as 25, and one of centuries says no more than that it is long. */
export function describeLife(years: number): string {
  return years >= 1000 ? 'over 1000 years' : `${years < 100 ? figure(Math.floor(10 * years) / 10, 1) : figure(years)} years`;
}
