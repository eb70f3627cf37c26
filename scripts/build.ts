// Writes dist/: the runtime, a bundle for each other process or thread, and the part of the library written in R.
// With --release, names in the bundles are shortened too, and assets are packed harder.
import fs from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { writeFigureAssets } from './build/figure-assets';
import { onlyUsedIcons } from './build/icons';
import { writeNotices } from './build/notices';
import { packLibrary } from './build/pack-library';
import { buildRuntimeAndServer, type NodeOptions } from './build/shared-runtime';
import { writeWasm } from './build/wasm';
import { writeXzDecoder } from './build/xz-decoder';
import { runMain } from './run-main';

const nodeBundles: Record<string, string> = {
  extension: 'src/extension/extension.ts',
  'find-r': 'src/extension/companion/find-worker.ts',
  cli: 'src/cli.ts',
  'worker-entry': 'src/runtime/host/worker-entry.ts',
  'companion-relay': 'src/runtime/host/companion/relay.ts',
  adapter: 'src/debugger/adapter/adapter.ts',
  'iconv-lite': 'iconv-lite',
  yaml: 'yaml',
  'library/grDevices/figures/encoder': 'src/runtime/host/figures/encoder.ts',
};

/** These libraries are large and seldom needed, so the other bundles share one copy of each. */
const sharedLibraries: Plugin = {
  name: 'shared-libraries',
  setup(bundler): void {
    bundler.onResolve({ filter: /^(iconv-lite|yaml)$/ }, ({ kind, path }) =>
      kind === 'entry-point' ? null : { path: `./${path}.js`, external: true },
    );
  },
};

/** pdf-lib's core imports the tables of all the standard fonts, and uses none. */
const withoutUnusedFonts: Plugin = {
  name: 'without-unused-fonts',
  setup(bundler): void {
    bundler.onLoad({ filter: /standard-fonts[\\/]lib[\\/]index\.js$/ }, () => ({
      contents: 'export const FontNames = {};',
    }));
  },
};

const webviewBundles = ['diagram', 'origin', 'plot', 'table'].flatMap((page) =>
  ['main.ts', 'style.css'].map((file) => ({ in: `src/extension/webviews/${page}/${file}`, out: page })),
);

async function main(): Promise<void> {
  const release = process.argv.includes('--release');
  fs.rmSync(release ? 'dist' : 'dist/cache', { recursive: true, force: true });
  packLibrary('src/runtime/library', 'dist/library');
  fs.cpSync('src/runtime/companion/R', 'dist/library/companion', { recursive: true });
  writeXzDecoder('dist/library/xz.wasm');
  writeWasm('dist/library/numeric.wasm');
  await writeFigureAssets('dist/library/grDevices/figures', release);
  const compact = { minifySyntax: true, minifyWhitespace: true, minifyIdentifiers: release };
  const common = { ...compact, bundle: true, metafile: true, logLevel: 'warning' } as const;
  const forNode: NodeOptions = {
    ...common,
    outdir: 'dist',
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    plugins: [withoutUnusedFonts, sharedLibraries],
  };
  const results = await Promise.all([
    buildRuntimeAndServer(forNode),
    build({ ...forNode, entryPoints: nodeBundles }),
    build({
      ...common,
      entryPoints: webviewBundles,
      outdir: 'dist/webviews',
      target: 'chrome120',
      plugins: [onlyUsedIcons],
      assetNames: '[name]',
    }),
  ]);
  const bundles = results.flat().map((result) => result.metafile);
  writeNotices(bundles, 'dist/THIRD-PARTY-NOTICES.txt');
}

runMain(main);
