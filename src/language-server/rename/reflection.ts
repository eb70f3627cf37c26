// Ways in which a program reaches a variable by a name that it computes, or that it keeps as data.
import { childrenOf, type Node } from '../../runtime/syntax/surface/tree';
import { environmentOf, functionArgumentOf, nameArgumentsOf, templatesOf } from '../analysis/argument-roles';
import { perDocument } from '../analysis/document';
import { ASSIGNERS, GETTERS, REMOVERS, setOf, takesTemplates } from '../analysis/evaluators';
import { type CallSite, chainOf, enclosuresOf, type Scope, type Text } from '../analysis/model';
import { argumentNamed, isCallOf, nameOf, stringOf, stringsIn, unnamedArguments } from '../analysis/nodes';
import { appliedBy, isPackaged } from '../meaning/callees';
import { kindOf } from '../meaning/kinds';
import { pathsOf } from '../project/paths';
import { mayHoldFunction } from './clashes';
import { isUnbound, passesCode } from './doubts';
import { handlesOf, isOwnEnvironment } from './handles';
import { isGlobal, occurrencesIn, type Place, type Target, where, whereCall } from './plan';

const LISTERS = setOf('ls objects ls.str lsf.str');
const HANDLE_LISTERS = setOf(
  'ls objects ls.str as.list as.list.environment mget eapply names list2env load env_names',
);
const EVALUATORS = setOf('eval evalq eval.parent eval_tidy eval_bare');

/** They turn strings into code. */
const CODE_MAKERS = setOf(
  'parse str2lang str2expression parse_expr parse_exprs as.formula formula reformulate aes_string',
);
const NAME_MAKERS = setOf('as.name as.symbol sym syms call call2');

const INSPECTED = new Set([
  ...[GETTERS, ASSIGNERS, REMOVERS, LISTERS, HANDLE_LISTERS, EVALUATORS, CODE_MAKERS, NAME_MAKERS].flatMap(
    (names) => [...names],
  ),
  ...setOf('save.image environment current_env'),
]);

const inspectedCallsIn = perDocument(({ analysis }) =>
  analysis.calls.filter(
    (site) => INSPECTED.has(site.name ?? '') || takesTemplates(site.name ?? '') || appliedBy(site) !== null,
  ),
);

/** What a call may take for the variable's name: whole strings, words in strings, names after `$`, quoted code. */
type Channel = 'strings' | 'words' | 'members' | 'quoted';

export interface Sighting {
  readonly place: Place;
  readonly isInString: boolean;
  readonly reason: string;
}

/** Whether code such as `paste0("x", i)` may give `name`. Null if nothing shows how it starts or ends. */
function mayBuild(node: Node, scope: Scope, name: string, depth = 0): boolean | null {
  if (node.kind === 'name' && depth < 3) {
    const variable = chainOf(scope)
      .find(({ variables }) => variables.has(node.name))
      ?.variables.get(node.name);
    const answers = variable?.definitions.map(
      ({ value, mention }) => value && mayBuild(value, mention.scope, name, depth + 1),
    ) ?? [null];
    return answers.includes(true) || (answers.includes(null) ? null : false);
  }
  if (!isCallOf(node, 'paste', 'paste0', 'sprintf', 'glue', 'str_c', 'str_glue')) return null;
  const pieces = unnamedArguments(node).map((piece) => stringOf(piece) ?? '%s');
  const [first, ...rest] = (isCallOf(node, 'sprintf') ? (pieces[0] ?? '') : pieces.join('')).split(
    /%[-\d.]*[a-z]|\{.*?\}/,
  );
  const start = /[\w.]*$/.exec(first)?.[0] ?? '';
  const end = /^[\w.]*/.exec(rest.at(-1) ?? '')?.[0] ?? '';
  return start === '' && end === '' ? null : name.startsWith(start) && name.endsWith(end);
}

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
  }

  sightings(): Sighting[] {
    const { target, name } = this;
    const evaluator = this.channels.get('quoted');
    const sighting = (place: Place, isInString: boolean, by: string): Sighting => ({
      place,
      isInString,
      reason: `'${name}' ${where(target, place)} may be taken for the variable by ${by}.`,
    });
    const describe = (site: CallSite): string => `${site.name}() ${whereCall(target, site)}`;
    return target.documents.flatMap(({ analysis, text: written }) => {
      const inTexts = analysis.texts.flatMap((text) => {
        if (!text.text.includes(name)) return [];
        if (text.text === name && this.isGivenToHandle(text))
          return sighting(text, text.owner === null, 'an environment');
        const whole =
          text.text === name ? this.channels.get(text.owner === null ? 'strings' : 'members') : undefined;
        if (whole !== undefined) return sighting(text, text.owner === null, describe(whole));
        const parser = text.owner === null ? this.channels.get('words') : undefined;
        if (parser === undefined) return [];
        const starts = occurrencesIn(written.slice(text.start, text.end).replace(/\\./g, '  '), name).map(
          (at) => text.start + at,
        );
        return starts.map((start) =>
          sighting({ scope: text.scope, start, end: start + name.length }, false, describe(parser)),
        );
      });
      if (evaluator === undefined) return inTexts;
      const quoted = analysis.mentionsNamed
        .get(name)
        ?.filter(
          (mention) =>
            mention.use === 'quoted' ||
            isUnbound(target.project, mention) ||
            (mention.use !== 'argument name' &&
              enclosuresOf(mention).some((each) => passesCode(target.project, each))),
        );
      return [
        ...inTexts,
        ...(quoted ?? []).map((mention) =>
          sighting(mention, mention.spelling === 'string', describe(evaluator)),
        ),
      ];
    });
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

  private isInSight({ scope }: CallSite): boolean {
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
    else if (EVALUATORS.has(name) && (this.isInSight(site) || this.takesHandle(site)))
      this.open(site, 'quoted');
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
      const known = pathsOf(node, site.scope);
      const built = mayBuild(node, site.scope, this.name);
      this.open(site, 'strings');
      if (built === true || (built === null && known.length === 0))
        this.warn(site, `computes a name, which may be '${this.name}'`);
    }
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
    const taker = site.within?.site.name ?? '';
    if (GETTERS.has(taker) || ASSIGNERS.has(taker) || EVALUATORS.has(taker) || REMOVERS.has(taker)) return;
    this.open(site, 'strings', 'members', 'quoted');
    this.warn(site, 'hands out the variables there under their names');
  }

  private inspectAppliedLookup(site: CallSite): void {
    this.open(site, 'strings', 'quoted');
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
    if (!this.isInSight(site) && site.name !== 'match.fun') return;
    this.open(site, 'strings');
    if (mayBuild(fn, site.scope, this.name)) this.warn(site, `computes a name, which may be '${this.name}'`);
  }
}
