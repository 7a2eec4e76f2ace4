import { defineConfig } from 'vite';

/**
 * Joins the command line's modules into a few files, which load a third sooner. They lie two folders deep, like the
 * modules that find the package's files from their own place. `aside` calls functions by their names, so those are kept.
 */
export default defineConfig({
  logLevel: 'warn',
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    outDir: 'dist/cli',
    emptyOutDir: true,
    rolldownOptions: { output: { chunkFileNames: '[name].js', keepNames: true, topLevelVar: false } },
  },
});
