import { checkPlate, plateUtilisation, preparePlate, type PlatePanel } from '../../ur-s35/plate.ts';
import type { PanelStress } from '../../ur-s35/reference-stresses.ts';
import { checkStiffener } from '../../ur-s35/stiffener-check.ts';
import { prepareStiffener, stiffenerUtilisation, type StiffenerSpan } from '../../ur-s35/stiffener.ts';
import type { Step } from '../../ur-s35/worksheet.ts';
import { prepareColumn, prepareFlange, type CorrugationColumn } from './corrugation.ts';
import { checkOpening, openingUtilisation, prepareOpening, type WebStrip } from './opening.ts';
import { checkPillar, pillarUtilisation, preparePillar, type CrossTie, type PreparedPillar } from './pillar.ts';
import type { Rectangle } from './plate-cases.ts';

/** All that one buckling formula needs to know of the structure. A strip and a pillar lie along x. */
export type Subject =
  | { type: 'plate'; plate: PlatePanel }
  | { type: 'stiffener'; plate: PlatePanel; along: 'x' | 'y'; stiffener: StiffenerSpan }
  | { type: 'opening' | 'free edge'; web: WebStrip }
  | Strut;

/** The subjects that have one critical stress. */
type Strut = { type: 'cross tie'; tie: CrossTie } | { type: 'corrugation flange'; flange: Rectangle } | { type: 'corrugation'; column: CorrugationColumn };

const STRUT_TITLES = { 'cross tie': 'Cross tie as a pillar', 'corrugation flange': 'Flange of a corrugation', corrugation: 'Corrugation as a column' };

function prepareStrut(strut: Strut): PreparedPillar {
  if (strut.type === 'cross tie') return preparePillar(strut.tie);
  return strut.type === 'corrugation' ? prepareColumn(strut.column) : prepareFlange(strut.flange);
}

/** `pressure` is in kN/m², positive on the plate's side of a stiffener. */
export type Utilisation = (stress: PanelStress, pressure: number) => number;

export function utilisationOf(subject: Subject): Utilisation {
  switch (subject.type) {
    case 'plate': {
      const plate = preparePlate(subject.plate);
      return (stress) => plateUtilisation(plate, stress);
    }
    case 'stiffener': {
      const stiffener = prepareStiffener(subject.stiffener, preparePlate(subject.plate), subject.along);
      return (stress, pressure) => {
        const { overall, stiffenerInduced, plateInduced } = stiffenerUtilisation(stiffener, stress, pressure);
        return Math.max(overall, stiffenerInduced, plateInduced);
      };
    }
    case 'opening':
    case 'free edge': {
      const strip = prepareOpening(subject.web);
      return ({ sx, tau }) => openingUtilisation(strip, sx, tau);
    }
    default: {
      const pillar = prepareStrut(subject);
      return ({ sx }) => pillarUtilisation(pillar, sx);
    }
  }
}

/** A check with every step, as it would be done by hand. */
export interface WorkedCheck {
  utilisation: number;
  mode: string;
  /** The stress that each load could reach alone, N/mm², where the formula has one. */
  capacity: { sx?: number; sy?: number; tau?: number };
  /** For a stiffener, the utilisation of each of its modes. */
  modes?: { overall: number; stiffenerInduced: number; plateInduced: number };
  /** Written out only when asked for, which takes longer than the check. */
  parts: { title: string; steps: Step[] }[];
}

export function workCheck(subject: Subject, stress: PanelStress, pressure: number): WorkedCheck {
  switch (subject.type) {
    case 'plate': {
      const check = checkPlate(preparePlate(subject.plate), stress);
      return { utilisation: check.utilisation, mode: 'plate', capacity: check.capacity, get parts() { return [{ title: 'Plate', steps: check.steps }]; } };
    }
    case 'stiffener': {
      const prepared = prepareStiffener(subject.stiffener, preparePlate(subject.plate), subject.along);
      const check = checkStiffener(prepared, stress, pressure);
      const { utilisation, overall, stiffenerInduced, plateInduced } = check;
      return {
        utilisation,
        mode: overall === utilisation ? 'overall' : stiffenerInduced.utilisation === utilisation ? 'stiffener-induced' : 'plate-induced',
        capacity: {},
        modes: { overall, stiffenerInduced: stiffenerInduced.utilisation, plateInduced: plateInduced.utilisation },
        get parts() {
          return [
            { title: 'Section and overall buckling', steps: check.steps },
            { title: 'Stiffener-induced failure', steps: stiffenerInduced.steps },
            { title: 'Plate-induced failure', steps: plateInduced.steps },
          ];
        },
      };
    }
    case 'opening':
    case 'free edge': {
      const { utilisation, capacity, steps } = checkOpening(prepareOpening(subject.web), stress.sx, stress.tau);
      const title = subject.type === 'opening' ? 'Web beside an opening' : 'Plate with a free edge';
      return { utilisation, mode: subject.type, capacity: { sx: capacity.sigma, tau: capacity.tau }, parts: [{ title, steps }] };
    }
    default: {
      const { utilisation, capacity, mode, steps } = checkPillar(prepareStrut(subject), stress.sx);
      return { utilisation, mode, capacity: { sx: capacity }, parts: [{ title: STRUT_TITLES[subject.type], steps }] };
    }
  }
}
