import fs from 'node:fs';
import path from 'node:path';
import { FILE_NAMES_IGNORE_CASE } from '../../../platform/system';
import { decodeScript } from '../../../runtime/syntax/decode';
import type { Launch } from '../../link/messages';

function withLinksResolved(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const folder = path.dirname(file);
    return folder === file ? file : path.join(withLinksResolved(folder), path.basename(file));
  }
}

/** The same text for all spellings of one file: through links, and in any case where the system ignores it. */
export function fileIdentity(file: string): string {
  const real = withLinksResolved(path.resolve(file)).normalize('NFC');
  return FILE_NAMES_IGNORE_CASE ? real.toLowerCase() : real;
}

/** A script's text as the parser sees it, or null if it cannot be read. */
export function readScript(file: string, encoding?: string): string | null {
  try {
    return decodeScript(fs.readFileSync(file), encoding);
  } catch {
    return null;
  }
}

/** As `readScript`. The encoding of a launch is that of its program alone. */
export function readLaunched(
  file: string,
  launch: Pick<Launch, 'program' | 'encoding'> | null,
): string | null {
  const isProgram = launch?.program && fileIdentity(launch.program) === fileIdentity(file);
  return readScript(file, isProgram ? launch.encoding : undefined);
}

/** Changes whenever the file does. */
export function fileStamp(file: string): string {
  try {
    const { size, mtimeMs, ino } = fs.statSync(file);
    return `${size} ${mtimeMs} ${ino}`;
  } catch {
    return 'absent';
  }
}

/** Text from an editor, as the parser sees it. */
export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
