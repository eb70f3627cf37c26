// Follows an argument to the parameters that receive it, through `...`, `lapply()` and `do.call()`.
import type { Node } from '../../runtime/syntax/surface/tree';
import { perDocument, type RDocument } from '../analysis/document';
import { CATCHERS } from '../analysis/evaluators';
import { argumentFor, matchNames } from '../analysis/matching';
import { type CallSite, type Mention, receiverOf, type Scope, type Variable } from '../analysis/model';
import { argumentNamed, isCallOf } from '../analysis/nodes';
import type { LibraryEntry } from '../packages/package';
import { type Project, remembered } from '../project/project';
import {
  appliedBy,
  type Callee,
  callOf,
  callsIn,
  isPackaged,
  referencesTo,
  variableHolding,
} from './callees';
import { calleesOf, mayBeMethod } from './dispatch';
import { usesOf } from './uses';

/** One matching of a named argument against a function's formals. */
export interface Matching {
  readonly formals: readonly string[];
  /** Null for a package's function. */
  readonly scope: Scope | null;
  /** The names of all the arguments that it is matched beside, its own included. */
  readonly tags: readonly Mention[];
}

/** All that may happen to a named argument. */
export interface Route {
  readonly matchings: Matching[];
  readonly parameters: Variable[];
  /** Calls in which it goes on to a function that cannot be told, or becomes a name in a value. */
  readonly lostIn: CallSite[];
  /** Whether a package's function may take it for a parameter of its own. */
  isPackaged: boolean;
}

export function formalsOf({ owner }: Scope): string[] {
  return owner?.kind === 'function' ? owner.formals.map(({ name }) => name.name) : [];
}

export function formalsOfEntry({ parameters }: LibraryEntry): string[] {
  return parameters?.map(({ name }) => name) ?? [];
}

function tagsAt({ node, scope }: CallSite): Mention[] {
  return node.args.flatMap(({ name }) => (name && scope.document.analysis.mentionOf.get(name)) ?? []);
}

/** The calls that a function hands its `...` to. */
export const forwardingsIn = remembered((project, fn: Scope): readonly CallSite[] => {
  const dots = fn.variables.get('...');
  return dots === undefined
    ? []
    : usesOf(project, dots).flatMap((mention) =>
        mention.use === 'write' ? [] : (receiverOf(mention) ?? []),
      );
});

/** The `do.call()` that a `list()` or `c()` is written in, or the `mapply()` whose `MoreArgs` it is. */
function spreaderOf(site: CallSite): CallSite | null {
  const outer = site.name === 'list' || site.name === 'c' ? site.within?.site : undefined;
  if (outer === undefined) return null;
  const isSpread = outer.name === 'do.call' || argumentNamed(outer.node, 'MoreArgs') === site.node;
  return isSpread ? outer : spreaderOf(outer);
}

/** Many arguments pass through one call, so what it may run is found once. */
const calleesAt = remembered((project, { scope, node }: CallSite) =>
  calleesOf(project, scope.document, node.callee),
);

class Tracker {
  readonly route: Route = { matchings: [], parameters: [], lostIn: [], isPackaged: false };
  private readonly visited = new Set<CallSite>();

  constructor(
    private readonly project: Project,
    private readonly tag: Mention,
  ) {}

  /** `passed` are the names that arrive through `...`. */
  enter(site: CallSite, passed: readonly Mention[]): void {
    if (this.visited.has(site)) return;
    this.visited.add(site);
    const tags = [...new Set([...passed, ...tagsAt(site)])];
    const spreader = spreaderOf(site);
    if (site.node.bracket !== '(') this.route.lostIn.push(site);
    else if (spreader !== null) this.apply(spreader, appliedBy(spreader), tags);
    else for (const callee of calleesAt(this.project, site)) this.match(site, callee, tags, true);
  }

  private apply(site: CallSite, fn: Node | null, tags: readonly Mention[]): void {
    const callees = fn === null ? [] : calleesOf(this.project, site.scope.document, fn);
    for (const callee of callees) this.match(site, callee, tags, false);
  }

