// Fills in an analysis, for the walk in collect.ts.
import type { Node, Span } from '../../runtime/syntax/surface/tree';
import type { RDocument } from './document';
import {
  type Analysis,
  chainOf,
  type Definition,
  type Enclosure,
  type Mention,
  type Scope,
  type Use,
} from './model';
import { nameOf } from './nodes';

/** Where the walk is. */
export interface Context {
  readonly scope: Scope;
  /** The innermost code that may be skipped. */
  readonly branch: Span;
  /** The outermost loop in this scope. */
  readonly loop: Span | null;
  readonly isQuoted: boolean;
  readonly isDeferred: boolean;
  readonly within: Enclosure | null;
}

type MentionFacts = Partial<Pick<Mention, 'spelling' | 'packageName'>>;
type ScopeFacts = Pick<Scope, 'kind' | 'label' | 'owner' | 'data'>;

function addTo(scope: Scope, definition: Definition): void {
  const { name } = definition.mention;
  const variable = scope.variables.get(name) ?? { name, scope, definitions: [] };
  scope.variables.set(name, variable);
  variable.definitions.push(definition);
}

export class Recorder {
  readonly analysis: Analysis;
  /** Each `<<-`, whose variable cannot be told until the walk is over. */
  private readonly outerWrites: Definition[] = [];

  constructor(
    private readonly document: RDocument,
    statements: readonly Node[],
  ) {
    this.analysis = {
      statements,
      scopes: [],
      mentions: [],
      calls: [],
      texts: [],
      mentionOf: new Map(),
      mentionsNamed: new Map(),
      siteOf: new Map(),
      scopeOf: new Map(),
      targetOf: new Map(),
    };
  }

  // Scopes and mentions are written out field by field. A spread would give them many shapes, which slows all that reads them.

  enter(outer: Context | null, { start, end }: Span, { kind, label, owner, data }: ScopeFacts): Context {
    const { document, analysis } = this;
    const { scope: parent = null, isQuoted = false, isDeferred = false, within = null } = outer ?? {};
    const scope: Scope = {
      kind,
      label,
      owner,
      data,
      start,
      end,
      document,
      parent,
      within,
      variables: new Map(),
    };
    analysis.scopes.push(scope);
    if (owner?.kind !== 'function') return { scope, branch: scope, loop: null, isQuoted, isDeferred, within };
    analysis.scopeOf.set(owner, scope);
    return { scope, branch: scope, loop: null, isQuoted, isDeferred: false, within: null };
  }

  mention(node: Node, use: Use, context: Context, facts?: MentionFacts): Mention {
    const { analysis } = this;
    const { scope, within, isQuoted, isDeferred } = context;
    const written = nameOf(node) ?? '';
    const { start, end } = node.kind === 'name' ? node : this.insideQuotes(node, written);
    const mention: Mention = {
      start,
      end,
      name: facts?.spelling === 'replacement' ? `${written}<-` : written,
      node,
      scope,
      use: isQuoted && (use === 'read' || use === 'change') ? 'quoted' : use,
      spelling: facts?.spelling ?? (node.kind === 'name' ? 'symbol' : 'string'),
      packageName: facts?.packageName ?? null,
      isDeferred: isDeferred || isQuoted,
      isQuoted,
      within,
    };
    analysis.mentions.push(mention);
    if (!analysis.mentionOf.has(node)) analysis.mentionOf.set(node, mention);
    const namesakes = analysis.mentionsNamed.get(mention.name);
    if (namesakes === undefined) analysis.mentionsNamed.set(mention.name, [mention]);
    else namesakes.push(mention);
    return mention;
  }

  text(node: Node, text: string, { scope, within }: Context, owner: Node | null = null): void {
    const { start, end } = node.kind === 'name' ? node : this.insideQuotes(node, text);
    this.analysis.texts.push({ start, end, text, owner, scope, within });
  }

  define(
    kind: Definition['kind'],
    mention: Mention,
    value: Node | null,
    statement: Span,
    context: Context,
  ): void {
    const { scope, branch, loop } = context;
    const covers = kind === 'parameter' ? scope : { start: statement.end, end: branch.end };
    const visibleFrom = kind === 'parameter' ? scope.start : (loop?.start ?? statement.end);
    const definition = { kind, mention, value, statement, covers, visibleFrom };
    if (mention.use === 'outer write') this.outerWrites.push(definition);
    else addTo(scope, definition);
  }

  /** A variable that both branches of an `if` bind is bound after it. */
  joinBranches(branches: readonly Span[], { scope, branch }: Context): void {
    for (const { definitions } of scope.variables.values()) {
      const isBoundIn = ({ start, end }: Span): boolean =>
        definitions.some(({ covers }) => start <= covers.start && covers.end === end);
      const last = definitions.length - 1;
      if (definitions[last].covers.start >= branches[1].start && branches.every(isBoundIn))
        definitions[last] = {
          ...definitions[last],
          covers: { ...definitions[last].covers, end: branch.end },
        };
    }
  }

  /** `<<-` writes to the nearest variable outside its own scope, or makes a global one. */
  finish(): Analysis {
    for (const definition of this.outerWrites) {
      const { scope, name } = definition.mention;
      const outerScopes = chainOf(scope).slice(1);
      const target = outerScopes.find(({ variables }) => variables.has(name)) ?? this.analysis.scopes[0];
      addTo(target, { ...definition, covers: { start: -1, end: -1 }, visibleFrom: target.start });
    }
    return this.analysis;
  }

  /** A raw string, `r"(…)"`, has more around its text than quotes. */
  private insideQuotes({ start, end }: Span, text: string): Span {
    const isRaw = /[rR]/.test(this.document.text[start]);
    const margin = isRaw ? Math.floor((end - start - text.length) / 2) : 1;
    return { start: start + margin + Number(isRaw), end: end - margin };
  }
}
