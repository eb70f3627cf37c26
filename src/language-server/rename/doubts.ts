// Mentions that may or may not be uses of the variable.
import { DATA_VERBS, setOf } from '../analysis/evaluators';
import { formalAt } from '../analysis/matching';
import {
  type CallSite,
  chainOf,
  type Enclosure,
  enclosuresOf,
  functionAround,
  isParameter,
  type Mention,
  PIPED,
  receiverOf,
  type Scope,
} from '../analysis/model';
import { escapes, formalsOf, forwardingsIn, routeOf } from '../meaning/arguments';
import { appliedBy, type Callee, callsIn, functionsLike, functionsOf, isPackaged } from '../meaning/callees';
import { calleesOf } from '../meaning/dispatch';
import { isColumn, isRemovedBefore, meaningOf } from '../meaning/lookup';
import { mentionsInSightOf, tagsFitting, usesOf } from '../meaning/uses';
import { isDefaultPackage } from '../packages/shipped';
import type { Project } from '../project/project';
import { type Target, where } from './plan';
import { showsCodeOf } from './shown-names';

/** They read the code of their arguments, but run it as it is written and show it only if it fails. */
const PLAIN_PACKAGES = setOf(
  'testthat withr shiny purrr glue cli R6 magrittr assertthat rlang stringr tibble foreach readr',
);

/** So do these, of other packages. */
const PLAIN_FUNCTIONS = setOf('fread melt dcast read.zoo');

/** They call a function with the elements of a list for its arguments. */
const SPREADERS = ['do.call', 'exec', 'as.call', 'mapply', 'pmap', 'pmap_chr', 'pmap_dbl', 'pwalk'];

const QUOTED = 'is in a formula or in quoted code, which may be shown or be evaluated elsewhere';

export interface Doubt {
  readonly mention: Mention;
  readonly reason: string;
}

