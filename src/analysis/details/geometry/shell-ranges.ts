import { distanceTo, leastDistance, type Zone } from '../../../mesh/fine/zone.ts';
import { boxAround, dot, length, scale, type Vec3 } from '../../../structure/vector.ts';
import type { MeshedShip } from '../../model/meshed.ts';
import { ALIGNED, lengthOf, rootAt, sectionAt, yieldsTo, type Bar } from './bars.ts';
import { OVERHANG } from './free-edges.ts';

/** A joint between shells and a beam keeps this far from other lines, m. */
const CLEAR = 0.15;

/** The first longitudinals from a hot spot lie within this many spacings of it, and are shells this far each way, m. CSR-OT B/4.2.2.6. */
const [FIRST_LONGITUDINAL, FIRST_LENGTH] = [1.25, 0.5];

/** Sets the stretch of each bar that is shells: what lies in the zone, a little more, and what the connections there need. */
export function chooseRanges(ship: MeshedShip, bars: readonly Bar[], zone: Zone, hotSpot?: Vec3): void {
  for (const bar of bars) {
    const inside = stationsIn(bar, zone);
    // A joint disturbs the stresses for about a web's depth.
    const overhang = Math.max(OVERHANG * zone.size, length(bar.rise));
    if (inside.length > 0) extend(bar, inside[0] - overhang, inside[inside.length - 1] + overhang);
    if (!hotSpot || Math.abs(bar.axis[0]) < ALIGNED) continue;
    const abreast = (hotSpot[0] - bar.origin[0]) / bar.axis[0];
    const [, y, z] = rootAt(bar, abreast);
    const first = abreast >= 0 && abreast <= lengthOf(bar) && Math.hypot(y - hotSpot[1], z - hotSpot[2]) < FIRST_LONGITUDINAL * ship.stiffenerSpacing;
    if (first) extend(bar, abreast - FIRST_LENGTH, abreast + FIRST_LENGTH);
  }

  for (let before = ''; before !== bars.map(({ range }) => range).join(); ) {
    before = bars.map(({ range }) => range).join();
    for (const bar of bars) {
      for (const end of bar.range ? [0, 1] as const : []) {
        const [vertex, station] = endOf(bar, end);
        for (const other of bars.filter((one) => one !== bar && one.vertices.includes(vertex))) {
          const at = other.stations[other.vertices.indexOf(vertex)];
          const [own, theirs] = [length(bar.rise), length(other.rise)];
          if (yieldsTo(ship, bar, other, vertex) && reaches(bar, station, theirs + CLEAR) && reaches(other, at, own + CLEAR)) {
            extend(bar, station - theirs - CLEAR, station + theirs + CLEAR);
            extend(other, at - own - CLEAR, at + own + CLEAR);
          }
          if (reaches(bar, station, 0) && continues(bar, end, other)) extend(other, at - CLEAR, at + CLEAR);
        }
      }
    }
  }
}

export const endOf = ({ vertices, stations }: Bar, end: 0 | 1): [vertex: number, station: number] => [vertices[end * (vertices.length - 1)], stations[end * (vertices.length - 1)]];

/** Whether a bar's shells come within a distance of a station. */
export const reaches = ({ range }: Bar, station: number, within: number): boolean => range !== undefined && station >= range[0] - within - 1e-9 && station <= range[1] + within + 1e-9;

/** The way from a bar's end into the bar. */
export const inwards = ({ axis }: Bar, end: 0 | 1): Vec3 => scale(axis, end === 0 ? 1 : -1);

/** Whether another bar carries on from an end of this one. */
export function continues(bar: Bar, end: 0 | 1, other: Bar): boolean {
  const [vertex] = endOf(bar, end);
  return dot(bar.part.stands, other.part.stands) > ALIGNED
    && ([0, 1] as const).some((theirs) => endOf(other, theirs)[0] === vertex && dot(inwards(bar, end), inwards(other, theirs)) < -ALIGNED);
}

/** Beside an opening a stiffener may be a beam if it keeps an element's size from the edge. CSR-OT B/3.2.1.7. */
function stationsIn(bar: Bar, zone: Zone): number[] {
  const span = lengthOf(bar);
  if (leastDistance(zone, boxAround([...sectionAt(bar, 0), ...sectionAt(bar, span)])) > zone.size) return [];
  const count = Math.ceil((2 * span) / zone.size);
  return Array.from({ length: count + 1 }, (_, k) => (k * span) / count).filter((station) =>
    (zone.rim ? distanceTo(zone, rootAt(bar, station)) < -zone.size : leastDistance(zone, boxAround(sectionAt(bar, station))) < zone.size / 2));
}

/** Adds a stretch to a bar's range, and goes on to the bar's end or past any vertex that is too near. */
function extend(bar: Bar, from: number, to: number): void {
  let [low, high] = [Math.min(from, bar.range?.[0] ?? Infinity), Math.max(to, bar.range?.[1] ?? -Infinity)];
  for (const station of bar.stations) if (Math.abs(high - station) < CLEAR - 1e-9) high = station + CLEAR;
  for (const station of bar.stations.toReversed()) if (Math.abs(low - station) < CLEAR - 1e-9) low = station - CLEAR;
  bar.range = [Math.max(0, low), Math.min(lengthOf(bar), high)];
}
