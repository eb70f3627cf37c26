// A function that is printed or taken apart shows every name in its code.
import type { Node } from '../../runtime/syntax/surface/tree';
import { perDocument } from '../analysis/document';
import { setOf } from '../analysis/evaluators';
import { chainOf, type Scope } from '../analysis/model';
import { assignmentOf } from '../analysis/nodes';
import { escapes } from '../meaning/arguments';
import { functionsOf } from '../meaning/callees';
import { kindOf } from '../meaning/kinds';
import { type Target, whereCall } from './plan';

const PRINTERS = setOf('print format deparse deparse1 dput as.list str capture.output');
const DISSECTORS = setOf('body formals formalArgs args Vectorize');

interface Showing {
  readonly node: Node;
  readonly scope: Scope;
  /** Whether nothing but a function makes sense there. */
  readonly isOfFunction: boolean;
}

/** A statement at top level prints its value. */
const showingsIn = perDocument(({ analysis, kind }): Showing[] => {
  const printed = kind === 'code' ? analysis.statements.filter((node) => assignmentOf(node) === null) : [];
  const passed = analysis.calls.flatMap(({ name, node: call, piped, scope }) => {
    const node = piped ?? call.args[0]?.value;
    const isOfFunction = DISSECTORS.has(name ?? '');
    return node && (isOfFunction || PRINTERS.has(name ?? '')) ? { node, scope, isOfFunction } : [];
  });
  return [...printed.map((node) => ({ node, scope: analysis.scopes[0], isOfFunction: false })), ...passed];
});

export function shownFunctionCaveats(target: Target): string[] {
  const { project, name, mentions, documents } = target;
  const holders = new Set(
    mentions.flatMap(({ scope }) => chainOf(scope)).filter(({ kind }) => kind === 'function'),
  );
  if (holders.size === 0) return [];
  const escaping = [...holders].find((fn) => escapes(project, fn));
  return documents.flatMap(showingsIn).flatMap((showing) => {
    const { node, scope, isOfFunction } = showing;
    const caveat = (fn: Scope, verb: string): string =>
      `The code of ${fn.label}, which holds '${name}', ${verb} shown or read ${whereCall(target, showing)}.`;
    const shown = functionsOf(project, scope.document, node);
    const holder = shown.find((fn) => fn.kind === 'written' && holders.has(fn.scope));
    if (holder?.kind === 'written') return caveat(holder.scope, 'is');
    if (escaping === undefined || shown.every(({ kind }) => kind !== 'unknown')) return [];
    return isOfFunction || kindOf(project, scope.document, node) === 'function'
      ? caveat(escaping, 'may be')
      : [];
  });
}
