// The outline as a client takes it, and the symbols of the whole workspace.
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import { perDocument, type RDocument } from '../analysis/document';
import type { Project } from '../project/project';
import type { Client } from '../protocol/client';
import { fuzzyFilter } from './fuzzy';
import { outlineOf } from './outline';

const MAX_WORKSPACE_SYMBOLS = 1000;

function flattened(
  uri: string,
  symbols: readonly DocumentSymbol[],
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(uri, children, name),
  ]);
}

export function documentSymbols(client: Client, document: RDocument): DocumentSymbol[] | SymbolInformation[] {
  const withKnownKinds = (symbols: readonly DocumentSymbol[] = []): DocumentSymbol[] =>
    symbols.map((symbol) => ({
      ...symbol,
      kind: client.outlineKind(symbol.kind),
      children: withKnownKinds(symbol.children),
    }));
  const outline = withKnownKinds(outlineOf(document));
  return client.nestsSymbols ? outline : flattened(document.uri, outline);
}

/** Sections are left out. */
const symbolsIn = perDocument((document) =>
  flattened(document.uri, outlineOf(document)).filter(({ kind }) => kind !== SymbolKind.Module),
);

/** The shortest names fit a query best, so they are the ones kept when there are too many. */
export function workspaceSymbols(client: Client, project: Project, query: string): SymbolInformation[] {
  const fits = fuzzyFilter(query);
  return project.documents
    .flatMap((document) => symbolsIn(document).filter(({ name }) => fits(name)))
    .sort((a, b) => a.name.length - b.name.length)
    .slice(0, MAX_WORKSPACE_SYMBOLS)
    .map((symbol) => ({ ...symbol, kind: client.workspaceSymbolKind(symbol.kind) }));
}
