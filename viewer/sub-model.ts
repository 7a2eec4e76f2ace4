import { Box3, Vector3 } from 'three';
import type { SceneSubModel } from '../src/analysis/scene/scene-details.ts';
import type { Packed, Scene, SceneCase } from '../src/analysis/scene/scene.ts';
import { Model } from './model.ts';
import { deferred, unpack, type Numbers } from './unpack.ts';

/** A sub-model as it lies in the ship. Its elements come after the ship's. */
export interface Inset {
  /** From 1. */
  number: number;
  subModel: SceneSubModel;
  first: number;
  /** 1 for the ship's elements that it takes the place of. */
  replaced: Uint8Array;
  /** Its elements that have a result, and their ratios in a case or in the worst one. */
  checked: Packed;
  ratiosIn: (loadCase: SceneCase | undefined) => Packed | undefined;
}

export const boxOf = ([x0, x1, y0, y1, z0, z1]: readonly number[]): Box3 => new Box3(new Vector3(x0, y0, z0), new Vector3(x1, y1, z1));

/** `head`, filled up with `filler` to `length` numbers, and then `tail`. Floats hold the whole numbers met here exactly. */
function joined(head: Packed | undefined, tail: Packed | undefined, length = head?.count ?? 0, filler = 0): Packed {
  return deferred(length + (tail?.count ?? 0), () => {
    const all = new Float32Array(length + (tail?.count ?? 0)).fill(filler);
    if (head) all.set(unpack(head));
    if (tail) all.set(unpack(tail), length);
    return all;
  });
}

function wholes(head: Packed | undefined, count: number, valueOf: (i: number) => number): Packed {
  const length = head?.count ?? 0;
  return deferred(length + count, (): Numbers => {
    const all = new Int32Array(length + count);
    if (head) all.set(unpack(head));
    for (let i = 0; i < count; i++) all[length + i] = valueOf(i);
    return all;
  });
}

/** The ship, with one of its sub-models in its place; without any if the number is 0. */
export function modelWith(scene: Scene, number: number): Model {
  const subModel = scene.details?.subModels[number - 1];
  const { ship, elements, stressed } = scene;
  if (!subModel || !ship || !stressed) return new Model(scene);
  const { elements: own, shellCount } = subModel;
  const [first, firstNode, count] = [elements.ids.count, scene.nodes.count / 3, own.ids.count];
  const [ids, nodes, member, section, parent, turned] = [own.ids, own.nodes, own.member, own.section, subModel.parent, subModel.turned].map(unpack);
  const [beside, cutAway, checked] = [ship.beside, ship.cutAway, subModel.checked].map(unpack);
  const replaced = new Uint8Array(first);
  for (const element of parent) replaced[element] = 1;

  // The fatigue model has cases of its own, in which the ship round it has no results.
  const shared = subModel.life === undefined;
  const cases = subModel.cases.map((fine, c): SceneCase => {
    const coarse = shared ? scene.cases[c] : { id: fine.id, title: fine.title };
    return {
      ...coarse,
      pressure: joined(coarse.pressure, fine.pressure, first),
      displacement: joined(coarse.displacement, fine.displacement, 3 * firstNode, NaN),
      membrane: joined(coarse.membrane, fine.membrane),
      bending: joined(coarse.bending, fine.bending),
      axial: joined(coarse.axial, fine.axial),
    };
  });
  const composed: Scene = {
    ...scene,
    cases,
    checks: shared ? scene.checks : undefined,
    nodes: joined(scene.nodes, subModel.nodes),
    sections: [...scene.sections, ...subModel.sections],
    elements: {
      ids: wholes(elements.ids, count, (i) => -ids[i]),
      nodes: wholes(elements.nodes, 4 * count, (i) => (nodes[i] < 0 ? -1 : firstNode + nodes[i])),
      member: wholes(elements.member, count, (i) => member[i]),
      section: wholes(elements.section, count, (i) => scene.sections.length + section[i]),
      axis: joined(elements.axis, own.axis),
    },
    stressed: {
      shells: wholes(shared ? stressed.shells : undefined, shellCount, (i) => first + i),
      lines: wholes(shared ? stressed.lines : undefined, count - shellCount, (i) => first + shellCount + i),
    },
    ship: {
      ...ship,
      beside: wholes(ship.beside, 2 * count, (i) => beside[2 * parent[i >> 1] + ((i & 1) ^ (turned[i >> 1] ?? 0))]),
      cutAway: wholes(ship.cutAway, count, (i) => cutAway[parent[i]]),
    },
  };
  return new Model(composed, {
    number, subModel, first, replaced,
    checked: wholes(undefined, checked.length, (i) => first + checked[i]),
    ratiosIn: (loadCase) => (loadCase ? subModel.cases[cases.indexOf(loadCase)].yield : subModel.ratio),
  });
}
