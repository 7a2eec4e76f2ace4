import { defineConfig } from 'vite';

/**
 * Joins the command line's modules into a few files, which load sooner. They lie two folders deep, like the modules that
 * find the package's files from their own place. `aside` calls functions by their names, so those are kept, and V8 is
 * quicker with `const` than with `var`.
 */
export default defineConfig({
  logLevel: 'warn',
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    emptyOutDir: false,
    rolldownOptions: { output: { entryFileNames: 'cli/main.js', chunkFileNames: 'cli-parts/[name].js', keepNames: true, topLevelVar: false } },
  },
});
