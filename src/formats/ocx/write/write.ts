import { TOLERANCE } from '../../../structure/vector.ts';
import type { OcxParticulars } from '../model.ts';
import { Catalogue } from './catalogue.ts';
import type { OcxDocument, OcxTank } from './document.ts';
import { PanelWriter } from './panels.ts';
import { unitsMl } from './units.ts';
import { element, group, Identified, opening, point, quantity } from './xml.ts';

const NAMESPACE = 'https://3docx.org/fileadmin//ocx_schema//V310//OCX_Schema.xsd';

const CONTENTS = {
  cargo: { purpose: 'cargo_compartment', liquid: 'crude oil' },
  ballast: { purpose: 'ballast_tank', liquid: 'water ballast' },
  void: { purpose: 'void', liquid: 'unspecified' },
};

/** An OCX 3.1.0 file, in pieces. */
export function* writeOcx(document: OcxDocument): Iterable<string> {
  const { name, version, structure, particulars, frames, tanks, steel, properties } = document;
  const ids = new Identified(name);
  const catalogue = new Catalogue(ids);
  const header = { name, time_stamp: new Date().toISOString(), author: '', organization: '', originating_system: 'trihold', application_version: version };
  const planes = frames.map(({ name: own, at }) => `\n${element('RefPlane', { ...ids.entity(own), displayGrid: true }, quantity('ReferenceLocation', at, 'Um'))}`);
  yield [
    '<?xml version="1.0" encoding="UTF-8"?>',
    opening('ocxXML', { 'xmlns:ocx': NAMESPACE, 'schemaVersion': '3.1.0' }),
    element('Header', header),
    opening('Vessel', ids.entity(name)),
    ids.properties(properties),
    quantity('DistanceTolerance', TOLERANCE, 'Um') + quantity('AngleTolerance', 0.001, 'URad'),
    element('CoordinateSystem', { ...ids.entity(), isGlobal: true }, group('XRefPlanes', planes)),
    classification(particulars),
    element('ShipDesignation', { shipName: name, shipType: particulars.shipType }),
    tanks.length > 0 ? element('Arrangement', { id: ids.id() }, tanks.map((tank) => `\n${compartment(ids, tank)}`).join('')) : '',
  ].map((line) => line && `${line}\n`).join('');
  const panels = new PanelWriter(document, ids, catalogue);
  for (const panel of structure.panels) yield panels.written(panel);
  yield `</ocx:Vessel>\n${catalogue.written(steel)}\n${unitsMl()}</ocx:ocxXML>\n`;
}

/** The schema wants all of these, so one that is not known is zero, as CAD systems write it. It wants a society from its list too. */
function classification(given: OcxParticulars): string {
  const { ruleLength = 0, breadth = 0, depth = 0, scantlingDraught = 0, blockCoefficient = 0, speed = 0, normalBallastDraught, bilgeKeels, aftPerpendicular = 0 } = given;
  const { lengthBetweenPerpendiculars: length = ruleLength } = given;
  const metres = (values: Record<string, number | undefined>): string => Object.entries(values).map(([name, value]) => (value === undefined ? '' : quantity(name, value, 'Um'))).join('');
  return element('ClassificationData', { 'ocx:newbuildingSociety': 'ABS', 'newbuildingSocietyName': 'Not stated', 'identification': '' }, element(
    'PrincipalParticulars', { hasBilgeKeel: bilgeKeels },
    metres({ Lpp: length, RuleLength: ruleLength }),
    quantity('BlockCoefficient', blockCoefficient, 'UDimless'),
    metres({ FP_Pos: aftPerpendicular + length, MouldedBreadth: breadth, MouldedDepth: depth, ScantlingDraught: scantlingDraught }),
    quantity('DesignSpeed', speed, 'UKnots'),
    metres({ FreeboardLength: length, NormalBallastDraught: normalBallastDraught, AP_Pos: aftPerpendicular }),
  ));
}

function compartment(ids: Identified, { name, kind, volume, centre, density = 0, airPipeHeight, reliefValvePressure, faces }: OcxTank): string {
  const { purpose, liquid } = CONTENTS[kind];
  return element(
    'Compartment', { ...ids.entity(name), 'ocx:compartmentPurpose': purpose },
    element(
      'CompartmentProperties', {}, point('CenterOfGravity', centre), quantity('Volume', volume, 'Um3'),
      airPipeHeight === undefined ? '' : quantity('AirPipeHeight', airPipeHeight, 'Um'),
      reliefValvePressure === undefined ? '' : quantity('ReliefValvePressure', reliefValvePressure, 'UKNOverm2'),
    ),
    faces.map((face) => `\n${element('CompartmentFace', ids.entity(), ids.plane(face), element('FaceBoundaryCurve', {}, ids.loop(face)))}`).join(''),
    element('LiquidCargo', { 'ocx:liquidCargoType': liquid }, quantity('Density', 1000 * density, 'UKgOverm3')),
  );
}
