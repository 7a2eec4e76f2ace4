import { Vector3, type Camera } from 'three';
import type { Display } from '../display.ts';
import { vectorAt, type Model } from '../model.ts';

const INK = '#14181f';

/** Draws what lies over the model: the ship's axes, and the picked element with its panel and the axes of its stresses. `numbered` shows where the sub-models lie. */
export function drawOverlay(pen: CanvasRenderingContext2D, width: number, height: number, camera: Camera, model: Model, { positions, field }: Display, picked: Picked | undefined, numbered: boolean): void {
  const onScreen = (point: Vector3): Vector3 => {
    const { x, y, z } = point.clone().project(camera);
    return new Vector3(((1 + x) * width) / 2, ((1 - y) * height) / 2, z);
  };
  const stroke = (lines: readonly Vector3[][], colour: string, thickness: number): void => {
    pen.beginPath();
    for (const line of lines) if (line.every(({ z }) => Math.abs(z) <= 1)) line.forEach(({ x, y }, i) => (i === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y)));
    for (const [style, lineWidth] of [['#fff', thickness + 2], [colour, thickness]] as const) {
      Object.assign(pen, { strokeStyle: style, lineWidth });
      pen.stroke();
    }
  };
  const drawAxis = (origin: Vector3, direction: Vector3, name: string, length: number): void => {
    const { x, y } = direction.clone().transformDirection(camera.matrixWorldInverse);
    if (Math.hypot(x, y) < 0.1) return;
    const way = new Vector3(x, -y, 0);
    stroke([[origin, origin.clone().addScaledVector(way, length)]], INK, 1.2);
    const at = origin.clone().addScaledVector(way, length + (6 + 2.5 * name.length) / way.length());
    Object.assign(pen, { strokeStyle: '#fff', lineWidth: 3 });
    pen.strokeText(name, at.x, at.y);
    pen.fillText(name, at.x, at.y);
  };
  Object.assign(pen, { font: '12px system-ui, sans-serif', textAlign: 'center', textBaseline: 'middle', fillStyle: INK, lineJoin: 'round', lineCap: 'round' });

  const names = model.scene.ship ? ['x fwd', 'y port', 'z'] : ['x', 'y', 'z'];
  names.forEach((name, k) => drawAxis(new Vector3(width - 72, height - 56, 0), new Vector3().setComponent(k, 1), name, 28));
  if (numbered) {
    model.scene.details?.subModels.forEach(({ at }, i) => {
      const { x, y, z } = onScreen(new Vector3(...at));
      if (Math.abs(z) > 1) return;
      pen.beginPath();
      pen.arc(x, y, 9, 0, 2 * Math.PI);
      Object.assign(pen, { fillStyle: INK, strokeStyle: '#fff', lineWidth: 1.5 });
      pen.fill();
      pen.stroke();
      pen.fillStyle = '#fff';
      pen.fillText(String(i + 1), x, y + 1);
    });
    pen.fillStyle = INK;
  }
  if (!picked) return;

  const { element, panel } = picked;
  const outline = (elements: readonly number[]): Vector3[][] => boundary(model, elements).map((side) => side.map((node) => onScreen(vectorAt(positions, node))));
  stroke(outline(panel), '#7a3f95', 1.5);
  stroke(outline([element]), INK, 2.5);
  if (!field.bySurface || !model.isShell(element)) return;
  const corners = model.corners(element);
  const centre = onScreen(corners.reduce((sum, node) => sum.add(vectorAt(positions, node)), new Vector3()).divideScalar(corners.length));
  const [x, normal] = [vectorAt(model.axes, element), vectorAt(model.normals, element)];
  for (const [name, direction] of Object.entries({ σx: x, σy: normal.clone().cross(x), front: normal })) drawAxis(centre, direction, name, 42);
}

export interface Picked {
  element: number;
  /** The elements of its plate or stiffener span. */
  panel: number[];
}

/** The sides that only one of the elements has, as pairs of nodes. */
function boundary(model: Model, elements: readonly number[]): number[][] {
  const sides = new Map<string, number[]>();
  for (const element of elements) {
    const corners = model.corners(element);
    for (const side of corners.length === 2 ? [corners] : corners.map((node, k) => [node, corners[(k + 1) % corners.length]])) {
      const key = side.toSorted().join();
      if (!sides.delete(key)) sides.set(key, side);
    }
  }
  return [...sides.values()];
}
