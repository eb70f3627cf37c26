// A condition holds the call that failed, and some of R's messages hold names. A program may show either.
import type { Span } from '../../runtime/syntax/surface/tree';
import { perDocument, type RDocument } from '../analysis/document';
import { CATCHERS, setOf } from '../analysis/evaluators';
import { argumentFor, formalAt } from '../analysis/matching';
import {
  type CallSite,
  chainOf,
  type Enclosure,
  enclosuresOf,
  functionAround,
  isParameter,
  isWrite,
  type Mention,
  receiverOf,
  tagOf,
  type Variable,
} from '../analysis/model';
import { formalsOf } from '../meaning/arguments';
import {
  type Callee,
  callOf,
  functionsHeldBy,
  functionsOf,
  isPackaged,
  referencesTo,
} from '../meaning/callees';
import { methodsOf } from '../meaning/dispatch';
import { isRemovedBefore, meaningOf } from '../meaning/lookup';
import { usesOf } from '../meaning/uses';
import type { Project } from '../project/project';
import { isQuotedOnFailure, unmaskedEnclosuresOf } from './code-takers';
import { type Consumer, consumersOf } from './consumers';
import { type Target, where, whereCall } from './plan';

/** These show no call of a condition that they are given. */
const MESSAGE_READERS = setOf('conditionMessage stop warning message');
const CLASS_READERS = setOf('inherits class is');

/** What a failed `try()` gives is a string that holds the call. */
const STRING_SHOWERS = setOf('cat print writeLines paste paste0 as.character attr str');

/** How much of a condition a program may show. */
type Shown = 'nothing' | 'message' | 'call';

function shownBy(consumer: Consumer): Shown {
  if (consumer.kind === 'member') return consumer.name === 'call' ? 'call' : 'message';
  const name = consumer.kind === 'argument' ? (consumer.site.name ?? '') : '';
  if (CLASS_READERS.has(name)) return 'nothing';
  return MESSAGE_READERS.has(name) ? 'message' : 'call';
}

function shownByHandler(project: Project, handler: Callee): Shown[] {
  if (handler.kind !== 'written')
    return [handler.kind === 'packaged' && MESSAGE_READERS.has(handler.name) ? 'message' : 'call'];
  const [condition] = handler.scope.variables.values();
  const uses = condition !== undefined && isParameter(condition) ? usesOf(project, condition) : [];
  return uses.flatMap((use) => (isWrite(use) ? [] : consumersOf(project, use).map(shownBy)));
}

function shownAt(project: Project, catcher: CallSite): Shown[] {
  const { document } = catcher.scope;
  if (catcher.name !== 'try')
    return catcher.node.args
      .flatMap(({ name, value }) =>
        name && value && !/^(expr|finally)$/.test(name.name) ? functionsOf(project, document, value) : [],
      )
      .flatMap((handler) => shownByHandler(project, handler));
  const isShown = consumersOf(project, catcher).some(
    (consumer) => consumer.kind === 'argument' && STRING_SHOWERS.has(consumer.site.name ?? ''),
  );
  return isShown || document.analysis.mentionsNamed.has('geterrmessage') ? ['call'] : [];
}

const catchersIn = perDocument(({ analysis }) =>
  analysis.calls.filter(({ name }) => name === 'try' || CATCHERS.has(name ?? '')),
);

const stackReadersIn = perDocument(({ analysis }) =>
  analysis.calls.filter(
    ({ name, node }) => name === 'sys.calls' || (name === 'sys.call' && node.args.length > 0),
  ),
);

function callsOf(project: Project, parameter: Variable): CallSite[] {
  return referencesTo(project, parameter.scope)?.flatMap((mention) => callOf(mention) ?? []) ?? [];
}

/** The mentions that may be evaluated under `catchers`: in them, in the functions that they use, and in promises. */
function mentionsUnder(project: Project, catchers: readonly CallSite[]): Set<Mention> {
  const regions = new Map<Span, RDocument>(catchers.map(({ node, scope }) => [node, scope.document]));
  const hosts = new Set(catchers.flatMap(({ scope }) => chainOf(scope)));
  const variables = new Set<Variable>();
  const found = new Set<Mention>();
  const follow = (variable: Variable): void => {
    variables.add(variable);
    // What it holds is written in its function or in a call of that, and both are searched anyway.
    if (regions.has(variable.scope) && !hosts.has(variable.scope)) return;
    const methods = methodsOf(project, variable.scope.document, variable.name);
    for (const fn of [variable, ...methods].flatMap((each) => functionsHeldBy(project, each)))
      if (fn.kind === 'written') regions.set(fn.scope, fn.scope.document);
    const calls = isParameter(variable) && !regions.has(variable.scope) ? callsOf(project, variable) : [];
    for (const { node, scope } of calls) regions.set(node, scope.document);
  };
  for (const [{ start, end }, { analysis }] of regions) {
    for (const mention of analysis.mentions.filter((each) => start <= each.start && each.end <= end)) {
      found.add(mention);
      // The name of an argument leads only to the function that is called, which is followed anyway.
      if (mention.use === 'argument name') continue;
      for (const variable of meaningOf(project, mention).variables)
        if (!variables.has(variable)) follow(variable);
    }
  }
  return found;
}

