// A function that is printed or taken apart shows every name in its code.
import { type Node, operandsOf, type Span } from '../../runtime/syntax/surface/tree';
import { perDocument, type RDocument } from '../analysis/document';
import { setOf } from '../analysis/evaluators';
import { argumentFor } from '../analysis/matching';
import { type CallSite, chainOf, enclosuresOf, type Mention, type Scope } from '../analysis/model';
import { assignmentOf, calleeName, nameOf } from '../analysis/nodes';
import { escapes, formalsOfEntry } from '../meaning/arguments';
import {
  appliedBy,
  type Callee,
  functionsLike,
  functionsOf,
  referencesTo,
  resultsOfFunction,
} from '../meaning/callees';
import { kindOf } from '../meaning/kinds';
import { meaningOf } from '../meaning/lookup';
import { FORMAL_GIVERS } from '../packages/package';
import { type Project, remembered } from '../project/project';
import { isPlainPackage, passesCode, unmaskedEnclosuresOf } from './code-takers';
import { type Target, whereCall } from './plan';
import { showsCodeOf } from './shown-names';

const PRINTERS = setOf('print format deparse deparse1 dput as.list str capture.output head');
const BODY_READERS = setOf('body fn_body');

/** They read the formals alone, or pass arguments by the names of those. */
const FORMAL_READERS = new Set([...FORMAL_GIVERS, 'splat', 'deriv']);

const MAX_FOLLOWED = 200;

interface Showing {
  readonly node: Node;
  readonly scope: Scope;
  /** For all but `any`, nothing but a function makes sense there. */
  readonly part: 'any' | 'body' | 'formals';
}

function partReadBy({ name, node }: CallSite): Showing['part'] | null {
  if (FORMAL_READERS.has(name ?? '') || (name === 'Vectorize' && node.args.length > 1)) return 'formals';
  if (BODY_READERS.has(name ?? '')) return 'body';
  return PRINTERS.has(name ?? '') ? 'any' : null;
}

/** A statement at top level prints its value. */
const showingsIn = perDocument(({ analysis, kind }): Showing[] => {
  const printed = kind === 'code' ? analysis.statements.filter((node) => assignmentOf(node) === null) : [];
  const passed = analysis.calls.flatMap((site) => {
    const part = partReadBy(site);
    const given = site.name === 'deriv' ? site.node.args.at(-1) : site.node.args[0];
    const node = site.piped ?? given?.value;
    return node && part ? { node, scope: site.scope, part } : [];
  });
  const listed = analysis.calls
    .filter(({ name }) => name === 'ls.str' || name === 'lsf.str')
    .flatMap(({ scope }) => analysis.scopes.filter(({ parent }) => parent === scope))
    .flatMap((fn): Showing | [] =>
      fn.owner?.kind === 'function' ? { node: fn.owner, scope: fn, part: 'formals' } : [],
    );
  return [
    ...listed,
    ...printed.map((node): Showing => ({ node, scope: analysis.scopes[0], part: 'any' })),
    ...passed,
  ];
});

/** A package's function may read the formals of a function that it is passed, or take it for data, as its `x`. */
const packagedReadingsIn = remembered((project, document: RDocument) =>
  document.analysis.calls.flatMap((site): Showing[] => {
    const callee = document.analysis.mentionOf.get(site.node.callee);
    const entry = callee && meaningOf(project, callee).entry;
    if (!entry) return [];
    const readingOf = (formal: string, part: Showing['part']): Showing | [] => {
      const formals = formalsOfEntry(entry);
      const node = formals.includes(formal) ? argumentFor(formals, site, formal) : null;
      return node === null || node === appliedBy(site) ? [] : { node, scope: site.scope, part };
    };
    const asData = isPlainPackage(entry.packageName) ? [] : ['x', 'object'];
    return [
      ...asData.flatMap((formal) => readingOf(formal, 'any')),
      ...[...entry.inspected].flatMap((formal) => readingOf(formal, 'formals')),
    ];
  }),
);

