// What a client has declared that it understands. Where it says nothing, the protocol's defaults hold.
import { type ClientCapabilities, CompletionItemKind, MarkupKind, SymbolKind } from 'vscode-languageserver';

export interface Client {
  readonly hoverFormat: MarkupKind;
  readonly nestsSymbols: boolean;
  readonly takesLabelOffsets: boolean;
  readonly takesActiveParameters: boolean;
  readonly takesDefaultRange: boolean;
  readonly takesCodeActions: boolean;
  readonly takesPreferredActions: boolean;
  readonly takesDiagnosticVersions: boolean;
  readonly takesDocumentChanges: boolean;
  readonly confirmsChanges: boolean;
  readonly preparesRename: boolean;
  readonly watchesFiles: boolean;
  outlineKind(kind: SymbolKind): SymbolKind;
  workspaceSymbolKind(kind: SymbolKind): SymbolKind;
  completionKind(kind: CompletionItemKind): CompletionItemKind;
}

/** A client that lists no kinds knows those of the protocol's first version, which end at `last`. */
function kindsUpTo<Kind extends number>(
  listed: readonly Kind[] | undefined,
  last: Kind,
  fallback: Kind,
): (kind: Kind) => Kind {
  return (kind) => ((listed?.includes(kind) ?? kind <= last) ? kind : fallback);
}

export function clientWith({ textDocument = {}, workspace = {} }: ClientCapabilities): Client {
  const { hover, documentSymbol, signatureHelp, completion, codeAction, rename, publishDiagnostics } =
    textDocument;
  const { workspaceEdit, symbol, didChangeWatchedFiles } = workspace;
  const signatures = signatureHelp?.signatureInformation;
  const takesDocumentChanges = workspaceEdit?.documentChanges === true;
  return {
    hoverFormat: hover?.contentFormat?.find(MarkupKind.is) ?? MarkupKind.PlainText,
    nestsSymbols: documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    takesLabelOffsets: signatures?.parameterInformation?.labelOffsetSupport === true,
    takesActiveParameters: signatures?.activeParameterSupport === true,
    takesDefaultRange: completion?.completionList?.itemDefaults?.includes('editRange') === true,
    takesCodeActions: Boolean(codeAction?.codeActionLiteralSupport),
    takesPreferredActions: codeAction?.isPreferredSupport === true,
    takesDiagnosticVersions: publishDiagnostics?.versionSupport === true,
    takesDocumentChanges,
    confirmsChanges: takesDocumentChanges && Boolean(workspaceEdit.changeAnnotationSupport),
    preparesRename: rename?.prepareSupport === true,
    watchesFiles: didChangeWatchedFiles?.dynamicRegistration === true,
    outlineKind: kindsUpTo<SymbolKind>(
      documentSymbol?.symbolKind?.valueSet,
      SymbolKind.Array,
      SymbolKind.Function,
    ),
    workspaceSymbolKind: kindsUpTo<SymbolKind>(
      symbol?.symbolKind?.valueSet,
      SymbolKind.Array,
      SymbolKind.Function,
    ),
    completionKind: kindsUpTo<CompletionItemKind>(
      completion?.completionItemKind?.valueSet,
      CompletionItemKind.Reference,
      CompletionItemKind.Variable,
    ),
  };
}
