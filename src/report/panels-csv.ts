import type { Analysis } from '../analysis/analyse.ts';
import type { Check } from '../analysis/buckling/item.ts';
import { csvTable } from '../formats/csv/write.ts';
import { workCheck } from '../rules/csr-ot/buckling/subject.ts';
import type { PlatePanel } from '../rules/ur-s35/plate.ts';
import { frameNumberAt } from '../ship/ship.ts';
import { ADVANCED_COLUMNS, advancedCells } from './advanced-csv.ts';
import { round, roundRatio } from './numbers.ts';

const COLUMNS = [
  'panel', 'member', 'part', 'frame', 'x', 'y', 'z', 'case', 'mode', 'utilisation', 'limit', 'ratio', 'requiredGross', 'requiredProfile',
  'class', 'method', 'a', 'b', 'gross', 'corrosion', 't', 'yield', 'Flong',
  'profile', 'along', 'span', 'ends', 'hw', 'tw', 'bf', 'tf', 'stiffenerYield', 'stiffenerArea',
  'panelLength', 'panelWidth', 'openingLength', 'openingWidth', 'reinforced',
  'axisX', 'axisY', 'axisZ', 'sx', 'sy', 'tau', 'psiX', 'psiY', 'pressure',
  'capacityX', 'capacityY', 'capacityTau', 'overall', 'stiffenerInduced', 'plateInduced',
] as const;

type Row = Partial<Record<(typeof COLUMNS | typeof ADVANCED_COLUMNS)[number], string | number>>;

/** One row for each plate, stiffener span and pillar, with the check and the load case that are worst for it. */
export function panelsCsv({ model, cases, buckling, advanced }: Analysis): Buffer[] {
  const columns = advanced ? [...COLUMNS, ...ADVANCED_COLUMNS] : COLUMNS;
  return csvTable(columns, buckling, ({ member, kind, at, idealisation, check, loadCase, utilisation, limit, ratio, remedy }, index) => {
    const { subject, axis, gross, corrosion, stiffener } = check;
    const [stress, pressure] = [check.stresses[loadCase], check.pressures?.[loadCase]];
    const { mode, capacity, modes } = workCheck(subject, stress, pressure ?? 0);
    const along = subject.type === 'stiffener' ? subject.along : undefined;
    const row: Row = {
      panel: index + 1, member: model.structure.members[member].name, part: kind, frame: round(frameNumberAt(model.layout, at[0]), 2), x: at[0], y: at[1], z: at[2],
      case: cases[loadCase].id, mode, utilisation, limit, ratio: roundRatio(ratio, 4), requiredGross: remedy?.thickness, requiredProfile: remedy?.profile?.name,
      class: idealisation, gross, corrosion, profile: stiffener?.profile.name, along, axisX: axis[0], axisY: axis[1], axisZ: axis[2],
      sx: along === 'x' ? stress.sxMean : stress.sx, sy: along === 'y' ? stress.syMean : stress.sy, tau: stress.tau, psiX: stress.psiX, psiY: stress.psiY, pressure,
      capacityX: capacity.sx, capacityY: capacity.sy, capacityTau: capacity.tau,
      overall: modes?.overall, stiffenerInduced: modes?.stiffenerInduced, plateInduced: modes?.plateInduced,
    };
    if (advanced) Object.assign(row, advancedCells(advanced, cases, index));
    const sizes = dimensions(check);
    return columns.map((column) => {
      const cell = row[column] ?? sizes[column] ?? '';
      return typeof cell === 'number' ? round(cell, Math.abs(cell) < 100 ? 4 : 3) : cell;
    });
  });
}

function plateDimensions({ a, b, t, yieldStress, method, Flong }: PlatePanel): Row {
  return { a, b, t, yield: yieldStress, method, Flong };
}

function dimensions({ subject }: Check): Row {
  switch (subject.type) {
    case 'plate':
      return plateDimensions(subject.plate);
    case 'stiffener': {
      const { span, ends, yieldStress, profile: { hw, tw, bf, tf } } = subject.stiffener;
      const { a, b, t, yieldStress: ofPlate, method, Flong } = subject.plate;
      return { a, b, t, yield: ofPlate, method, Flong, span, ends, hw, tw, bf, tf, stiffenerYield: yieldStress };
    }
    case 'opening':
    case 'free edge': {
      const { strip, panel, opening, t, yieldStress, reinforced } = subject.web;
      return {
        a: strip.length, b: strip.width, t, yield: yieldStress, reinforced: reinforced ? 'yes' : 'no',
        panelLength: panel.length, panelWidth: panel.width, openingLength: opening.length, openingWidth: opening.width,
      };
    }
    case 'corrugation flange': {
      const { length, width, t, yieldStress } = subject.flange;
      return { a: length, b: width, t, yield: yieldStress };
    }
    case 'corrugation': {
      const { span, depth, flangeWidth, flangeThickness, webWidth, webThickness, fixedEnds, yieldStress } = subject.column;
      return { span, ends: ['pinned', 'one fixed', 'fixed'][fixedEnds], b: depth, hw: webWidth, tw: webThickness, bf: flangeWidth, tf: flangeThickness, yield: yieldStress };
    }
    case 'cross tie': {
      const { span, depth, webThickness, faceWidth, faceThickness, stiffenerArea, yieldStress } = subject.tie;
      return { span, hw: depth, tw: webThickness, bf: faceWidth, tf: faceThickness, stiffenerArea, yield: yieldStress };
    }
  }
}
