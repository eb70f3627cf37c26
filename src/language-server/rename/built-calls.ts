// Calls that a program or a package puts together, whose arguments may get their names from anywhere.
import { perDocument } from '../analysis/document';
import { formalAt } from '../analysis/matching';
import { chainOf, isParameter, type Scope, tagOf, type Variable } from '../analysis/model';
import { escapes, formalsOf, formalsOfEntry, spreadListOf } from '../meaning/arguments';
import { appliedBy, type Callee, functionsOf, referencesTo } from '../meaning/callees';
import { columnsOf } from '../meaning/columns';
import type { LibraryEntry } from '../packages/package';
import type { Project } from '../project/project';
import { isPlainPackage } from './code-takers';
import { type Target, where, whereCall } from './plan';

const isAmong = (fn: Scope, callees: readonly Callee[]): boolean =>
  callees.some((callee) => callee.kind === 'written' && callee.scope === fn);

const spreadingsIn = perDocument(({ analysis }) =>
  analysis.calls.flatMap((site) => {
    const list = spreadListOf(site);
    const applied = list && appliedBy(site);
    return list && applied ? { site, list, applied } : [];
  }),
);

/** `do.call(f, given)` passes arguments by whatever names the list has by then. */
function spreadCaveats(target: Target, { scope }: Variable): string[] {
  const { project, name } = target;
  if (!escapes(project, scope)) return [];
  const spreadings = project.around([scope.document]).flatMap(spreadingsIn);
  return spreadings.flatMap(({ site, list, applied }) => {
    const { document } = site.scope;
    if (!isAmong(scope, functionsOf(project, document, applied))) return [];
    const { sure, known, isComplete } = columnsOf(project, document, list);
    const isWrittenOut = isComplete && sure.includes(name) === known.includes(name);
    return isWrittenOut
      ? []
      : `${site.name}() ${whereCall(target, site)} may pass '${name}' by a name that it computes.`;
  });
}

/** A call that is kept as code gets an argument by `code$name <- v`. */
function quotedCallCaveats(target: Target, { scope }: Variable): string[] {
  const { project, name } = target;
  const quoted = referencesTo(project, scope)?.find(({ isQuoted }) => isQuoted);
  const member = quoted?.scope.document.analysis.texts.find(({ text }) => text === name);
  return member
    ? [`'${name}' ${where(target, member)} may name an argument in a quoted call of ${scope.label}.`]
    : [];
}

/** Whether a generic, such as `print()`, leaves this argument to a method that is not one of its usual ones. */
function isForOtherMethod({ library }: Project, generic: string, entry: LibraryEntry, tag: string): boolean {
  const methods = ['default', 'data.frame'].flatMap(
    (kind) => library.findIn(entry.packageName, `${generic}.${kind}`) ?? [],
  );
  return methods.length > 0 && ![entry, ...methods].some((fn) => formalsOfEntry(fn).includes(tag));
}

/** The tidyverse passes arguments by position to its `.f`, so such names are left out. */
const namedArgumentsIn = perDocument(({ analysis }) =>
  analysis.calls.flatMap((site) =>
    site.node.args.flatMap(({ value }, index) => {
      const tag = tagOf({ site, index });
      const isPlain = value === null || tag === null || tag.startsWith('.') || appliedBy(site) === value;
      return isPlain || site.name === null ? [] : { site, index, tag, value };
    }),
  ),
);

/** A package calls a hook, such as lattice's `panel`, in its own way. One argument alone is passed by position. */
function hookCaveats(target: Target, { scope }: Variable): string[] {
  const { project, name } = target;
  if (formalsOf(scope).length < 2 || !escapes(project, scope)) return [];
  // It may be passed where a function around it is called.
  const references = chainOf(scope).flatMap((outer) => referencesTo(project, outer) ?? []);
  const documents = new Set([scope.document, ...references.map((mention) => mention.scope.document)]);
  return [...documents].flatMap(namedArgumentsIn).flatMap(({ site, index, tag, value }) => {
    const { document } = site.scope;
    const takesHook = (callee: Callee): boolean =>
      callee.kind === 'packaged' &&
      (!isPlainPackage(callee.entry.packageName) ||
        isForOtherMethod(project, callee.name, callee.entry, tag)) &&
      !callee.entry.calledByPosition.has(formalAt(formalsOfEntry(callee.entry), site, index) ?? '');
    const isHook =
      functionsOf(project, document, site.node.callee).some(takesHook) &&
      isAmong(scope, functionsOf(project, document, value));
    return isHook ? `${site.name}() ${whereCall(target, site)} may pass '${name}' by this name.` : [];
  });
}

export function builtCallCaveats(target: Target): string[] {
  return target.variables
    .filter(isParameter)
    .flatMap((parameter) =>
      [spreadCaveats, quotedCallCaveats, hookCaveats].flatMap((find) => find(target, parameter)),
    );
}