/** The functions in a list that `node` may give, where the list is written out. */
function functionsListed(project: Project, document: RDocument, node: Node, seen: Set<Node>): Callee[] {
  if (seen.has(node) || seen.size > MAX_FOLLOWED) return [];
  seen.add(node);
  const inside = (home: RDocument, part: Node | null): Callee[] =>
    part ? functionsListed(project, home, part, seen) : [];
  const written = (part: Node): Callee[] =>
    functionsOf(project, document, part).filter(({ kind }) => kind === 'written');
  if (node.kind !== 'call') {
    const mention = document.analysis.mentionOf.get(node);
    const variables = mention ? meaningOf(project, mention).variables : [];
    return variables
      .flatMap(({ definitions }) => definitions)
      .flatMap(({ value, mention: { scope } }) => inside(scope.document, value));
  }
  // An R6 object that has no method for it prints as a list of its members.
  const [generator, member] = operandsOf(node.callee, '$') ?? [];
  if (nameOf(member) === 'new') return inside(document, generator);
  if (calleeName(node) === 'R6Class') {
    const members = node.args.flatMap(({ value }) => inside(document, value));
    return members.some((fn) => fn.kind === 'written' && /^(print|format)\(/.test(fn.scope.label))
      ? []
      : members;
  }
  if (/^(list|c)$/.test(calleeName(node) ?? ''))
    return node.args.flatMap(({ value }) => (value ? [...written(value), ...inside(document, value)] : []));
  const makers = node.bracket === '(' ? written(node.callee) : [];
  return makers.flatMap((maker) =>
    maker.kind === 'written'
      ? resultsOfFunction(project, maker.scope).flatMap((result) => inside(maker.scope.document, result))
      : [],
  );
}

export function shownFunctionCaveats(target: Target): string[] {
  const { project, name, mentions, documents } = target;
  const holdersOf = (some: readonly Mention[]): Scope[] => [
    ...new Set(some.flatMap(({ scope }) => chainOf(scope)).filter(({ kind }) => kind === 'function')),
  ];
  const all = holdersOf(mentions);
  if (all.length === 0) return [];
  const inFormals = mentions.flatMap(({ scope, start }) =>
    scope.owner?.kind === 'function' && start < scope.owner.body.start ? scope : [],
  );
  const holders = { any: new Set(all), body: new Set(all), formals: new Set(inFormals) };
  const escaping = all.filter((fn) => escapes(project, fn));
  const caveat = (fn: Scope, verb: string, place: { scope: Scope; node: Span }): string =>
    `The code of ${fn.label}, which holds '${name}', ${verb} shown or read ${whereCall(target, place)}.`;
  const inArguments = all.flatMap((fn) => {
    const reader =
      enclosuresOf(fn).find((each) => showsCodeOf(project, each)) ??
      unmaskedEnclosuresOf(project, fn).find((each) => passesCode(project, each));
    return reader === undefined ? [] : caveat(fn, 'may be', reader.site);
  });
  const near = new Set(
    escaping.flatMap((fn) => [
      fn.document,
      ...(referencesTo(project, fn) ?? []).map(({ scope }) => scope.document),
    ]),
  );
  const showings = [
    ...documents.flatMap(showingsIn),
    ...[...near].flatMap((document) => packagedReadingsIn(project, document)),
  ];
  const inValues = showings.flatMap((showing) => {
    const { node, scope, part } = showing;
    const shown = [
      ...functionsLike(project, scope.document, node),
      ...functionsListed(project, scope.document, node, new Set()),
    ];
    const holder = shown.find((fn) => fn.kind === 'written' && holders[part].has(fn.scope));
    if (holder?.kind === 'written') return caveat(holder.scope, 'is', showing);
    const isNear = (fn: Scope): boolean =>
      fn.document === scope.document ||
      Boolean(referencesTo(project, fn)?.some((use) => use.scope.document === scope.document));
    const suspect = escaping.find((fn) => holders[part].has(fn) && isNear(fn));
    if (suspect === undefined || shown.every(({ kind }) => kind !== 'unknown')) return [];
    return part !== 'any' || kindOf(project, scope.document, node) === 'function'
      ? caveat(suspect, 'may be', showing)
      : [];
  });
  return [...inArguments, ...inValues];
}
