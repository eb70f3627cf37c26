import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { childrenOf, type Node, operandsOf, type Span } from '../../runtime/syntax/surface/tree';
import { type CallSite, chainOf, functionOf, type Scope, type Variable } from '../analysis/model';
import { nameOf } from '../analysis/nodes';
import type { RDocument } from '../analysis/document';
import type { Project } from '../project/project';
import { insertion, replacement, separatorAt, type Warning } from './warning';

/** The whole line of a statement that has it to itself, else the statement and the `;` after it. */
function withSeparator(document: RDocument, { start, end }: Span): Span {
  const before = document.lineBefore(start);
  const [after] = /^[ \t]*(;[ \t]*|\r?\n)?/.exec(document.text.slice(end)) ?? [''];
  const ownsLine = before.trim() === '' && after.endsWith('\n');
  if (ownsLine) return { start: start - before.length, end: end + after.length };
  return { start, end: after.includes(';') ? end + after.length : end };
}

function statementsOf(document: RDocument, { owner }: Scope): readonly Node[] {
  return owner === null
    ? document.analysis.statements
    : childrenOf(owner).flatMap((child) => operandsOf(child, '{') ?? []);
}

/** Moves the call to just after the function is defined, where the name means something. */
function moveCall(document: RDocument, site: CallSite, inner: Variable): Warning['fix'] {
  if (inner.scope.document !== document) return null;
  const { statement } = inner.definitions[0];
  const following = statementsOf(document, inner.scope).find(({ start }) => start >= statement.end);
  if (following === undefined || !statementsOf(document, site.scope).includes(site.node)) return null;
  const call = `${site.name}(${backtickIfNeeded(inner.name)})`;
  const edits = [
    insertion(following.start, call + separatorAt(document, following)),
    replacement(withSeparator(document, site.node), ''),
  ];
  return { title: `Call ${call} inside ${inner.scope.label}`, edits };
}

function check(project: Project, document: RDocument, site: CallSite): Warning[] {
  const target = site.node.args[0]?.value;
  const name = nameOf(target);
  if (!target || name === null) return [];
  const isGlobal =
    project.globalsSeenFrom(document, name).flat().length > 0 || project.entryIn(document, name) !== null;
  if (isGlobal) return [];
  const visible = chainOf(site.scope).flatMap(({ variables }) => variables.get(name) ?? [])[0];
  if (visible !== undefined && target.kind === 'name') return [];
  const inner =
    visible ??
    project
      .seenFrom(document)
      .flatMap(({ analysis }) => analysis.scopes)
      .flatMap(({ variables }) => variables.get(name) ?? [])
      .find(functionOf);
  if (inner === undefined || functionOf(inner) === null) return [];
  const reason =
    visible === undefined
      ? `exists only while ${inner.scope.label} runs`
      : 'is looked up from the global environment when it is a string';
  const unquote = { title: 'Pass the function itself', edits: [replacement(target, backtickIfNeeded(name))] };
  const fix = visible === undefined ? moveCall(document, site, inner) : unquote;
  return [
    {
      code: 'debug-inner-function',
      span: target,
      message: `${site.name}() will not find '${name}', which ${reason}.`,
      fix,
    },
  ];
}

/** `debug("inner")`, where `inner` is defined inside another function. */
export function innerDebugWarnings(document: RDocument, project: Project): Warning[] {
  return document.analysis.calls
    .filter(({ name }) => name === 'debug' || name === 'debugonce')
    .flatMap((site) => check(project, document, site));
}
