// Writes docs/functions.md: what rscope has and lacks of each package. With --check, it only compares.
import fs from 'node:fs';
import type { Interpreter } from '../src/runtime/eval/native';
import { LibraryStore } from '../src/runtime/host/library-store';
import { NO_CONSOLE, NodeHost } from '../src/runtime/host/node-host';
import { textsOf } from '../src/runtime/library/base/namespaces/bundled';
import { DEFAULT_KERNELS, type DefaultPackage, exportsOf } from '../src/runtime/library/default-packages';
import { BUNDLED_KERNELS } from '../src/runtime/library/packages';
import { startSession } from '../src/runtime/session';
import { type Environment, string } from '../src/runtime/values';
import { runMain } from './run-main';

const PAGE = 'docs/functions.md';
const INTRODUCTION = `# Functions

What rscope has of each package. A name that it lacks is left to [your GNU R](packages.md), or with none stops with
\`'name' is not supported by rscope\`. Names that start with a dot are left out. \`npm run list-functions\` writes this page.
`;

interface Listing {
  readonly name: string;
  readonly has: readonly string[];
  readonly lacks: readonly string[];
}

const library = new LibraryStore('dist/library');

function listing(name: string, exports: readonly string[], isLacking: (name: string) => boolean): Listing {
  const shown = exports.filter((exported) => !exported.startsWith('.')).sort();
  return { name, has: shown.filter((exported) => !isLacking(exported)), lacks: shown.filter(isLacking) };
}

function definedIn(name: string): Set<string> {
  const kernels = DEFAULT_KERNELS[name as DefaultPackage] ?? BUNDLED_KERNELS[name] ?? [];
  return new Set([
    ...kernels.map((kernel) => kernel.name),
    ...library.index[name].flatMap((file) => file.names),
  ]);
}

function defaultListing(name: DefaultPackage): Listing {
  const defined = definedIn(name);
  return listing(name, exportsOf(name), (exported) => !defined.has(exported));
}

function bundledListing(r: Interpreter, name: string): Listing {
  const namespace = r.call('loadNamespace', [string(name)]) as Environment;
  const [defined, declared] = [definedIn(name), textsOf(r.get(namespace, '.lacking'))];
  const exports = textsOf(r.call('getNamespaceExports', [namespace]));
  return listing(name, exports, (exported) => declared.includes(exported) && !defined.has(exported));
}

function section({ name, has, lacks }: Listing): string {
  const list = (label: string, names: readonly string[]): string =>
    names.length === 0
      ? ''
      : `\n**${label} ${names.length}:** ${names.map((item) => `\`${item}\``).join(' ')}\n`;
  return `\n## ${name}\n${list('Has', has)}${list('Lacks', lacks)}`;
}

runMain(async () => {
  const host = new NodeHost({ cwd: process.cwd(), env: {}, console: NO_CONSOLE });
  const r = startSession({ host, library, commandArgs: [], interactive: false });
  const defaults = Object.keys(DEFAULT_KERNELS) as DefaultPackage[];
  const bundled = Object.keys(library.index).filter((name) => !Object.hasOwn(DEFAULT_KERNELS, name));
  const listings = [...defaults.map(defaultListing), ...bundled.map((name) => bundledListing(r, name))];
  const page = INTRODUCTION + listings.map(section).join('');
  if (!process.argv.includes('--check')) return fs.writeFileSync(PAGE, page);
  if (fs.readFileSync(PAGE, 'utf8') !== page)
    throw new Error(`${PAGE} is out of date: npm run list-functions`);
});
