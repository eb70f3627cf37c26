// The files of a zip archive, for unzip().
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { doubles, list, namedList, NULL, raws, type RValue, strings } from '../../../values';
import { zipContents, type ZipEntry, zipEntries } from '../../base/io/compression/zip';
import { settledHost } from '../../base/io/connections/pending-writes';
import { stringArgument } from '../../support/arguments';
import { expandPath } from '../../support/home-folder';

/** An archive holds the reading of a clock, in the fields of MS-DOS, and no time zone. */
function clockReading({ header: { timeval } }: ZipEntry): string {
  const field = (shift: number, bits: number): number => (timeval >>> shift) % 2 ** bits;
  const day = [1980 + field(25, 7), field(21, 4), field(16, 5)].join('-');
  return `${day} ${[field(11, 5), field(5, 6), 2 * field(0, 5)].join(':')}`;
}

/** NULL if it is no archive. Only the files that `wanted` names, or with NULL all, have their contents. */
function readArchive(c: Invocation, zipfile: RValue, wanted: RValue): RValue {
  const entries = zipEntries(settledHost(c.r), expandPath(c.r, stringArgument(zipfile, 'zipfile')));
  if (entries === null) return NULL;
  const names = wanted.type === 'character' ? new Set(wanted.data) : null;
  const contents = (entry: ZipEntry): RValue =>
    (names?.has(entry.entryName) ?? true) ? raws(new Uint8Array(zipContents(entry))) : NULL;
  return namedList({
    names: strings(entries.map((entry) => entry.entryName)),
    sizes: doubles(entries.map((entry) => entry.header.size)),
    times: strings(entries.map(clockReading)),
    contents: list(entries.map(contents)),
  });
}

export const archives: Definition[] = [builtin('.readArchive', 'zipfile, wanted', readArchive)];