  private match(site: CallSite, callee: Callee, tags: readonly Mention[], isDirect: boolean): void {
    const { route, project } = this;
    if (callee.kind === 'unknown') return void route.lostIn.push(site);
    const scope = callee.kind === 'written' ? callee.scope : null;
    const formals = callee.kind === 'written' ? formalsOf(callee.scope) : formalsOfEntry(callee.entry);
    const matched = matchNames(
      formals,
      tags.map(({ name }) => name),
    ).map(({ formal }) => formals[formal]);
    const formal = matched[tags.indexOf(this.tag)];
    const rest = tags.filter((_, i) => matched[i] === '...');
    route.matchings.push({ formals, scope, tags });
    if (scope === null) {
      const applied = isDirect && formal === '...' ? appliedBy(site) : null;
      if (applied !== null) this.apply(site, applied, rest);
      else if (formal === '...' || formals.length === 0) route.lostIn.push(site);
      else route.isPackaged = true;
    } else if (formal === '...') {
      for (const forwarding of forwardingsIn(project, scope)) this.enter(forwarding, rest);
      route.lostIn.push(
        ...callsIn(project, scope).filter(({ name }) =>
          /^(NextMethod|\.\.\.names|match\.call)$/.test(name ?? ''),
        ),
      );
    } else if (formal !== undefined) {
      route.parameters.push(scope.variables.get(formal) as Variable);
    }
  }
}

export const routeOf = remembered((project, tag: Mention): Route => {
  const tracker = new Tracker(project, tag);
  if (tag.within !== null) tracker.enter(tag.within.site, []);
  return tracker.route;
});

/** The `size` of `f(size = 1)` is a mention of `f`'s parameter. */
export function parametersNamedBy(project: Project, tag: Mention): Variable[] {
  return [...new Set(routeOf(project, tag).parameters)];
}

/** The list whose elements a call such as `do.call()` passes as arguments, unless it is written out there. */
export function spreadListOf(site: CallSite): Node | null {
  if (site.name?.match(/^p(map|walk)/)) return argumentFor(['.l'], site);
  const list =
    site.name === 'do.call' ? argumentFor(['what', 'args'], site) : argumentNamed(site.node, 'MoreArgs');
  return list !== null && isCallOf(list, 'list') ? null : list;
}

/** Whether `node` is given to `lapply()` or its like, which calls it with the arguments that are written there. */
function isApplied(project: Project, node: Node | null, site: CallSite | undefined): boolean {
  if (site === undefined || /^(match\.fun|Vectorize|Negate|exec)$/.test(site.name ?? '')) return false;
  const isHandler =
    CATCHERS.has(site.name ?? '') &&
    site.node.args.some(({ name, value }) => name !== null && value === node);
  const isCalled = isHandler || (appliedBy(site) === node && spreadListOf(site) === null);
  return isCalled && isPackaged(project, site);
}

const stringsOf = perDocument(
  ({ analysis }) => new Set(analysis.texts.flatMap(({ text, owner }) => (owner === null ? text : []))),
);

/** Whether a function may be called in ways that the text does not show: it has no name, or is passed on. */
export function escapes(project: Project, fn: Scope): boolean {
  const references = referencesTo(project, fn);
  if (references === null) return !isApplied(project, fn.owner, fn.within?.site);
  const isPassedOn = ({ scope, use, spelling, node, within }: Mention): boolean =>
    scope.document.kind !== 'namespace' &&
    (use !== 'call' || spelling === 'string') &&
    !isApplied(project, node, within?.site);
  const isInString = stringsOf(fn.document).has(variableHolding(fn)?.name ?? '');
  return isInString || mayBeMethod(project, fn) || references.some(isPassedOn);
}

interface Passed {
  readonly document: RDocument;
  readonly node: Node;
}

/** What the calls of its function pass for a parameter. Null unless all of them can be seen. */
export const argumentsFor: (project: Project, parameter: Variable) => readonly Passed[] | null = remembered(
  (project, { scope, name }) => {
    const references = referencesTo(project, scope)?.filter(
      (mention) => mention.scope.document.kind !== 'namespace',
    );
    const sites = references?.flatMap((mention) => callOf(mention) ?? []) ?? [];
    const passesDots = ({ node }: CallSite): boolean =>
      node.args.some(({ value }) => value?.kind === 'name' && value.name === '...');
    if (
      sites.length === 0 ||
      sites.length !== references?.length ||
      sites.some(passesDots) ||
      mayBeMethod(project, scope)
    )
      return null;
    return sites.flatMap((site) => {
      const node = argumentFor(formalsOf(scope), site, name);
      return node === null ? [] : { document: site.scope.document, node };
    });
  },
);
