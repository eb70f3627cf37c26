import { expect, test } from 'vitest';
import { decodeScript } from '../../src/runtime/syntax/decode';
import { parse } from '../../src/runtime/syntax/parsing/parser';
import { Source } from '../../src/runtime/values';

const TEXT = 'x <- "café €"\ny\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['CR line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],

  ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
])('%s gives the clean text', (_name, bytes) => {
  expect(decodeScript(bytes)).toBe(TEXT);
});

test('a named encoding is used, unless a mark says otherwise', () => {
  expect(decodeScript(Uint8Array.of(0xc3, 0xa9), 'latin1')).toBe('Ã©');
  expect(decodeScript(Uint8Array.of(0x82, 0xa0), 'CP932')).toBe('あ');
  expect(decodeScript(Buffer.from('\ufeffé'), 'latin1')).toBe('é');
});

test('UTF-16 with no mark is named as the cause, and is read once it is declared', () => {
  const bytes = Buffer.from('x <- 1\n', 'utf16le');
  expect(() => parse(new Source(decodeScript(bytes)))).toThrow('UTF-16 with no byte-order mark');
  expect(decodeScript(bytes, 'UTF-16LE')).toBe('x <- 1\n');
});

test('an unknown encoding is named', () => {
  expect(() => decodeScript(Buffer.from(TEXT), 'klingon')).toThrow("unsupported conversion from 'klingon'");
});
