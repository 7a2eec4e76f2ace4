import type { Role } from '../../structure/structure.ts';
import { cross, dot, subtract, TOLERANCE, unit, type Vec3 } from '../../structure/vector.ts';
import { nodePoint } from '../../mesh/quality.ts';
import { caseSheets } from '../case-sheets.ts';
import type { ShipLoads } from '../loads/loads.ts';
import type { Line } from '../model/lines.ts';
import type { ShipModel } from '../model/model.ts';
import { sceneGeometry } from './fe-scene.ts';
import { pack, times } from './pack.ts';
import type { Scene, SceneSection, SceneShip } from './scene.ts';

/** The hull is cut open on its starboard side, forward of the middle tank's middle frame and down to these members. */
const LEFT_STANDING: readonly Role[] = ['bottom', 'bilge', 'inner-bottom', 'girder', 'floor', 'hopper-web'];

/** A ship's model and loads, without results. */
export function shipScene(model: ShipModel, loads: ShipLoads): Scene {
  const sheets = caseSheets(model, loads);
  const cases = loads.cases.map(({ id, fe: { pressures } }, c) => ({ id, sheet: sheets[c], pressure: pressures && times(1000, pack(pressures, 1, 1e-4)) }));
  return { ...structureScene(model), ship: shipOf(model), cases };
}

/** The steel alone, which need not be a tanker's. */
export function structureScene(model: Pick<ShipModel, 'name' | 'fe' | 'mesh' | 'topology' | 'plating' | 'stiffeners' | 'facePlates'>): Scene {
  const { fe, mesh, topology, plating, stiffeners, facePlates } = model;
  const [firstBeam, firstRod] = [mesh.shellFace.length, mesh.shellFace.length + stiffeners.length];
  const sectionOf = (element: number): SceneSection => {
    if (element < firstBeam) {
      const modelled = Math.round(1000 * plating.thickness[element]) / 1000;
      return { part: 'plate', gross: plating.gross[element], corrosion: plating.corrosion[element], modelled, yieldStress: plating.yieldStress[element] };
    }
    if (element < firstRod) {
      const { part: { profile: { name, depth, flangeWidth, yieldStress } }, corrosion } = stiffeners[element - firstBeam];
      return { part: 'stiffener', profile: name, corrosion, yieldStress, depth: depth / 1000, width: flangeWidth / 1000 };
    }
    const { part: { width, thickness, yieldStress }, corrosion } = facePlates[element - firstRod];
    return { part: 'face plate', profile: `${width}x${thickness}`, gross: thickness, corrosion, yieldStress, depth: 0, width: width / 1000 };
  };
  const axisOf = (element: number): Vec3 => {
    if (element < firstBeam) return topology.planes[topology.faces[mesh.shellFace[element]].panel].u;
    if (element < firstRod) return stiffeners[element - firstBeam].part.stands;
    const { from, to, edge } = facePlates[element - firstRod];
    const web = topology.faces[topology.edges[edge].faces[0]];
    return unit(cross(topology.planes[web.panel].normal, subtract(nodePoint(mesh, to), nodePoint(mesh, from))));
  };
  return {
    name: model.name, units: { length: 'm', displacement: 'mm', stress: 'N/mm²', pressure: 'kN/m²', thickness: 'mm' }, lengthPerDisplacement: 0.001,
    nodes: times(0.001, pack(fe.nodes.xyz, 3, 0.1)), ...sceneGeometry(fe, { sectionOf, axisOf }),
    cases: [], notes: [],
  };
}

function shipOf({ structure, topology: { faces, edges, planes }, mesh, compartments, layout, stiffeners, facePlates }: ShipModel): SceneShip {
  const count = mesh.shellFace.length + stiffeners.length + facePlates.length;
  const [beside, cutAway] = [new Int32Array(2 * count), new Uint8Array(count)];
  const [, aft, forward] = layout.modelBulkheads;
  const cutFrom = layout.webFrames.findLast((x) => x <= (aft + forward) / 2) ?? aft;
  let element = 0;
  const add = (face: number, member: number, front: number, back: number): void => {
    beside[2 * element] = compartments.beside[2 * face + front];
    beside[2 * element + 1] = compartments.beside[2 * face + back];
    const [x, y] = faces[face].centroid;
    cutAway[element++] = Number(x > cutFrom + TOLERANCE && y < -TOLERANCE && !LEFT_STANDING.includes(structure.members[member].role));
  };
  const faceUnder = ({ edge, part }: Line<{ member: number }, unknown>): number => edges[edge].faces.find((face) => faces[face].member === part.member) ?? edges[edge].faces[0];
  for (const face of mesh.shellFace) add(face, faces[face].member, 0, 1);
  for (const line of stiffeners) {
    const face = faceUnder(line);
    const side = Number(dot(line.part.stands, planes[faces[face].panel].normal) < 0);
    add(face, line.part.member, side, side);
  }
  for (const line of facePlates) add(faceUnder(line), line.part.member, 0, 1);

  const stations = [...layout.webFrames.map((x) => ({ x, bulkhead: false })), ...layout.modelBulkheads.map((x) => ({ x, bulkhead: true }))];
  return {
    compartments: compartments.list.map(({ name, kind }) => ({ name, kind })), beside: pack(beside, 2), cutAway: pack(cutAway),
    stations: stations.sort((a, b) => a.x - b.x), frames: layout.frames, assessed: layout.assessed,
  };
}
