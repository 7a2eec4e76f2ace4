import { Box3, Vector3 } from 'three';
import type { HotSpot } from '../src/analysis/assess/hot-spots.ts';
import { VIEWS } from './drawing/eye.ts';
import { vectorAt } from './model.ts';
import type { State } from './state.ts';
import { unpack } from './unpack.ts';
import type { Viewer } from './viewer.ts';

/** Fits what is shown, seen from a standard direction or from the present one. */
export function fit({ stage }: Viewer, view?: keyof typeof VIEWS): void {
  stage?.eye.flyTo(stage.eye.poseFor(stage.box, view ? new Vector3(...VIEWS[view]) : stage.eye.offset));
}

export function resetView(viewer: Viewer): void {
  viewer.update({ ...viewer.opening, camera: viewer.state.camera });
  viewer.stage?.eye.flyTo(viewer.openingPose(viewer.stage));
}

export function onlyMember({ model }: Viewer, member: number): Partial<State> {
  return { hiddenMembers: [...model.scene.members.keys()].filter((other) => other !== member), hiddenTanks: [], clip: [], cutaway: false };
}

/** Picks an element, takes away all that could hide it, and flies to it. */
export function goTo(viewer: Viewer, element: number, more: Partial<State> = {}): void {
  const { model, opening, stage } = viewer;
  const { ship } = model.scene;
  const centre = vectorAt(model.centres, element);
  if (model.inSubModel(element)) {
    viewer.update({ pick: model.ids[element], tab: 'selection', ...more });
    stage?.eye.flyTo(stage.eye.poseFor(new Box3().setFromCenterAndSize(centre, new Vector3().setScalar(0.8)), stage.eye.offset));
    return;
  }
  const stations = ship?.stations.map(({ x }) => x) ?? [];
  const onStation = stations.findIndex((x) => Math.abs(x - centre.x) < 0.01);
  const inOpening = ship && centre.x >= ship.assessed[0] && centre.x <= ship.assessed[1];
  const frames = onStation >= 0 ? [onStation, onStation] : inOpening || !ship ? opening.frames : [0, stations.length - 1];
  const lines: Partial<State> = model.isShell(element) ? {} : model.sectionOf(element).part === 'stiffener' || !ship ? { stiffeners: 'all', facePlates: true } : { facePlates: true };
  viewer.update({ ...(ship && onlyMember(viewer, model.member[element])), frames, ship: true, ...lines, pick: model.ids[element], tab: 'selection', ...more });

  // A plate is seen from the side that faces away from the model's middle, and a stiffener from its own side.
  const facing = vectorAt(model.isShell(element) ? model.normals : model.axes, element);
  const outwards = onStation >= 0 ? new Vector3(-1, 0, 0) : centre.clone().sub(model.box.getCenter(new Vector3()));
  if (model.isShell(element) && facing.dot(outwards) < 0) facing.negate();
  const box = new Box3().setFromCenterAndSize(centre, new Vector3().setScalar(model.size / (ship ? 14 : 6)));
  stage?.eye.flyTo(stage.eye.poseFor(box, facing.add(new Vector3(-0.12, -0.25, 0.2))));
}

/** Goes to a result of a check, in the envelope of its criterion. */
export function goToResult(viewer: Viewer, { criterion, worst }: Pick<HotSpot, 'criterion' | 'worst'>): void {
  const { model } = viewer;
  if (!model.scene.checks) return;
  const elements = criterion === 'yield' ? [unpack(model.scene.checks.yield.element)[worst]] : model.panelElements(worst);
  goTo(viewer, elements[elements.length >> 1], { field: criterion, case: '', range: [] });
}

/** The next or the one before, among the envelope and the cases. */
export function stepCase(viewer: Viewer, step: number): void {
  const ids = ['', ...viewer.model.scene.cases.map(({ id }) => id)];
  viewer.update({ case: ids[(ids.indexOf(viewer.state.case) + step + ids.length) % ids.length] });
}

/** Shows one frame alone: the next or the one before. */
export function stepFrame(viewer: Viewer, step: number): void {
  const [first, last] = viewer.state.frames;
  const station = Math.max(0, Math.min((viewer.model.scene.ship?.stations.length ?? 1) - 1, first === last ? first + step : first));
  viewer.update({ frames: [station, station] });
  fit(viewer);
}

export function pickAt(viewer: Viewer, x: number, y: number): void {
  const element = viewer.stage?.elementAt(x, y);
  viewer.update(element === undefined ? { pick: 0 } : { pick: viewer.model.ids[element], tab: 'selection' });
}
