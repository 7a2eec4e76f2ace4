/** Tells a listener as each stage of a job begins, and adds up the time spent in each. A stage may come twice, or not at all. */
export class Stopwatch<Stage extends string> {
  private readonly stages: readonly Stage[];
  private readonly listener?: (stage: Stage, subject?: string) => void;
  private readonly laps: { stage: Stage; at: number }[] = [];

  constructor(stages: readonly Stage[], listener?: (stage: Stage, subject?: string) => void) {
    this.stages = stages;
    this.listener = listener;
  }

  readonly begin = (stage: Stage, subject?: string): void => {
    this.laps.push({ stage, at: performance.now() });
    this.listener?.(stage, subject);
  };

  /** So far, with the stage that is running. */
  seconds(): Record<Stage | 'total', number> {
    const now = performance.now();
    const spentIn = (wanted: Stage | 'total'): number =>
      this.laps.reduce((sum, { stage, at }, i) => (wanted === stage || wanted === 'total' ? sum + (this.laps[i + 1]?.at ?? now) - at : sum), 0);
    return Object.fromEntries([...this.stages, 'total' as const].map((stage) => [stage, Math.round(spentIn(stage)) / 1000])) as Record<Stage | 'total', number>;
  }
}
