/** What several commands share. */
export const SHIP = ['[ship]', 'the ship file, or an OCX file', 'ship.yaml'] as const;
export const OUT = ['--out <dir>', 'the folder for the results', 'results'] as const;
