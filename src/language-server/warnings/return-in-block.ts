import { childrenOf, type Node, operandsOf } from '../../runtime/syntax/surface/tree';
import { type CallSite, chainOf } from '../analysis/model';
import { calleeName } from '../analysis/nodes';
import type { RDocument } from '../analysis/document';
import { insertion, replacement, type Warning } from './warning';

const RUNNERS = new Set(['with', 'local', 'within']);

function lastStatementOf(block: Node): Node {
  const last = operandsOf(block, '{')?.at(-1);
  return last === undefined ? block : lastStatementOf(last);
}

/** A `return()` that ends the block can move out of a call that is a statement, and is idle in any other. */
function moveReturnOut(
  document: RDocument,
  { node, scope }: CallSite,
  runner: Node,
  name: string,
): Warning['fix'] {
  const endsBlock = childrenOf(runner).some((block) => lastStatementOf(block) === node);
  if (!endsBlock || name === 'within' || node.args.length > 1) return null;
  const value = node.args[0]?.value;
  const unwrap = replacement(node, value ? document.textOf(value) : 'NULL');
  const fn = scope.parent?.owner;
  const isStatement = fn?.kind === 'function' && operandsOf(fn.body, '{')?.includes(runner);
  if (!isStatement) return { title: 'Remove return()', edits: [unwrap] };
  const edits = [insertion(runner.start, 'return('), unwrap, insertion(runner.end, ')')];
  return { title: `Return the value of ${name}()`, edits };
}

/** `return()` in the block of `with()` or `local()` leaves that block, and the function carries on. */
export function returnInBlockWarnings(document: RDocument): Warning[] {
  return document.analysis.calls.flatMap((site) => {
    const runner = site.scope.owner;
    if (site.name !== 'return' || runner?.kind !== 'call') return [];
    const name = calleeName(runner) ?? '';
    if (!RUNNERS.has(name)) return [];
    const outer = chainOf(site.scope).find(({ kind }) => kind === 'function');
    const consequence = outer === undefined ? 'the script' : outer.label.replace(/^an /, 'the ');
    return {
      code: 'return-in-block',
      span: site.node.callee,
      message: `return() here leaves only the block of ${name}(), and ${consequence} carries on.`,
      fix: moveReturnOut(document, site, runner, name),
    };
  });
}
