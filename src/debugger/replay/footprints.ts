// What a run leaves behind in the world, which going back does not undo.
import path from 'node:path';
import type { HostEffect } from '../../runtime/host/requests';

const MOST_LISTED = 20;

/** Such as `appended to`, with the absolute paths of the files that it was done to. */
export interface Footprint {
  readonly deed: string;
  readonly files: readonly string[];
}

export const OUTPUT: Footprint = { deed: 'printed output', files: [] };
export const SUBMISSION: Footprint = { deed: 'ran later submissions, which history() still has', files: [] };
export const PACKAGE_WORK: Footprint = { deed: 'used packages in GNU R', files: [] };

/** Null for an effect that lasts no longer than its run. `folder` is the working directory. */
export function footprintOf({ method, args }: HostEffect, folder: string): Footprint | null {
  const done = (deed: string, ...files: string[]): Footprint => ({
    deed,
    files: files.map((file) => path.resolve(folder, file)),
  });
  switch (method) {
    case 'writeFile':
      return done(args[2] === 'append' ? 'appended to' : 'wrote', args[0]);
    case 'makeDirectory':
      return done('made the folder', args[0]);
    case 'remove':
      return done('removed', args[0]);
    case 'rename':
      return done('renamed', args[0], args[1]);
    case 'changeFile':
      return done('changed the permissions or time of', args[0]);
    case 'readLine':
      return done('asked for input');
    case 'readSubmission':
      return SUBMISSION;
    case 'write':
      return OUTPUT;
    case 'startCompanion':
    case 'exchange':
      return PACKAGE_WORK;
    case 'sleep':
    case 'setCommandHistory':
    case 'setEnvironmentVariable':
    case 'setWorkingDirectory':
      return null;
  }
}

/** A line for each, files first, and without repeats. Files under `folder` are named from there. */
export function listFootprints(footprints: readonly Footprint[], folder: string): string[] {
  const nameOf = (file: string): string => {
    const relative = path.relative(folder, file);
    return relative.split(path.sep)[0] === '..' ? file : relative;
  };
  const lines = new Set<string>();
  for (const { deed, files } of footprints.toSorted((a, b) => Number(!a.files[0]) - Number(!b.files[0]))) {
    const names = files.map(nameOf).join(' to ');
    // A file is written in pieces, of which all but the first are appended.
    if (deed !== 'appended to' || !lines.has(`wrote ${names}`)) lines.add(`${deed} ${names}`.trimEnd());
  }
  const listed = [...lines].slice(0, MOST_LISTED);
  return lines.size > MOST_LISTED ? [...listed, `and ${lines.size - MOST_LISTED} more`] : listed;
}
