import { capacityOf, type Capacity, type Refusal } from '../../rules/csr-ot/advanced/capacity.ts';
import type { AdvancedPanel, PanelLoad } from '../../rules/csr-ot/advanced/panel.ts';

/** Some loads on one panel. Equal panels have the same key. */
export interface Batch {
  key: string;
  panel: AdvancedPanel;
  loads: PanelLoad[];
}

export type Answer = Capacity | Refusal;

/** Answers batches, and keeps what it has prepared for their panels. An answer depends on its panel and load alone. */
export function batchAnswerer(): (batch: Batch) => Answer[] {
  const prepared = new Map<string, ReturnType<typeof capacityOf>>();
  return ({ key, panel, loads }) => {
    const capacity = prepared.get(key) ?? capacityOf(panel);
    prepared.set(key, capacity);
    return loads.map((load) => {
      const worked = capacity(load);
      return 'reason' in worked ? worked : { utilisation: worked.utilisation, mode: worked.mode, elastic: worked.elastic };
    });
  };
}
