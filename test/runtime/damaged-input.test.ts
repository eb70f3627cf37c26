// Whatever the bytes, the readers give a value or an R error of their own.
import fs from 'node:fs';
import zlib from 'node:zlib';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { runScript } from '../../src/runtime/eval/top-level/script';
import { LibraryStore } from '../../src/runtime/host/library-store';
import { NodeHost } from '../../src/runtime/host/node-host';
import { startSession } from '../../src/runtime/session';
import { raws, Source } from '../../src/runtime/values';

let output = '';
const console = { write: (_stream, text) => (output += text), readLine: () => null };
// With this variable, a JavaScript exception leaves its stack in the output.
const host = new NodeHost({ cwd: '.', env: { RSCOPE_TRACE: '1' }, console });
const r = startSession({
  host,
  library: new LibraryStore('dist/library'),
  commandArgs: [],
  interactive: false,
});
afterAll(() => host.dispose());

function outcome(code, bytes) {
  output = '';
  r.globalEnv.define('bytes', raws(bytes));
  const guarded = `tryCatch({ suppressWarnings(${code}); cat("value") }, error = function(e) cat("error"))`;
  runScript(r, new Source(guarded));
  return output;
}

function checkOutcomes(code, inputs) {
  const seen = new Set(fc.sample(inputs, { seed: 7, numRuns: 150 }).map((bytes) => outcome(code, bytes)));
  expect([...seen].sort()).toEqual(['error', 'value']);
}

function damaged(original) {
  const edits = fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { maxLength: 3 });
  const length = fc.oneof(fc.constant(original.length), fc.nat(original.length));
  return fc.tuple(edits, length).map(([changes, end]) => {
    const bytes = new Uint8Array(original);
    for (const [at, byte] of changes) bytes[at] = byte;
    return bytes.slice(0, end);
  });
}

const fixture = (name) => fs.readFileSync(`test/fixtures/io/${name}`);

test.each(['version-3.rds', 'ascii.rds'])('unserialize survives damage to %s', (name) => {
  checkOutcomes('unserialize(bytes)', damaged(zlib.gunzipSync(fixture(name))));
});

test.each(['version-3.rds', 'bzip2.rds'])('decompression survives damage to %s', (name) => {
  checkOutcomes('unserialize(memDecompress(bytes))', damaged(fixture(name)));
});

test.each(['read.csv', 'read.table'])('%s survives any mixture of its special characters', (reader) => {
  const piece = fc.constantFrom(...'a1.,, "\'\\#\n\n\r\0\xe9', 'NA', '\xef\xbb\xbf');
  const text = fc.array(piece, { maxLength: 40, size: 'max' });
  const inputs = text.map((pieces) => new Uint8Array(Buffer.from(pieces.join(''), 'latin1')));
  checkOutcomes(`{ writeBin(bytes, path <- file.path(tempdir(), "table")); ${reader}(path) }`, inputs);
});
