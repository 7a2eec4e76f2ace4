import { Vector3 } from 'three';
import { displayOf, type Display } from './display.ts';
import { VIEWS } from './drawing/eye.ts';
import { Stage } from './drawing/stage.ts';
import { fieldsOf, type Field } from './fields.ts';
import type { Model } from './model.ts';
import { fromFragment, openingState, toFragment, type State } from './state.ts';
import { boxOf } from './sub-model.ts';

/** A change of these leaves the model's picture as it is. */
const LIGHT: readonly string[] = ['camera', 'pick', 'tab', 'orthographic'] satisfies (keyof State)[];

/** Holds the State, and keeps the picture, the panels and the URL in step with it. */
export class Viewer {
  readonly model: Model;
  readonly fields: Field[];
  readonly opening: State;
  state: State;
  display: Display;
  stage?: Stage;
  private readonly listeners: (() => void)[] = [];
  private saving = 0;
  private closed = false;

  constructor(model: Model) {
    this.model = model;
    this.fields = fieldsOf(this.model);
    this.opening = openingState(this.model, this.fields);
    this.state = this.stateInUrl();
    this.display = displayOf(this.model, this.fields, this.state);
  }

  /** The picked element's index. */
  get picked(): number | undefined {
    const element = this.model.ids.indexOf(this.state.pick);
    return element < 0 ? undefined : element;
  }

  /** Calls a listener now, and after each change but the camera's. */
  watch(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  start(canvas: HTMLCanvasElement, overlay: HTMLCanvasElement): void {
    this.stage = Stage.open(this.model, canvas, overlay, () => {
      this.state = { ...this.state, camera: this.stage?.eye.pose ?? [] };
      this.save();
    });
    this.stage?.show(this.display);
    this.follow(this.state);
  }

  followUrl(): void {
    this.follow(this.stateInUrl());
  }

  close(): void {
    clearTimeout(this.saving);
    this.stage?.close();
    this.closed = true;
  }

  /** Where the opening view looks from, and at what. */
  openingPose(stage: Stage): number[] {
    const { inset } = this.model;
    const box = inset && String(this.state.clip) === String(inset.subModel.zone) ? boxOf(inset.subModel.zone) : stage.box;
    return stage.eye.poseFor(box, new Vector3(...inset?.subModel.eye ?? VIEWS.Iso));
  }

  update(change: Partial<State>): void {
    const heavy = (Object.keys(change) as (keyof State)[]).some((key) => !LIGHT.includes(key) && String(change[key]) !== String(this.state[key]));
    this.state = { ...this.state, ...change };
    const { model, stage, picked } = this;
    if (heavy) {
      this.display = displayOf(model, this.fields, this.state);
      stage?.show(this.display);
    }
    if (stage) stage.eye.orthographic = this.state.orthographic;
    const listed = this.state.tab === 'details' && !model.inset;
    stage?.mark(picked === undefined ? undefined : { element: picked, panel: model.bucklingRow[picked] < 0 ? [] : model.panelElements(model.bucklingRow[picked]) }, listed);
    for (const listener of this.listeners) listener();
    this.save();
  }

  private follow(state: State): void {
    this.update(state);
    if (!this.stage) return;
    this.stage.eye.pose = state.camera.length > 0 ? state.camera : this.openingPose(this.stage);
    this.state = state;
  }

  private stateInUrl(): State {
    return fromFragment(location.hash.slice(1), this.opening, this.model, this.fields);
  }

  /** Browsers limit how often the URL may change, so it waits for a pause. */
  private save(): void {
    clearTimeout(this.saving);
    if (!this.closed) this.saving = window.setTimeout(() => history.replaceState(null, '', `#${toFragment(this.state, this.opening)}`), 150);
  }
}
