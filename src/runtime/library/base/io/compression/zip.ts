import type AdmZip from 'adm-zip';
import type { Host } from '../../../../host/host';
import { asBuffer } from '../../../../text';
import { RError } from '../../../../values';

export type ZipEntry = AdmZip.IZipEntry;

/** In the archive's order, or null if the file cannot be read as one. */
export function zipEntries(host: Host, path: string): ZipEntry[] | null {
  const read = host.readFile(path);
  if ('error' in read) return null;
  // It is loaded on first use, since it would add to every start-up.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const Archive = require('adm-zip') as typeof AdmZip;
  try {
    return new Archive(asBuffer(read.value), { noSort: true }).getEntries();
  } catch {
    return null;
  }
}

export function zipContents(entry: ZipEntry): Uint8Array {
  try {
    return entry.getData();
  } catch (thrown) {
    const reason = (thrown as Error).message.replace('ADM-ZIP: ', '');
    throw new RError(`cannot extract '${entry.entryName}' from the zip file: ${reason}`);
  }
}
