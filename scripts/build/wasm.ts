// Compiles the AssemblyScript under src/runtime/wasm. That takes seconds, so the result is kept until the source changes.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const SOURCE = 'src/runtime/wasm/assembly';
const COMPILER = 'node_modules/assemblyscript';

const OPTIONS = [
  // At level 3 a loop may be inlined into its caller, and V8 optimises a function only for its next call.
  '--optimizeLevel 2 --shrinkLevel 0',
  // Memory is handed out in order and taken back all at once.
  '--runtime stub',
  '--noAssert --uncheckedBehavior always --use abort=',
  // When unshared memory grows its buffer is detached, and from then on V8 checks every typed array for that.
  '--enable simd,threads --sharedMemory --maximumMemory 65535',
  // It would warn of each function on pairs that JavaScript could not call it.
  '--disableWarning 112',
].flatMap((options) => options.split(' '));

function fingerprint(): string {
  const sources = fs
    .readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'));
  const hash = createHash('sha256')
    .update(OPTIONS.join(' '))
    .update(fs.readFileSync(`${COMPILER}/package.json`));
  for (const file of sources.sort()) hash.update(fs.readFileSync(path.join(SOURCE, file)));
  return hash.digest('hex');
}

export function writeWasm(to: string): void {
  const kept = `.cache/wasm/${fingerprint()}.wasm`;
  const command = [`${COMPILER}/bin/asc.js`, `${SOURCE}/index.ts`, '--outFile', kept, ...OPTIONS];
  if (!fs.existsSync(kept)) execFileSync(process.execPath, command, { stdio: 'inherit' });
  fs.copyFileSync(kept, to);
}
