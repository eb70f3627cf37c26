// Mentions that may or may not be uses of the variable.
import { functionArgumentOf } from '../analysis/argument-roles';
import { isBesideForeignFormula } from '../analysis/blocks';
import {
  type CallSite,
  functionAround,
  isParameter,
  type Mention,
  receiverOf,
  type Variable,
} from '../analysis/model';
import { escapes, routeOf } from '../meaning/arguments';
import { appliedBy, type Callee, functionsOf, isPackaged } from '../meaning/callees';
import { isGivenData, kindOfVariable } from '../meaning/kinds';
import { isColumn, isRemovedBefore, meaningOf } from '../meaning/lookup';
import { mentionsInSightOf, tagsFitting } from '../meaning/uses';
import type { Project } from '../project/project';
import { isUnreadable, passesCode, unmaskedEnclosuresOf } from './code-takers';
import { isGlobal, type Target, where } from './plan';

/** They call a function with the elements of a list for its arguments. */
const SPREADERS = ['do.call', 'exec', 'as.call', 'mapply', 'pmap', 'pmap_chr', 'pmap_dbl', 'pwalk'];

const QUOTED = 'is in a formula or in quoted code, which may be shown or be evaluated elsewhere';

export interface Doubt {
  readonly mention: Mention;
  readonly reason: string;
}

function enclosureDoubt(project: Project, mention: Mention): string | null {
  const taker = unmaskedEnclosuresOf(project, mention).find((each) => passesCode(project, each))?.site;
  return taker === undefined
    ? null
    : `is passed to ${taker.scope.document.summaryOf(taker.node.callee)}(), which may use its code and not only its value`;
}

/** Given something else than a function, `sapply(x, max)` looks for a function that is spelled the same. */
function isLookedUpAgain(project: Project, mention: Mention): boolean {
  const site = receiverOf(mention);
  if (mention.use !== 'read' || site === null || functionArgumentOf(site) !== mention.node) return false;
  const { name, scope } = mention;
  const { variables } = meaningOf(project, mention);
  const hasRival =
    project.entryIn(scope.document, name)?.isFunction ||
    project
      .globalsSeenFrom(scope.document, name)
      .flat()
      .some((other) => !variables.includes(other));
  const holdsData = (variable: Variable): boolean =>
    isGivenData(project, variable) || !['function', 'unknown'].includes(kindOfVariable(project, variable));
  return Boolean(hasRival) && variables.some(holdsData);
}

/** The arguments of one verb share what they assign. */
function isAssignedBeside({ name, scope }: Mention): boolean {
  return (
    scope.kind === 'data' &&
    scope.owner !== null &&
    scope.document.analysis.scopes.some(
      (other) => other.owner === scope.owner && other.end <= scope.start && other.variables.has(name),
    )
  );
}

function tagDoubt(project: Project, tag: Mention): string | null {
  const { lostIn, isPackaged: isShared } = routeOf(project, tag);
  if (tag.isQuoted) return QUOTED;
  return lostIn.length > 0 || isShared ? 'may also be an argument of another function' : null;
}

function useDoubt(project: Project, mention: Mention): string | null {
  const { masks, entry, variables, shadows } = meaningOf(project, mention);
  const { use, spelling, within, scope } = mention;
  if (masks.length > 0) return `may be a column or a field in ${masks[0].scope.label}`;
  if (shadows.length > 0) return `may call the '${mention.name}' of ${shadows[0].scope.label}`;
  if (isAssignedBeside(mention)) return `may mean what an earlier argument of ${scope.label} assigns`;
  if (isLookedUpAgain(project, mention)) return 'means a function of that name if the variable holds none';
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

/** Such as `callSuper()`, which neither the project nor a package defines. */
function isBoundAtRunTime(project: Project, site: CallSite): boolean {
  const callee = site.scope.document.analysis.mentionOf.get(site.node.callee);
  return callee !== undefined && meaningOf(project, callee).entry === null && !isUnreadable(project, site);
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
      isBoundAtRunTime(project, site) ||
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

/** A model's weights are looked up where its formula was written, if that is not in the call. */
function usesBesideFormulas(target: Target): Mention[] {
  const { name, variables, mentions, documents } = target;
  const hasFormula = ({ scope }: Variable): boolean => scope.document.textOf(scope).includes('~');
  if (!isGlobal(target) && !variables.some(hasFormula)) return [];
  return documents
    .flatMap(({ analysis }) => analysis.mentionsNamed.get(name) ?? [])
    .filter(
      (mention) =>
        mention.use === 'read' && isBesideForeignFormula(mention.scope) && !mentions.includes(mention),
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
    ...usesBesideFormulas(target).map((mention) => ({
      mention,
      reason: "is looked up where the model's formula was written",
    })),
    ...lostTags(target).map((mention) => ({
      mention,
      reason: 'may reach the function through a call that cannot be followed',
    })),
  ];
  return found.flatMap(({ mention, reason }) =>
    reason === null ? [] : { mention, reason: `'${mention.name}' ${where(target, mention)} ${reason}.` },
  );
}
