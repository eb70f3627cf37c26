// Ways in which a program reaches a variable by a name that it computes, or that it keeps as data.
import { childrenOf, type Node } from '../../runtime/syntax/surface/tree';
import { environmentOf, functionArgumentOf, nameArgumentsOf, templatesOf } from '../analysis/argument-roles';
import { perDocument } from '../analysis/document';
import { ASSIGNERS, GETTERS, REMOVERS, setOf, takesTemplates } from '../analysis/evaluators';
import { argumentFor } from '../analysis/matching';
import {
  type CallSite,
  chainOf,
  enclosuresOf,
  functionAround,
  type Scope,
  type Text,
} from '../analysis/model';
import { argumentNamed, isCallOf, nameOf, stringOf, stringsIn, unnamedArguments } from '../analysis/nodes';
import { appliedBy, isPackaged, referencesTo } from '../meaning/callees';
import { columnsOf } from '../meaning/columns';
import { kindOf } from '../meaning/kinds';
import { mayHoldFunction } from './clashes';
import { isWrittenOut, mayBuild } from './computed-names';
import { consumersOf } from './consumers';
import { handlesOf, isOwnEnvironment } from './handles';
import { isGlobal, type Target, whereCall } from './plan';
import { type Channel, type Sighting, sightingsOf } from './sightings';
import { sourcingsIntoEnvironments } from './sourcing';

const LISTERS = setOf('ls objects ls.str lsf.str');
const HANDLE_LISTERS = setOf(
  'ls objects ls.str as.list as.list.environment mget eapply names list2env load env_names',
);
const EVALUATORS = setOf('eval evalq eval.parent eval_tidy eval_bare');

/** These use an environment without handing on its names, beyond any that they are given. */
const HANDLE_USERS = new Set([
  ...[GETTERS, ASSIGNERS, EVALUATORS, REMOVERS].flatMap((names) => [...names]),
  ...setOf('print format identical environmentName lockBinding unlockBinding bindingIsLocked is.environment'),
]);

/** They turn strings into code. */
const CODE_MAKERS = setOf(
  'parse str2lang str2expression parse_expr parse_exprs as.formula formula reformulate aes_string',
);
const NAME_MAKERS = setOf('as.name as.symbol sym syms call call2');

const INSPECTED = new Set([
  ...[GETTERS, ASSIGNERS, REMOVERS, LISTERS, HANDLE_LISTERS, EVALUATORS, CODE_MAKERS, NAME_MAKERS].flatMap(
    (names) => [...names],
  ),
  ...setOf('save.image environment current_env with local attach'),
]);

const inspectedCallsIn = perDocument(({ analysis }) =>
  analysis.calls.filter(
    (site) => INSPECTED.has(site.name ?? '') || takesTemplates(site.name ?? '') || appliedBy(site) !== null,
  ),
);

const doubleIndexesIn = perDocument(({ analysis }) =>
  [...analysis.siteOf.values()].filter(({ node }) => node.bracket === '[['),
);

/** Such as `sapply(names, get)`. */
function isApplyingLookup(site: CallSite): boolean {
  const applied = nameOf(appliedBy(site)) ?? '';
  return GETTERS.has(applied) || ASSIGNERS.has(applied) || EVALUATORS.has(applied);
}

/** Finds how a program may reach the target's variables by `name`, which is their old name or their new one. */
export class Reflection {
  readonly caveats: string[] = [];
  private readonly channels = new Map<Channel, CallSite>();
  private readonly handles: ReadonlySet<Node>;
  private readonly holdsFunction: boolean;

  constructor(
    private readonly target: Target,
    private readonly name: string,
  ) {
    this.handles = handlesOf(target);
    this.holdsFunction = mayHoldFunction(target);
    for (const site of target.documents.flatMap(inspectedCallsIn)) this.inspect(site);
    for (const site of sourcingsIntoEnvironments(target)) this.open(site, 'members', 'strings');
    const indexes = this.handles.size === 0 ? [] : target.documents.flatMap(doubleIndexesIn);
    for (const site of indexes) if (this.handles.has(site.node.callee)) this.inspectIndex(site);
  }

  sightings(): Sighting[] {
    return sightingsOf(this.target, this.name, this.channels, (text) => this.isGivenToHandle(text));
  }

  private isGivenToHandle({ owner, within }: Text): boolean {
    if (owner !== null || within === null) return owner !== null && this.handles.has(owner);
    // A lookup in any environment goes on to those around it.
    const isInherited =
      GETTERS.has(within.site.name ?? '') &&
      (isGlobal(this.target) || this.isInSight(within.site) || within.site.name === 'dynGet');
    return isInherited || this.takesHandle(within.site);
  }

  private takesHandle({ node, piped }: CallSite): boolean {
    return [...childrenOf(node), piped].some((part) => part !== null && this.handles.has(part));
  }

  private isInSight({ scope }: { scope: Scope }): boolean {
    return isGlobal(this.target) || chainOf(scope).some((outer) => this.isHome(outer));
  }

  private isHome(scope: Scope): boolean {
    return scope.kind === 'global'
      ? isGlobal(this.target)
      : this.target.variables.some((variable) => variable.scope === scope);
  }

  private open(site: CallSite, ...channels: Channel[]): void {
    if (!isPackaged(this.target.project, site)) return;
    for (const channel of channels) if (!this.channels.has(channel)) this.channels.set(channel, site);
  }

  private warn(site: CallSite, action: string): void {
    if (isPackaged(this.target.project, site))
      this.caveats.push(`${site.name}() ${whereCall(this.target, site)} ${action}.`);
  }

