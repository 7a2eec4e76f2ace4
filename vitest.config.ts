import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** `npm test` has just built the package, and tests that. Vitest's loader would make its hot loops several times slower. */
const built = process.env.npm_lifecycle_event === 'test';
const DIST = fileURLToPath(new URL('dist/', import.meta.url)).replaceAll('\\', '/');

/** Files that take a minute or more. Were one of them last, it would leave the other processor idle. */
const SLOW = /test\/(?:exports\/calculix|docs\/|cli\/|sizing\/)/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).toSorted((a, b) => Number(SLOW.test(b.moduleId)) - Number(SLOW.test(a.moduleId)));
  }
}

export default defineConfig({
  resolve: { alias: built ? [{ find: /^(?:\.\.\/)+src\/(.*)\.ts$/, replacement: `${DIST}$1.js` }] : [] },
  test: {
    include: ['test/**/*.test.ts'],
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: 2,
    // No test changes a module's state, so a worker keeps its loaded and optimised code from file to file.
    isolate: false,
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64', '--heap-growing-percent=300'],
    sequence: { sequencer: SlowFirst },
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