function isInOwnCall(project: Project, mention: Mention): boolean {
  return (
    mention.use === 'call' ||
    enclosuresOf(mention).some(({ site }) => site.name !== null && !isPackaged(project, site))
  );
}

function callCaveats(target: Target, catchers: readonly CallSite[]): string[] {
  const { project, name, mentions, documents } = target;
  const inCalls = mentions.filter(({ use, within }) => use === 'call' || within !== null);
  const reader = (inCalls.length === 0 ? [] : documents.flatMap(stackReadersIn)).find(
    ({ scope, name: read }) => {
      const framed =
        read === 'sys.calls' ? inCalls : inCalls.filter((mention) => isInOwnCall(project, mention));
      const callers = new Set(framed.map((mention) => mention.scope.document));
      const fn = functionAround(scope);
      const users = (fn && referencesTo(project, fn)) ?? [];
      return [scope, ...users.map((use) => use.scope)].some(({ document }) => callers.has(document));
    },
  );
  if (reader !== undefined)
    return [`${reader.name}() ${whereCall(target, reader)} may show a call that holds '${name}'.`];
  const caught = mentionsUnder(project, catchers);
  // An operator, an index and a replacement are calls too.
  const failing = mentions.find(
    (mention) => caught.has(mention) && (!isWrite(mention) || mention.within !== null),
  );
  return failing === undefined
    ? []
    : [`A handler may show a call that holds '${name}', such as that ${where(target, failing)}.`];
}

function isUnused(project: Project, { site, index }: Enclosure): boolean {
  return (
    site.node.bracket === '(' &&
    functionsOf(project, site.scope.document, site.node.callee).some(
      (fn) => fn.kind === 'written' && formalAt(formalsOf(fn.scope), site, index) === undefined,
    )
  );
}

/** The message of R's that may hold the name at this mention. */
function messageAt({ project, name, variables }: Target, mention: Mention): string | null {
  const enclosures = enclosuresOf(mention);
  if (enclosures.some((each) => each.site.name === 'stopifnot' && tagOf(each) === null))
    return 'of stopifnot()';
  const checker = unmaskedEnclosuresOf(project, mention).find((each) => isQuotedOnFailure(project, each));
  if (checker !== undefined) return `of ${checker.site.name}()`;
  if (enclosures.some((each) => isUnused(project, each))) return 'about an unused argument';
  if (variables.some((variable) => isRemovedBefore(project, variable, Infinity)))
    return 'about a removed variable';
  const methods =
    receiverOf(mention)?.name === 'UseMethod' ? methodsOf(project, mention.scope.document, name) : null;
  return methods?.every((method) => method.name !== `${name}.default`) ? 'about a missing method' : null;
}

function messageCaveats(target: Target, catchers: readonly CallSite[]): string[] {
  const { project, name, mentions, variables } = target;
  const held = mentions.flatMap((mention) => {
    const message = messageAt(target, mention);
    return message === null ? [] : { mention, message };
  });
  const required = variables.filter(
    (variable) => isParameter(variable) && variable.definitions[0].value === null,
  );
  const omissions = required.flatMap((parameter) => {
    const uses = usesOf(project, parameter).filter((use) => !isWrite(use));
    const isOptional = uses.length === 0 || uses.some((use) => receiverOf(use)?.name === 'missing');
    const references = isOptional ? [] : (referencesTo(project, parameter.scope) ?? []);
    return references.filter((reference) => {
      const site = callOf(reference);
      return (
        site !== undefined &&
        argumentFor(formalsOf(parameter.scope), site, name) === null &&
        !site.scope.document.textOf(site.node).includes('...')
      );
    });
  });
  const all = [...held, ...omissions.map((mention) => ({ mention, message: 'about a missing argument' }))];
  const caught = mentionsUnder(project, all.length > 0 ? catchers : []);
  return all
    .filter(({ mention }) => caught.has(mention))
    .map(
      ({ mention, message }) =>
        `A handler may show the message ${message} ${where(target, mention)}, which holds '${name}'.`,
    );
}

export function conditionCaveats(target: Target): string[] {
  const catchers = target.documents.flatMap(catchersIn);
  const showing = (...wanted: Shown[]): CallSite[] =>
    catchers.filter((catcher) => shownAt(target.project, catcher).some((shown) => wanted.includes(shown)));
  return [...callCaveats(target, showing('call')), ...messageCaveats(target, showing('call', 'message'))];
}