  private inspect(site: CallSite): void {
    const name = site.name ?? '';
    if (GETTERS.has(name) || ASSIGNERS.has(name) || REMOVERS.has(name)) this.inspectLookup(site);
    else if (LISTERS.has(name) || HANDLE_LISTERS.has(name) || name === 'save.image')
      this.inspectListing(site);
    else if (CODE_MAKERS.has(name) || NAME_MAKERS.has(name) || takesTemplates(name)) this.inspectCode(site);
    else if (EVALUATORS.has(name) || name === 'with' || name === 'local') this.inspectEvaluation(site);
    else if (name === 'attach') this.inspectAttachment(site);
    else if (isOwnEnvironment(this.target, site)) this.inspectEnvironment(site);
    else if (isApplyingLookup(site)) this.inspectAppliedLookup(site);
    else if (this.holdsFunction) this.inspectFunction(site);
  }

  private inspectLookup(site: CallSite): void {
    const isGetter = GETTERS.has(site.name ?? '');
    const computed = nameArgumentsOf(site).filter(
      (node) =>
        stringOf(node) === null && !(isCallOf(node, 'c') && stringsIn(node).length === node.args.length),
    );
    const place = environmentOf(site);
    const isHere = place === 'here' && (isGetter ? this.isInSight(site) : this.isHome(site.scope));
    if (!isHere && !this.takesHandle(site)) return;
    for (const node of computed.filter((each) => !isCallOf(each, 'ls'))) {
      const built = mayBuild(node, site.scope, this.name);
      this.open(site, 'strings');
      if (built === true || (built === null && !isWrittenOut(this.target.project, site.scope, node)))
        this.warn(site, `computes a name, which may be '${this.name}'`);
    }
  }

  private inspectEvaluation(site: CallSite): void {
    const isHere = EVALUATORS.has(site.name ?? '') && this.isInSight(site);
    if (isHere || this.takesHandle(site) || this.handles.has(site.node)) this.open(site, 'quoted');
  }

  private inspectAttachment(site: CallSite): void {
    const { known } = columnsOf(this.target.project, site.scope.document, argumentFor(['what'], site));
    if (isGlobal(this.target) && known.includes(this.name)) this.warn(site, `brings another '${this.name}'`);
  }

  /** Such as `globalenv()[[name]]`. */
  private inspectIndex(site: CallSite): void {
    const index = site.node.args[0]?.value;
    if (!index || stringOf(index) !== null) return;
    if (!this.channels.has('strings')) this.channels.set('strings', site);
    if (mayBuild(index, site.scope, this.name) ?? !isWrittenOut(this.target.project, site.scope, index))
      this.caveats.push(
        `The index ${whereCall(this.target, site)} computes a name, which may be '${this.name}'.`,
      );
  }

  private inspectListing(site: CallSite): void {
    const { name, node, scope } = site;
    const isClearing =
      REMOVERS.has(enclosuresOf(site)[0]?.site.name ?? '') && argumentNamed(node, 'pattern') === null;
    const listsOwn =
      LISTERS.has(name ?? '') &&
      unnamedArguments(node).length === 0 &&
      argumentNamed(node, 'envir', 'name') === null;
    const lists =
      name === 'save.image'
        ? isGlobal(this.target)
        : (listsOwn && this.isHome(scope)) || this.takesHandle(site);
    if (!lists || isClearing) return;
    this.open(site, 'strings');
    this.warn(site, 'uses the names of all the variables there');
  }

  private inspectCode(site: CallSite): void {
    const { name, node, scope } = site;
    const isTemplate = takesTemplates(name ?? '');
    if (isTemplate && !this.isInSight(site) && !this.takesHandle(site)) return;
    const given = isTemplate ? templatesOf(site) : node.args.slice(0, 1).flatMap(({ value }) => value ?? []);
    const isRead =
      isTemplate &&
      argumentNamed(node, '.envir', '.transformer') === null &&
      given.every((each) => stringsIn(each).length > 0);
    const isEvaluatedHere =
      isTemplate ||
      this.isInSight(site) ||
      this.target.variables.some(({ scope: home }) => home.document === scope.document);
    if (isRead || !isEvaluatedHere) return;
    this.open(site, NAME_MAKERS.has(name ?? '') ? 'strings' : 'words');
    if (given.some((each) => mayBuild(each, scope, this.name)))
      this.warn(site, `computes a name, which may be '${this.name}'`);
  }

  private inspectEnvironment(site: CallSite): void {
    const isKept = consumersOf(this.target.project, site).every((consumer) =>
      consumer.kind === 'argument' ? HANDLE_USERS.has(consumer.site.name ?? '') : consumer.kind !== 'unknown',
    );
    if (isKept) return;
    this.open(site, 'strings', 'members', 'quoted');
    this.warn(site, 'hands out the variables there under their names');
  }

  private inspectAppliedLookup(site: CallSite): void {
    this.open(site, 'strings', 'quoted');
    const names = argumentFor(['X', 'FUN'], site, 'X');
    const isListed = names !== null && isWrittenOut(this.target.project, site.scope, names);
    if (isListed || EVALUATORS.has(nameOf(appliedBy(site)) ?? '')) return;
    this.warn(site, `looks up names that it is given, which may be '${this.name}'`);
  }

  private inspectFunction(site: CallSite): void {
    const fn = functionArgumentOf(site);
    if (
      fn === null ||
      stringOf(fn) !== null ||
      kindOf(this.target.project, site.scope.document, fn) === 'function'
    )
      return;
    // match.fun() looks among the variables of the caller.
    const caller = site.name === 'match.fun' ? functionAround(site.scope) : undefined;
    const calls = (caller && referencesTo(this.target.project, caller)) ?? [];
    if (![site, ...calls].some((place) => this.isInSight(place))) return;
    this.open(site, 'strings');
    if (mayBuild(fn, site.scope, this.name)) this.warn(site, `computes a name, which may be '${this.name}'`);
  }
}
