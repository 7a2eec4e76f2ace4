import { Box3, LineSegments, Mesh, Scene, Vector3, WebGLRenderer, WebGLRenderTarget, type BufferGeometry, type PerspectiveCamera } from 'three';
import type { Display } from '../display.ts';
import type { Model } from '../model.ts';
import { elementGeometry } from './elements.ts';
import { Eye } from './eye.ts';
import { facetMaterial } from './material.ts';
import { drawOverlay, type Picked } from './overlay.ts';
import { sideKinds } from './sides.ts';
import { symbolGeometry } from './symbols.ts';

/** A click counts for what lies within this many pixels of it, which lets it hit a line. */
const PICK_REACH = 3;

/** The picture of the model. It is drawn once after each change, in three draw calls. */
export class Stage {
  readonly eye: Eye;
  readonly canvases: readonly [model: HTMLCanvasElement, overlay: HTMLCanvasElement];
  private readonly model: Model;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly material = facetMaterial();
  private readonly parts = { facets: new Mesh(undefined, this.material), lines: new LineSegments(undefined, this.material), symbols: new LineSegments(undefined, this.material) };
  private readonly kinds: Uint8Array;
  private display?: Display;
  private picked?: Picked;
  private numbered = false;
  private due = 0;

  /** Nothing where the browser has no WebGL 2. */
  static open(model: Model, canvas: HTMLCanvasElement, overlay: HTMLCanvasElement, onMove: () => void): Stage | undefined {
    const context = canvas.getContext('webgl2', { antialias: true, alpha: true });
    return context ? new Stage(model, new WebGLRenderer({ canvas, context, alpha: true }), overlay, onMove) : undefined;
  }

  private constructor(model: Model, renderer: WebGLRenderer, overlay: HTMLCanvasElement, onMove: () => void) {
    this.model = model;
    this.renderer = renderer;
    this.canvases = [renderer.domElement, overlay];
    this.kinds = sideKinds(model);
    this.eye = new Eye(renderer.domElement, model.size, () => {
      this.redraw();
      onMove();
    });
    for (const part of Object.values(this.parts)) this.scene.add(Object.assign(part, { frustumCulled: false }));
    renderer.sortObjects = false;
    new ResizeObserver(() => this.redraw()).observe(renderer.domElement);
    renderer.domElement.addEventListener('webglcontextrestored', () => this.redraw());
  }

  show(display: Display): void {
    const { clip } = display.state;
    const margin = 2e-5 * this.model.size;
    this.material.uniforms.clipFrom.value = new Vector3(...[0, 2, 4].map((plane) => (clip[plane] ?? -1e30) - margin));
    this.material.uniforms.clipTo.value = new Vector3(...[1, 3, 5].map((plane) => (clip[plane] ?? 1e30) + margin));
    const geometries = { ...elementGeometry(this.model, display, this.kinds), symbols: symbolGeometry(this.model, display) };
    for (const name of ['facets', 'lines', 'symbols'] as const) {
      this.parts[name].geometry.dispose();
      this.parts[name].geometry = geometries[name];
    }
    this.display = display;
    this.redraw();
  }

  /** Gives the browser its context back, of which it allows only a few. */
  close(): void {
    cancelAnimationFrame(this.due);
    this.display = undefined;
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  mark(picked: Picked | undefined, numbered: boolean): void {
    this.numbered = numbered;
    this.picked = picked;
    this.redraw();
  }

  /** Round what is shown, or round the whole model if nothing is. */
  get box(): Box3 {
    const boxOf = (geometry: BufferGeometry): Box3 => new Box3().setFromArray(geometry.getAttribute('position').array);
    const box = boxOf(this.parts.facets.geometry).union(boxOf(this.parts.lines.geometry));
    return box.isEmpty() ? this.model.box : box;
  }

  redraw(): void {
    this.due ||= requestAnimationFrame(() => this.draw());
  }

  draw(): void {
    cancelAnimationFrame(this.due);
    this.due = 0;
    const [{ clientWidth: width, clientHeight: height }, overlay] = this.canvases;
    if (!this.display || width * height === 0) return;
    const { camera } = this.eye;
    const ratio = Math.min(devicePixelRatio, 2);
    if (overlay.width !== Math.floor(width * ratio) || overlay.height !== Math.floor(height * ratio) || this.renderer.getPixelRatio() !== ratio) {
      this.renderer.setDrawingBufferSize(width, height, ratio);
      Object.assign(overlay, { width: Math.floor(width * ratio), height: Math.floor(height * ratio) });
    }
    this.material.uniforms.pixel.value = ratio;
    this.renderer.render(this.scene, camera);

    const pen = overlay.getContext('2d') as CanvasRenderingContext2D;
    pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    pen.clearRect(0, 0, width, height);
    drawOverlay(pen, width, height, camera, this.model, this.display, this.picked, this.numbered);
  }

  /** The element that shows at a point of the canvas, or nearest to it. */
  elementAt(x: number, y: number): number | undefined {
    const { renderer, material, canvases: [{ clientWidth, clientHeight }] } = this;
    const side = 2 * PICK_REACH + 1;
    const camera = this.eye.camera as PerspectiveCamera;
    const target = new WebGLRenderTarget(side, side);
    const pixels = new Uint8Array(4 * side * side);
    camera.setViewOffset(clientWidth, clientHeight, x - side / 2, y - side / 2, side, side);
    material.uniforms.picking.value = true;
    this.parts.symbols.visible = false;
    renderer.setRenderTarget(target);
    renderer.render(this.scene, camera);
    renderer.readRenderTargetPixels(target, 0, 0, side, side, pixels);
    renderer.setRenderTarget(null);
    this.parts.symbols.visible = true;
    material.uniforms.picking.value = false;
    camera.clearViewOffset();
    target.dispose();

    const hits = Array.from({ length: side * side }, (_, i) => ({
      element: pixels[4 * i] + 256 * pixels[4 * i + 1] + 65536 * pixels[4 * i + 2] - 1,
      distance: Math.hypot((i % side) - PICK_REACH, Math.floor(i / side) - PICK_REACH),
    }));
    return hits.filter(({ element }) => element >= 0).sort((a, b) => a.distance - b.distance)[0]?.element;
  }
}
