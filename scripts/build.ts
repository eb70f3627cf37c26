// Writes dist/: one bundle for each process or thread, and the part of the library written in R.
import { build } from 'esbuild';
import { packLibrary } from './build/pack-library';

const nodeBundles: Record<string, string> = {
  cli: 'src/cli.ts',

  'run-worker': 'src/command-line/run-worker.ts',
};

async function main(): Promise<void> {
  packLibrary('src/runtime/library', 'dist/library');
  await build({
    entryPoints: nodeBundles,
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    logLevel: 'warning',
  });
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
