// A condition holds the call that failed, and some of R's messages hold names. A program may show either.
import type { Span } from '../../runtime/syntax/surface/tree';
import { perDocument, type RDocument } from '../analysis/document';
import { setOf } from '../analysis/evaluators';
import { argumentFor } from '../analysis/matching';
import {
  type CallSite,
  enclosuresOf,
  isParameter,
  type Mention,
  receiverOf,
  tagOf,
  type Variable,
} from '../analysis/model';
import { formalsOf } from '../meaning/arguments';
import { callOf, functionsHeldBy, referencesTo } from '../meaning/callees';
import { meaningOf } from '../meaning/lookup';
import type { Project } from '../project/project';
import { type Target, where, whereCall } from './plan';

const CATCHERS = setOf('tryCatch withCallingHandlers');

/** These show no call of a condition that they are given. */
const MESSAGE_READERS = setOf('conditionMessage inherits class is stop warning message');

/** A handler that reads its condition. */
interface Handler {
  readonly catcher: CallSite;
  readonly showsCall: boolean;
}

function readsOnlyMessage(mention: Mention): boolean {
  const after = mention.scope.document.text.slice(mention.end, mention.end + '$call'.length);
  return MESSAGE_READERS.has(receiverOf(mention)?.name ?? '') || (after.startsWith('$') && after !== '$call');
}

const handlersIn = perDocument(({ analysis }): Handler[] =>
  analysis.scopes.flatMap(({ owner, within, start, end }) => {
    if (owner?.kind !== 'function' || within === null || !CATCHERS.has(within.site.name ?? '')) return [];
    const named = analysis.mentionsNamed.get(owner.formals[0]?.name.name) ?? [];
    const reads = named.filter(
      (mention) => mention.use === 'read' && start <= mention.start && mention.end <= end,
    );
    return reads.length === 0 ? [] : { catcher: within.site, showsCall: !reads.every(readsOnlyMessage) };
  }),
);

const stackReadersIn = perDocument(({ analysis }) =>
  analysis.calls.filter(
    ({ name, node }) =>
      name === 'sys.calls' || name === 'conditionCall' || (name === 'sys.call' && node.args.length > 0),
  ),
);

/** The mentions that may be evaluated under `catchers`: in them, in the functions that they use, and in promises. */
function mentionsUnder(project: Project, catchers: readonly CallSite[]): Set<Mention> {
  const regions = new Map<Span, RDocument>(catchers.map(({ node, scope }) => [node, scope.document]));
  const variables = new Set<Variable>();
  const found = new Set<Mention>();
  const follow = (variable: Variable): void => {
    variables.add(variable);
    for (const fn of functionsHeldBy(project, variable))
      if (fn.kind === 'written') regions.set(fn.scope, fn.scope.document);
    const calls = isParameter(variable) && !regions.has(variable.scope) ? callsOf(project, variable) : [];
    for (const { node, scope } of calls) regions.set(node, scope.document);
  };
  for (const [{ start, end }, { analysis }] of regions) {
    for (const mention of analysis.mentions.filter((each) => start <= each.start && each.end <= end)) {
      found.add(mention);
      for (const variable of meaningOf(project, mention).variables)
        if (!variables.has(variable)) follow(variable);
    }
  }
  return found;
}

function callsOf(project: Project, parameter: Variable): CallSite[] {
  return referencesTo(project, parameter.scope)?.flatMap((mention) => callOf(mention) ?? []) ?? [];
}

function callCaveats(target: Target, handlers: readonly Handler[]): string[] {
  const { project, name, mentions, documents } = target;
  const inCalls = mentions.filter(({ use, within }) => use === 'call' || within !== null);
  if (inCalls.length === 0) return [];
  const [reader] = documents.flatMap(stackReadersIn);
  if (reader !== undefined)
    return [`${reader.name}() ${whereCall(target, reader)} may show a call that holds '${name}'.`];
  const caught = mentionsUnder(
    project,
    handlers.flatMap(({ catcher, showsCall }) => (showsCall ? catcher : [])),
  );
  const failing = inCalls.find((mention) => caught.has(mention));
  return failing === undefined
    ? []
    : [`A handler may show a call that holds '${name}', such as that ${where(target, failing)}.`];
}

function messageCaveats(target: Target): string[] {
  const { project, name, mentions, variables } = target;
  const tests = mentions.filter((mention) =>
    enclosuresOf(mention).some(
      (enclosure) => enclosure.site.name === 'stopifnot' && tagOf(enclosure) === null,
    ),
  );
  const required = variables.filter(
    (variable) => isParameter(variable) && variable.definitions[0].value === null,
  );
  const isAskedAbout = mentions.some((mention) => receiverOf(mention)?.name === 'missing');
  const omissions = (isAskedAbout ? [] : required).flatMap((parameter) =>
    callsOf(project, parameter).filter(
      (site) =>
        argumentFor(formalsOf(parameter.scope), site, name) === null &&
        !site.scope.document.textOf(site.node).includes('...'),
    ),
  );
  return [
    ...tests.map(
      (test) =>
        `A handler may show the message of stopifnot() ${where(target, test)}, which holds '${name}'.`,
    ),
    ...omissions.map(
      (site) => `A handler may show the message that '${name}' is missing ${whereCall(target, site)}.`,
    ),
  ];
}

export function conditionCaveats(target: Target): string[] {
  const handlers = target.documents.flatMap(handlersIn);
  return [...callCaveats(target, handlers), ...(handlers.length > 0 ? messageCaveats(target) : [])];
}
