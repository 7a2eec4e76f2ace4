import type { DeckStage } from '../analysis/solve-deck.ts';
import type { RunStage } from '../analysis/summary.ts';

const WORDS: Record<RunStage | DeckStage, string> = {
  read: 'Reading the deck',
  mesh: 'Building the model',
  loads: 'Applying the load cases',
  assemble: 'Assembling the stiffness',
  order: 'Ordering the equations',
  factor: 'Factorising',
  solve: 'Solving',
  assess: 'Checking',
  details: 'Fine mesh',
  output: 'Writing the results',
};

/** A line on standard error, with the time since the program started. */
export function note(text: string): void {
  process.stderr.write(`${process.uptime().toFixed(1).padStart(6)} s  ${text}\n`);
}

export function showStage(stage: RunStage | DeckStage, subject?: string): void {
  note(subject === undefined ? WORDS[stage] : `${WORDS[stage]}: ${subject}`);
}

export function print(text: string): void {
  process.stdout.write(text);
}
