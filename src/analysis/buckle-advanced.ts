import { csvLine } from '../formats/csv/write.ts';
import { readPanelRows, type PanelRow } from './buckle-rows.ts';
import { closedFormUtilisations } from './buckle-table.ts';
import { AdvancedPool, type Question } from './buckling/advanced-pool.ts';

export interface AdvancedTable {
  /** Each with its `\n`. */
  lines: string[];
  /** The panels that keep their closed-form result. */
  kept: { id: string; reason: string }[];
}

const COLUMNS = ['id', 'plate', 'overall', 'stiffener', 'utilisation', 'decidedBy', 'closedForm', 'advanced', 'elastic', 'mode', 'keptBecause'];

/** Checks the panels of a CSV file by CSR-OT Appendix D, with the closed form beside it. */
export async function advancedTable(path: string): Promise<AdvancedTable> {
  const rows = readPanelRows(path, 'advanced');
  const pool = new AdvancedPool();
  const answers = await pool.answer(rows.map(questionOf)).finally(() => pool.dismiss());
  const lines = rows.map((row, i) => {
    const [plate, overall, stiffener, closed] = closedFormUtilisations(row);
    const answer = answers[i];
    const decision = 'reason' in answer
      ? [closed, 'closed-form', closed, '', '', '', answer.reason]
      : [answer.utilisation, 'advanced', closed, answer.utilisation, answer.elastic, answer.mode, ''];
    return csvLine([row.id, plate, overall, stiffener, ...decision]);
  });
  return { lines: [csvLine(COLUMNS), ...lines], kept: answers.flatMap((answer, i) => ('reason' in answer ? [{ id: rows[i].id, reason: answer.reason }] : [])) };
}

function questionOf({ a, b, t, yieldStress, method, stiffener, sx, sy, tau, pressure }: PanelRow): Question {
  return { panel: { a, b, t, yieldStress, method: method === 'A' ? 1 : 2, stiffener }, load: { sx, sy, tau, pressure } };
}
