import { readFileSync } from 'node:fs';

/** This process's peak resident memory. Linux's `maxRSS` would be at least that of the process that started it. */
export function peakBytes(): number {
  return 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}
