// xz-decompress offers only asynchronous streams, so the WebAssembly inside it is shipped by itself.
import fs from 'node:fs';

const BUNDLE = 'node_modules/xz-decompress/dist/package/xz-decompress.js';

function partOfBundle(pattern: RegExp): string {
  const part = pattern.exec(fs.readFileSync(BUNDLE, 'utf8'))?.[1];
  if (part === undefined) throw new Error(`${BUNDLE} has nothing that matches ${pattern}.`);
  return part;
}

export function writeXzDecoder(to: string): void {
  fs.writeFileSync(to, partOfBundle(/"data:application\/wasm;base64,([^"]+)"/), 'base64');
}

/** The package has no licence file. Its terms head its bundle. */
export function xzNotice(): string {
  return `xz-decompress (MIT), by Tim Perry\n${partOfBundle(/^\/\*!([^]+?)\*\//).replaceAll(' * ', '')}`;
}
