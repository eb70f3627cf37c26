import path from 'node:path';
import { LibraryStore } from '../runtime/host/library-store';
import { NO_CONSOLE, NodeHost } from '../runtime/host/node-host';
import { startSession } from '../runtime/session';
import { Library } from './packages/library';
import { foldersOfR, renvFolders } from './packages/library-folders';
import { connectInOrder } from './protocol/life-cycle';
import { listen } from './server';

async function openLibrary(roots: readonly string[]): Promise<Library> {
  const folders = foldersOfR(process.env);
  // Standard output carries the protocol, so R gets a console that goes nowhere. It only reads, so it needs no companion.
  const host = new NodeHost({
    cwd: process.cwd(),
    env: { ...process.env, RSCOPE_R: 'none' },
    console: NO_CONSOLE,
  });
  const store = new LibraryStore(path.join(__dirname, 'library'));
  const session = startSession({ host, library: store, commandArgs: ['R'], interactive: false });
  return new Library(session, await folders, roots.flatMap(renvFolders));
}

/** Speaks the Language Server Protocol on standard input and output. */
export function serve(): void {
  listen(connectInOrder(process.stdin, process.stdout), openLibrary);
}
