// Starting rscope's own bundles quickly.
import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';

let hasCacheToSave = false;

/** V8 rejects a cache that was saved under other flags than it starts with. So a run that has one to save keeps those. */
export function mayChangeFlags(): boolean {
  return !hasCacheToSave;
}

function readIfPresent(file: string): Buffer | undefined {
  return fs.existsSync(file) ? fs.readFileSync(file) : undefined;
}

function saveCache(file: string, script: vm.Script): void {
  const partial = `${file}.${process.pid}`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(partial, script.createCachedData());
    fs.renameSync(partial, file);
  } catch {
    // An installation that cannot be written to only starts more slowly.
  }
}

/**
 * Like `require`, but the first run keeps what V8 compiled in a `cache` folder beside the bundle, which
 * saves later runs most of their start-up time. Each `use` of a bundle compiles other parts of it, so it has its own cache.
 */
export function loadBundle(bundle: string, use = path.basename(bundle)): unknown {
  const { size, mtimeMs } = fs.statSync(bundle);
  const version = [use, size, Math.round(mtimeMs), process.arch, process.versions.v8].join('-');
  const cache = path.join(path.dirname(bundle), 'cache', version);
  const cachedData = readIfPresent(cache);
  const bytes = fs.readFileSync(bundle);
  const text = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  const source = `(function (module, exports, require, __filename, __dirname) {${text}\n})`;
  const script = new vm.Script(source, { filename: bundle, cachedData });
  if (cachedData === undefined || script.cachedDataRejected) {
    hasCacheToSave = true;
    process.once('exit', () => saveCache(cache, script));
  }
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, createRequire(bundle), bundle, path.dirname(bundle));
  return module.exports;
}