/** Whether a function of the project reads the code that is passed for one of its formals. */
function readsCode(project: Project, fn: Scope, formal: string | undefined, seen: Set<Scope>): boolean {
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

function isUnreadable(project: Project, { scope: { document }, node }: CallSite): boolean {
  const callee = document.analysis.mentionOf.get(node.callee);
  if (callee === undefined || meaningOf(project, callee).variables.length > 0) return false;
  const homes =
    callee.packageName === null ? project.searchPathOf(document) : [{ packageName: callee.packageName }];
  return homes.some(
    ({ packageName }) =>
      project.library.packageNamed(packageName) === null && project.filesOfPackage(packageName) === null,
  );
}

/** Whether the function that is called may use an argument's code, in place of its value or beside it. */
export function passesCode(project: Project, { site, index }: Enclosure, seen = new Set<Scope>()): boolean {
  const takesCode = (callee: Callee): boolean => {
    if (callee.kind === 'written')
      return readsCode(project, callee.scope, formalAt(formalsOf(callee.scope), site, index), seen);
    if (callee.kind === 'unknown')
      return index > (site.piped === null ? 0 : PIPED) && isUnreadable(project, site);
    const { packageName } = callee.entry;
    if (isDefaultPackage(packageName) || PLAIN_PACKAGES.has(packageName) || PLAIN_FUNCTIONS.has(callee.name))
      return false;
    const methods = ['default', 'data.frame'].map((suffix) =>
      project.library.findIn(packageName, `${callee.name}.${suffix}`),
    );
    return [callee.entry, ...methods].some((entry) =>
      entry?.quoted.has(formalAt(entry.parameters?.map(({ name }) => name) ?? [], site, index) ?? ''),
    );
  };
  const { node, scope } = site;
  return (
    node.bracket === '(' &&
    [calleesOf, functionsLike].some((find) => find(project, scope.document, node.callee).some(takesCode))
  );
}

function enclosureDoubt(project: Project, mention: Mention): string | null {
  for (const enclosure of enclosuresOf(mention)) {
    const { site } = enclosure;
    // The scope of a data verb has said all that there is to say.
    const isMasked =
      (DATA_VERBS.has(site.name ?? '') || chainOf(mention.scope).some(({ owner }) => owner === site.node)) &&
      isPackaged(project, site);
    if (!isMasked && passesCode(project, enclosure))
      return `is passed to ${site.scope.document.summaryOf(site.node.callee)}(), which may use its code and not only its value`;
  }
  return null;
}

function tagDoubt(project: Project, tag: Mention): string | null {
  const { lostIn, isPackaged: isShared } = routeOf(project, tag);
  if (tag.isQuoted) return QUOTED;
  return lostIn.length > 0 || isShared ? 'may also be an argument of another function' : null;
}

function useDoubt(project: Project, mention: Mention): string | null {
  const { masks, entry, variables } = meaningOf(project, mention);
  const { use, spelling, within, scope } = mention;
  if (masks.length > 0) return `may be a column or a field in ${masks[0].scope.label}`;
  if (entry !== null) return `means ${entry.packageName}'s if the variable has not been assigned`;
  const isLeftQuoted =
    use === 'captured' && within?.site.name === 'substitute' && variables[0].scope !== functionAround(scope);
  if (use === 'quoted' || isLeftQuoted || (use === 'call' && mention.isQuoted)) return QUOTED;
  if (receiverOf(mention)?.name === 'data') return 'is the name of a data set there';
  if (variables.every((variable) => isRemovedBefore(project, variable, mention.start)))
    return 'comes after the variable is removed';
  if (
    spelling === 'string' &&
    within !== null &&
    !isPackaged(project, within.site) &&
    within.site.name !== null
  )
    return `is a string that ${within.site.name}() may not take for a name`;
  return use === 'write' && spelling === 'string' ? null : enclosureDoubt(project, mention);
}

/** Null if one of the target's own mentions is surely a use of it. */
export function doubtAbout(target: Target, mention: Mention): string | null {
  const reason =
    mention.use === 'argument name' ? tagDoubt(target.project, mention) : useDoubt(target.project, mention);
  return reason && `'${mention.name}' ${where(target, mention)} ${reason}.`;
}

export function isUnbound(project: Project, mention: Mention): boolean {
  const meaning = meaningOf(project, mention);
  return (
    mention.use !== 'argument name' &&
    mention.packageName === null &&
    meaning.variables.length === 0 &&
    meaning.entry === null &&
    !isColumn(meaning)
  );
}

/** Names of arguments that may reach the parameter through a call that cannot be followed. */
function lostTags(target: Target): Mention[] {
  const { project, name, variables } = target;
  const escaping = variables
    .filter(isParameter)
    .map(({ scope }) => scope)
    .filter((fn) => escapes(project, fn));
  if (escaping.length === 0) return [];
  const documents = project.around(escaping.map(({ document }) => document));
  const isSpread = documents.some(({ analysis }) =>
    SPREADERS.some((spreader) => analysis.mentionsNamed.has(spreader)),
  );
  const mayReach = (site: CallSite): boolean => {
    const { document } = site.scope;
    const holds = (callee: Callee): boolean => callee.kind === 'written' && escaping.includes(callee.scope);
    if (site.node.bracket !== '(') return escaping.some(({ label }) => label.startsWith('['));
    if (
      !isPackaged(project, site) ||
      /^(NextMethod|call2?|call_modify|update)$/.test(site.name ?? '') ||
      appliedBy(site) !== null ||
      site.within?.site.name === 'do.call'
    )
      return true;
    const takesFunction = ({ node }: CallSite): boolean =>
      node.args.some(({ value }) => value !== null && functionsOf(project, document, value).some(holds));
    if (!/^(list|c|alist|data\.frame|tibble|expand\.grid)$/.test(site.name ?? '')) return takesFunction(site);
    // Such as the starting values that a fitter passes on.
    const taker = site.within?.site;
    return (
      isSpread ||
      (taker !== undefined && !/^(list|c|optim|[slv]apply)$/.test(taker.name ?? '') && takesFunction(taker))
    );
  };
  const files = new Set(documents);
  return tagsFitting(project, name).filter(
    (tag) => files.has(tag.scope.document) && routeOf(project, tag).lostIn.some(mayReach),
  );
}

/** Mentions that are not taken for uses of the target, though they may be. */
export function possibleUses(target: Target): Doubt[] {
  const { project, variables } = target;
  const hasUnknownSource = ({ scope }: Mention): boolean =>
    project.sourcingsOf(scope.document).some(({ targets }) => targets.length === 0);
  const global = variables.find(({ scope }) => scope.kind === 'global');
  const inSight = (global === undefined ? variables : [global]).flatMap((variable) =>
    mentionsInSightOf(project, variable),
  );
  const reasonFor = (mention: Mention): string | null => {
    const { shadows, masks } = meaningOf(project, mention);
    if (shadows.some((variable) => variables.includes(variable)))
      return 'calls the variable only if it holds a function';
    if (!isUnbound(project, mention) || masks.length > 0 || mention.use === 'quoted') return null;
    const isEarly = variables.some(({ scope }) => scope.document === mention.scope.document);
    if (isEarly) return 'is written before the variable is assigned, but may be evaluated after';
    return hasUnknownSource(mention) ? 'may come from a sourced file' : null;
  };
  const found = [
    ...inSight.map((mention) => ({ mention, reason: reasonFor(mention) })),
    ...lostTags(target).map((mention) => ({
      mention,
      reason: 'may reach the function through a call that cannot be followed',
    })),
  ];
  return found.flatMap(({ mention, reason }) =>
    reason === null ? [] : { mention, reason: `'${mention.name}' ${where(target, mention)} ${reason}.` },
  );
}
