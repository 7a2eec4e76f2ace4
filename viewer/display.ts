import type { SceneCase } from '../src/analysis/scene/scene.ts';
import { fieldValues, type Field, type Surface } from './fields.ts';
import { legendOf, type Legend } from './legend.ts';
import type { Model } from './model.ts';
import { assessedFrames, type State } from './state.ts';
import { unpack, type Numbers } from './unpack.ts';

/** What follows from a State: the elements to draw, their values and their places. */
export interface Display {
  state: State;
  field: Field;
  /** None for the envelope. */
  loadCase?: SceneCase;
  /** By element, on the side of its normal and on the other. */
  front: Float32Array;
  back: Float32Array;
  elements: number[];
  legend: Legend;
  /** Of the nodes, deformed if they are to be. */
  positions: Numbers;
  deformedBy?: SceneCase;
}

/** Envelopes are slow enough to keep. */
const KEPT = 6;
const keptOf = new WeakMap<Model, Map<string, Float32Array>>();

function valuesOf(model: Model, field: Field, loadCase: SceneCase | undefined, surface: Surface): Float32Array {
  const kept = keptOf.get(model) ?? new Map<string, Float32Array>();
  keptOf.set(model, kept);
  const key = `${field.key} ${surface} ${field.byCase && loadCase?.id}`;
  const values = kept.get(key) ?? fieldValues(model, field, loadCase, surface);
  kept.delete(key);
  kept.set(key, values);
  if (kept.size > KEPT) kept.delete([...kept.keys()][0]);
  return values;
}

export function displayOf(model: Model, fields: readonly Field[], state: State): Display {
  const field = fields.find(({ key }) => key === state.field) as Field;
  const loadCase = model.scene.cases.find(({ id }) => id === state.case);
  const surface = field.twoSided ? 'seen' : field.bySurface ? state.surface : 'middle';
  const [front, back] = (surface === 'seen' ? ['top', 'bottom'] as const : [surface, surface]).map((side) => valuesOf(model, field, loadCase, side));
  const elements = shownElements(model, state, (element) => field.scale === 'ratio' && front[element] > 1);
  const deformedBy = state.deform !== 0 ? loadCase ?? mostDeformed(model) : undefined;
  const motion = deformedBy?.displacement && unpack(deformedBy.displacement);
  const scale = state.deform * model.scene.lengthPerDisplacement;
  return {
    state, field, loadCase, front, back, elements, deformedBy,
    legend: legendOf(field, state.range, elements, front, back),
    positions: motion ? Float32Array.from(model.xyz).map((value, i) => value + scale * (motion[i] || 0)) : model.xyz,
  };
}

const greatest = new WeakMap<SceneCase, number>();

export function greatestDisplacement(loadCase: SceneCase): number {
  if (!loadCase.displacement || greatest.has(loadCase)) return greatest.get(loadCase) ?? 0;
  const motion = unpack(loadCase.displacement);
  let square = 0;
  for (let i = 0; i < motion.length; i += 3) square = Math.max(square, motion[i] ** 2 + motion[i + 1] ** 2 + motion[i + 2] ** 2 || 0);
  greatest.set(loadCase, Math.sqrt(square));
  return Math.sqrt(square);
}

/** An envelope has no shape, so this case lends it one. */
export function mostDeformed({ scene: { cases } }: Model): SceneCase | undefined {
  return cases.toSorted((a, b) => greatestDisplacement(b) - greatestDisplacement(a))[0];
}

/** The stretch of x between two stations. A single one reaches half way to its neighbours, and the assessed ones as far as the assessment. */
function stretchOf(model: Model, [first, last]: readonly number[]): readonly number[] {
  const { ship } = model.scene;
  if (!ship) return [-Infinity, Infinity];
  if (String([first, last]) === String(assessedFrames(model))) return [ship.assessed[0] - 1e-3, ship.assessed[1] + 1e-3];
  const x = (station: number): number => ship.stations[Math.max(0, Math.min(ship.stations.length - 1, station))].x;
  const beyond = (station: number, step: number): number => (first === last ? (x(station) + x(station + step)) / 2 : x(station)) + step * 1e-3;
  return [beyond(first, -1), beyond(last, 1)];
}

function shownElements(model: Model, state: State, fails: (element: number) => boolean): number[] {
  const { ship } = model.scene;
  const [beside, cutAway] = ship ? [unpack(ship.beside), unpack(ship.cutAway)] : [];
  const [hiddenMembers, hiddenTanks] = [new Set(state.hiddenMembers), new Set(state.hiddenTanks)];
  const [from, to] = stretchOf(model, state.frames);
  const opened = String(state.frames) === String(assessedFrames(model));
  // The outside is no tank: it does not keep the shell in view when the tank behind it is hidden.
  const inShownTank = (tank: number): boolean => tank !== 0 && !hiddenTanks.has(tank);
  const elements: number[] = [];
  for (let element = 0; element < model.count; element++) {
    const x = model.centres[3 * element];
    const fine = model.inSubModel(element);
    if (model.inset && !fine && (!state.ship || model.inset.replaced[element])) continue;
    // A sub-model may reach beyond the assessed length.
    if ((!(fine && opened) && (x < from || x > to)) || hiddenMembers.has(model.member[element]) || (state.cutaway && cutAway?.[element])) continue;
    if (beside && hiddenTanks.size > 0 && !inShownTank(beside[2 * element]) && !inShownTank(beside[2 * element + 1])) continue;
    const { part } = model.sectionOf(element);
    const wanted = part === 'plate' || (part === 'face plate' || part === 'rod' ? state.facePlates : state.stiffeners === 'all' || (state.stiffeners === 'failing' && fails(element)));
    if (wanted && !isClipped(model, element, state.clip)) elements.push(element);
  }
  return elements;
}

/** Whether an element lies wholly beyond a clipping plane. Those that cross one are cut as they are drawn. */
function isClipped(model: Model, element: number, clip: readonly number[]): boolean {
  for (let plane = 0; plane < clip.length; plane++) {
    let beyond = true;
    for (let k = model.cornerCount(element) - 1; k >= 0 && beyond; k--) {
      const at = model.xyz[3 * model.nodes[4 * element + k] + (plane >> 1)];
      beyond = (plane % 2 === 0 ? clip[plane] - at : at - clip[plane]) > 1e-4 * (1 + Math.abs(at) / 100);
    }
    if (beyond) return true;
  }
  return false;
}
