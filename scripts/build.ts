// Writes dist/: one bundle for each process or thread, and the part of the library written in R.
// With --release, names in the bundles are shortened too.
import fs from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { restoreConstantBindings } from './build/constant-bindings';
import { writeNotices } from './build/notices';
import { packLibrary } from './build/pack-library';
import { writeXzDecoder } from './build/xz-decoder';
import { runMain } from './run-main';

const nodeBundles: Record<string, string> = {
  extension: 'src/extension/extension.ts',
  cli: 'src/cli.ts',
  'worker-entry': 'src/runtime/host/worker-entry.ts',
  'companion-relay': 'src/runtime/host/companion/relay.ts',
  'language-server': 'src/language-server/main.ts',
  adapter: 'src/debugger/adapter/adapter.ts',
  'debug-worker': 'src/debugger/engine/worker.ts',
  'run-worker': 'src/command-line/run-worker.ts',
  'iconv-lite': 'iconv-lite',
};

/** Its tables are large and seldom needed, so the other bundles share one copy. */
const sharedEncodings: Plugin = {
  name: 'shared-encodings',
  setup(bundler): void {
    bundler.onResolve({ filter: /^iconv-lite$/ }, ({ kind }) =>
      kind === 'entry-point' ? null : { path: './iconv-lite.js', external: true },
    );
  },
};

const webviewBundles = ['diagram', 'plot', 'table'].flatMap((page) =>
  ['main.ts', 'style.css'].map((file) => ({ in: `src/extension/webviews/${page}/${file}`, out: page })),
);

async function main(): Promise<void> {
  const release = process.argv.includes('--release');
  fs.rmSync(release ? 'dist' : 'dist/cache', { recursive: true, force: true });
  packLibrary('src/runtime/library', 'dist/library');
  fs.cpSync('src/runtime/companion/R', 'dist/library/companion', { recursive: true });
  writeXzDecoder('dist/library/xz.wasm');
  const compact = { minifySyntax: true, minifyWhitespace: true, minifyIdentifiers: release };
  const common = { ...compact, bundle: true, metafile: true, logLevel: 'warning' } as const;
  const results = await Promise.all([
    build({
      ...common,
      entryPoints: nodeBundles,
      outdir: 'dist',
      platform: 'node',
      target: 'node20',
      external: ['vscode'],
      plugins: [sharedEncodings],
    }),
    build({
      ...common,
      entryPoints: webviewBundles,
      outdir: 'dist/webviews',
      target: 'chrome120',
      loader: { '.ttf': 'file' },
      assetNames: '[name]',
    }),
  ]);
  for (const worker of ['run-worker', 'debug-worker']) restoreConstantBindings(`dist/${worker}.js`);
  const bundles = results.map((result) => result.metafile);
  writeNotices(bundles, 'dist/THIRD-PARTY-NOTICES.txt');
}

runMain(main);
