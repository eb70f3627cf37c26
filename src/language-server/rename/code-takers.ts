// Functions that use the code of an argument, in place of its value or beside it.
import { isDefaultPackage } from '../../runtime/library/default-packages';
import { DATA_VERBS, setOf } from '../analysis/evaluators';
import { formalAt } from '../analysis/matching';
import {
  type CallSite,
  chainOf,
  type Enclosure,
  enclosuresOf,
  type Mention,
  PIPED,
  receiverOf,
  type Scope,
} from '../analysis/model';
import { formalsOf, formalsOfEntry, forwardingsIn } from '../meaning/arguments';
import {
  type Callee,
  callsIn,
  functionsLike,
  functionsOf,
  isPackaged,
  type PackagedCallee,
} from '../meaning/callees';
import { calleesOf } from '../meaning/dispatch';
import { meaningOf } from '../meaning/lookup';
import { usesOf } from '../meaning/uses';
import type { Project } from '../project/project';
import { showsCodeOf } from './shown-names';

/** They read the code of their arguments, but run it as it is written and show it only if it fails. */
const PLAIN_PACKAGES = setOf(
  'testthat withr shiny purrr glue cli R6 magrittr assertthat rlang stringr tibble foreach readr',
);

/** So do these, of other packages, beyond naming columns. */
const PLAIN_FUNCTIONS = setOf('data.table fread melt dcast read.zoo');

/** Whether a function of the project reads the code that is passed for one of its formals. */
export function readsCode(
  project: Project,
  fn: Scope,
  formal: string | undefined,
  seen = new Set<Scope>(),
): boolean {
  const parameter = fn.variables.get(formal ?? '');
  if (parameter === undefined || seen.has(fn)) return false;
  seen.add(fn);
  if (callsIn(project, fn).some(({ name }) => name === 'match.call' || name === 'sys.call')) return true;
  const uses = usesOf(project, parameter);
  if (uses.some((use) => use.use === 'captured' && receiverOf(use)?.name !== 'missing')) return true;
  if (formal !== '...') return false;
  // Only `...` hands its code on. Any other parameter is a variable to the next function.
  return (
    uses.some(({ use, scope }) => use === 'quoted' || scope.kind === 'data') ||
    forwardingsIn(project, fn).some((site) => {
      const index = site.node.args.findIndex(({ value }) => value?.kind === 'name' && value.name === '...');
      return showsCodeOf(project, { site, index }) || passesCode(project, { site, index }, seen);
    })
  );
}

/** Whether the function may come from a package that is not installed. */
export function isUnreadable(project: Project, { scope: { document }, node }: CallSite): boolean {
  const callee = document.analysis.mentionOf.get(node.callee);
  if (callee === undefined || meaningOf(project, callee).variables.length > 0) return false;
  const homes =
    callee.packageName === null ? project.searchPathOf(document) : [{ packageName: callee.packageName }];
  return homes.some(
    ({ packageName }) =>
      project.library.packageNamed(packageName) === null && project.filesOfPackage(packageName) === null,
  );
}

function isQuotedBy(project: Project, { name, entry }: PackagedCallee, { site, index }: Enclosure): boolean {
  const methods = ['default', 'data.frame'].map((suffix) =>
    project.library.findIn(entry.packageName, `${name}.${suffix}`),
  );
  return [entry, ...methods].some((each) =>
    each?.quoted.has(formalAt(formalsOfEntry(each), site, index) ?? ''),
  );
}

export function isPlainPackage(packageName: string): boolean {
  return isDefaultPackage(packageName) || PLAIN_PACKAGES.has(packageName);
}

/** Whether the function that is called may use an argument's code, in place of its value or beside it. */
export function passesCode(project: Project, { site, index }: Enclosure, seen = new Set<Scope>()): boolean {
  const takesCode = (callee: Callee): boolean => {
    if (callee.kind === 'written')
      return readsCode(project, callee.scope, formalAt(formalsOf(callee.scope), site, index), seen);
    if (callee.kind === 'unknown')
      return index > (site.piped === null ? 0 : PIPED) && isUnreadable(project, site);
    if (isPlainPackage(callee.entry.packageName) || PLAIN_FUNCTIONS.has(callee.name)) return false;
    return isQuotedBy(project, callee, { site, index });
  };
  const { node, scope } = site;
  return (
    node.bracket === '(' &&
    [calleesOf, functionsLike].some((find) => find(project, scope.document, node.callee).some(takesCode))
  );
}

/** The arguments that code is written in, but for those of data verbs, whose scopes say all that there is to say. */
export function unmaskedEnclosuresOf(project: Project, code: Mention | Scope): Enclosure[] {
  const scopes = chainOf('scope' in code ? code.scope : code);
  return enclosuresOf(code).filter(({ site }) => {
    const isVerb = DATA_VERBS.has(site.name ?? '') || scopes.some(({ owner }) => owner === site.node);
    return !isVerb || !isPackaged(project, site);
  });
}

/** Whether a package's function that checks this argument may put its code in a message. */
export function isQuotedOnFailure(project: Project, enclosure: Enclosure): boolean {
  const { scope, node } = enclosure.site;
  return (
    node.bracket === '(' &&
    functionsOf(project, scope.document, node.callee).some(
      (callee) =>
        callee.kind === 'packaged' &&
        PLAIN_PACKAGES.has(callee.entry.packageName) &&
        isQuotedBy(project, callee, enclosure),
    )
  );
}
