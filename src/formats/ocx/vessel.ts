import { planeThrough } from '../../structure/plane.ts';
import { distance, scale, type Vec3 } from '../../structure/vector.ts';
import { readLoops } from './curves.ts';
import type { OcxCompartment, OcxModel, OcxParticulars } from './model.ts';
import { partOf, passOver } from './notes.ts';
import type { Source } from './source.ts';
import { direction, isGiven, numbers } from './units.ts';
import type { Element } from './xml.ts';

export function readParticulars(classification: Element | undefined, designation: Element | undefined, { units }: Source): OcxParticulars {
  const given = classification?.child('PrincipalParticulars');
  const metres = (name: string): number | undefined => units.positive(given?.child(name), 'm');
  const block = given?.child('BlockCoefficient');
  return {
    lengthBetweenPerpendiculars: metres('Lpp'),
    ruleLength: metres('RuleLength'),
    breadth: metres('MouldedBreadth'),
    depth: metres('MouldedDepth'),
    scantlingDraught: metres('ScantlingDraught'),
    normalBallastDraught: metres('NormalBallastDraught'),
    heavyBallastDraught: metres('HeavyBallastDraught'),
    blockCoefficient: (block && isGiven(block) && numbers(block, 'numericvalue', 1)[0]) || undefined,
    speed: units.positive(given?.child('DesignSpeed'), 'kn'),
    bilgeKeels: given?.flag('hasBilgeKeel'),
    aftPerpendicular: units.optional(given?.child('AP_Pos'), 'm'),
    shipType: designation?.attribute('shipType') || undefined,
  };
}

const AXES: [key: 'x' | 'y' | 'z', list: string, axis: Vec3][] = [['x', 'XRefPlanes', [1, 0, 0]], ['y', 'YRefPlanes', [0, 1, 0]], ['z', 'ZRefPlanes', [0, 0, 1]]];

/** Enters the planes of all coordinate systems in the catalogue, and gives those of the global ones. */
export function readPlanes(systems: readonly Element[], { units, catalogue, grid, notes }: Source): OcxModel['planes'] {
  const planes: OcxModel['planes'] = { x: [], y: [], z: [] };
  for (const system of systems) {
    const local = system.child('LocalCartesian');
    const offsets = local ? [units.anyPoint(local.need('Origin')), direction(local.need('PrimaryAxis')), direction(local.need('SecondaryAxis'))] : [];
    const moved = offsets.some((offset, k) => distance(offset, k === 0 ? [0, 0, 0] : AXES[k - 1][2]) > 1e-6);
    if (moved) notes.add('assumed', partOf(system), "Its <LocalCartesian> is not applied: all coordinates in the file are taken as the ship's.");
    for (const [key, list, axis] of AXES) {
      for (const plane of system.all(list).flatMap((each) => each.all('RefPlane'))) {
        const at = units.value(plane.need('ReferenceLocation'), 'm');
        catalogue.add(plane);
        grid.set(plane, planeThrough(scale(axis, at), axis));
        if (system.flag('isGlobal') !== false) planes[key].push({ name: partOf(plane).name, at });
      }
    }
  }
  for (const [key] of AXES) planes[key].sort((a, b) => a.at - b.at);
  return planes;
}

export function readCompartments(arrangement: Element, source: Source): OcxCompartment[] {
  const { units, notes } = source;
  return arrangement.all('Compartment', 'PhysicalSpace').map((space) => {
    const part = partOf(space);
    const properties = space.child('CompartmentProperties');
    const centre = properties?.child('CenterOfGravity');
    const [cargo] = space.all('LiquidCargo', 'GaseousCargo', 'BulkCargo', 'UnitCargo');
    const faces = space.all('CompartmentFace').flatMap((face) => {
      face.all('UnboundedGeometry').forEach(passOver);
      const boundary = face.child('FaceBoundaryCurve');
      const own = { ...partOf(face), name: `${partOf(face).name} of ${part.name}` };
      return (boundary && notes.attempt(own, face, () => readLoops(boundary, source, own))) ?? [];
    });
    return {
      ...part,
      purpose: space.attribute('compartmentPurpose'),
      centre: centre && !/nan/i.test(centre.attribute('coordinates') ?? '') ? units.point(centre) : undefined,
      volume: units.positive(properties?.child('Volume'), 'm3'),
      faces,
      cargo: cargo?.attribute('liquidCargoType') ?? cargo?.attribute('bulkCargoType') ?? cargo?.attribute('unitCargoType'),
      density: units.positive(cargo?.child('Density'), 't/m3'),
      airPipeHeight: units.positive(properties?.child('AirPipeHeight'), 'm'),
      reliefValvePressure: units.positive(properties?.child('ReliefValvePressure'), 'kN/m2'),
    };
  });
}
