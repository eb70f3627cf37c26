import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import {
  type CallNode,
  childrenOf,
  type Node,
  operandsOf,
  type Span,
} from '../../runtime/syntax/surface/tree';
import { touches } from '../analysis/model';
import { assignmentOf, calleeName, isCallOf, nameOf, stringOf } from '../analysis/nodes';
import { parametersOf, parametersText } from '../meaning/signatures';
import type { RDocument } from '../analysis/document';

/** Calls that define what their first argument names. */
const DEFINERS = new Map<string, SymbolKind>([
  ['setClass', SymbolKind.Class],
  ['setRefClass', SymbolKind.Class],
  ['setGeneric', SymbolKind.Interface],
  ['setMethod', SymbolKind.Method],
  ['test_that', SymbolKind.Event],
]);
const CLASS_MAKERS = ['R6Class', 'setClass', 'setRefClass', 'new_class'];

/** A heading in RStudio's style: `# Load the data ----`. */
const SECTION = /^#+[ \t]*([^\s#=-].*?)[ \t]*[-=#]{4,}\s*$/;

class Outliner {
  constructor(private readonly document: RDocument) {}

  /** Variables are listed only at top level; functions are listed anywhere. */
  symbolsIn(node: Node, isTopLevel = false): DocumentSymbol[] {
    const assignment = assignmentOf(node);
    if (assignment !== null) {
      const { target, value } = assignment;
      const isFunction = value.kind === 'function' && operandsOf(target, '$') !== null;
      const isNamed = Boolean(nameOf(target)) && (isTopLevel || value.kind === 'function');
      if (isFunction || isNamed) return [this.named(target, value, node, SymbolKind.Function)];
    }
    return node.kind === 'call'
      ? this.call(node)
      : childrenOf(node).flatMap((child) => this.symbolsIn(child));
  }

  private call(node: CallNode): DocumentSymbol[] {
    const kind = DEFINERS.get(calleeName(node) ?? '');
    const [first, second] = node.args.map(({ value }) => value);
    const name = stringOf(first);
    if (kind === undefined || !first || !name?.trim()) return this.members(node);
    const detail = kind === SymbolKind.Method && second ? this.document.summaryOf(second) : '';
    return [this.symbol(name, detail, kind, node, first, this.members(node))];
  }

  /** The functions given by name to a call, such as the methods of a class. */
  private members({ args }: CallNode): DocumentSymbol[] {
    return args.flatMap(({ name, value }) => {
      if (value === null) return [];
      if (name === null || value.kind !== 'function') return this.symbolsIn(value);
      return this.named(name, value, { start: name.start, end: value.end }, SymbolKind.Method);
    });
  }

  private named(target: Node, value: Node, whole: Span, functionKind: SymbolKind): DocumentSymbol {
    const { document } = this;
    const name = nameOf(target)?.trim() || document.summaryOf(target);
    if (value.kind === 'function') {
      const detail = parametersText(parametersOf(document, value));
      return this.symbol(name, detail, functionKind, whole, target, this.symbolsIn(value.body));
    }
    if (isCallOf(value, ...CLASS_MAKERS))
      return this.symbol(name, '', SymbolKind.Class, whole, target, this.members(value));
    return this.symbol(name, '', SymbolKind.Variable, whole, target, this.symbolsIn(value));
  }

  symbol(
    name: string,
    detail: string,
    kind: SymbolKind,
    whole: Span,
    selection: Span,
    children: DocumentSymbol[],
  ): DocumentSymbol {
    const range = this.document.rangeOf({ start: whole.start, end: Math.max(whole.end, selection.end) });
    return { name, detail, kind, range, selectionRange: this.document.rangeOf(selection), children };
  }
}

function sectionsOf({ text, analysis }: RDocument): (Span & { title: string })[] {
  const headings: (Span & { title: string })[] = [];
  for (const { index: start, 0: line } of text.matchAll(/^#.*/gm)) {
    const title = SECTION.exec(line)?.[1];
    if (title === undefined || analysis.statements.some((statement) => touches(statement, start))) continue;
    headings.push({ title, start, end: start + line.length });
  }
  return headings;
}

export function outlineOf(document: RDocument): DocumentSymbol[] {
  const outliner = new Outliner(document);
  const symbolsBetween = (start: number, end: number): DocumentSymbol[] =>
    document.analysis.statements
      .filter((statement) => start <= statement.start && statement.start < end)
      .flatMap((statement) => outliner.symbolsIn(statement, true));
  const headings = sectionsOf(document);
  const sections = headings.map((heading, i) => {
    const whole = { start: heading.start, end: (headings[i + 1]?.start ?? document.text.length + 1) - 1 };
    return outliner.symbol(
      heading.title,
      '',
      SymbolKind.Module,
      whole,
      heading,
      symbolsBetween(whole.start, whole.end),
    );
  });
  return [...symbolsBetween(0, headings[0]?.start ?? Infinity), ...sections];
}
