import path from 'node:path';
import { createConnection } from 'vscode-languageserver/node';
import { LibraryStore } from '../runtime/host/library-store';
import { NO_CONSOLE, NodeHost } from '../runtime/host/node-host';
import { startSession } from '../runtime/session';
import { Library } from './analysis/library';
import { listen } from './server';

/** Speaks the Language Server Protocol on standard input and output. */
export function serve(): void {
  // Standard output carries the protocol, so R gets a console that goes nowhere.
  const host = new NodeHost({ cwd: process.cwd(), env: process.env, console: NO_CONSOLE });
  const store = new LibraryStore(path.join(__dirname, 'library'));
  const session = startSession({ host, library: store, commandArgs: ['R'], interactive: false });
  listen(createConnection(process.stdin, process.stdout), new Library(session));
}
