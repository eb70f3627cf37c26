// Which names must change together, and which cannot change at all.
import { RESERVED_WORDS } from '../../runtime/syntax/spelling/names';
import {
  BINARY_PRECEDENCE,
  isPercentOperator,
  UNARY_PRECEDENCE,
} from '../../runtime/syntax/spelling/operators';
import type { RDocument } from '../analysis/document';
import { setOf } from '../analysis/evaluators';
import { chainOf, isParameter, type Mention, type Scope, type Variable } from '../analysis/model';
import { callsIn, functionsHeldBy, functionsOf, referencesTo, variableHolding } from '../meaning/callees';
import { genericNameOf, isPackagedGeneric, methodsOf, readingsAsMethod } from '../meaning/dispatch';
import { isColumn, meaningOf } from '../meaning/lookup';
import { familyOf } from '../meaning/uses';
import type { Project } from '../project/project';
import { Refusal, type Target, where } from './plan';

const REPLACER = '<-';

const SYNTAX = new Set([
  ...RESERVED_WORDS,
  ...BINARY_PRECEDENCE.keys(),
  ...UNARY_PRECEDENCE.keys(),
  ...setOf('( { [ [[ $ @ :: ::: <- <<-'),
]);

/** R or a pipe looks these up, or binds them, by name. */
const SPECIAL_NAMES = setOf(`
  . .First .Last .onLoad .onAttach .onUnload .onDetach .Last.lib .Random.seed .Last.value .Generic .Class .Method
  .packageName`);

/** These are bound around code that is handed to a package. */
const PRONOUNS = setOf('.x .y .data .env');

function checkIsOrdinary(name: string): void {
  const stem = name.length > REPLACER.length + 1 || /^[[$@]/.test(name) ? name.replace(/<-$/, '') : name;
  if (SYNTAX.has(stem) && !isPercentOperator(stem)) throw new Refusal(`'${name}' is part of R's syntax.`);
  if (SPECIAL_NAMES.has(name) || /^\.\.(\.|\d+)$/.test(name))
    throw new Refusal(`'${name}' has a meaning of its own to R.`);
}

/** The variables that a rename at `mention` starts from. */
export function renamableAt(project: Project, mention: Mention | undefined): readonly Variable[] {
  if (mention === undefined) throw new Refusal('There is no variable here to rename.');
  const { name, use } = mention;
  checkIsOrdinary(name);
  const meaning = meaningOf(project, mention);
  const { variables, shadows, entry } = meaning;
  if (isColumn(meaning)) throw new Refusal(`'${name}' is a column here, and columns cannot be renamed.`);
  if (variables.length > 0 || shadows.length > 0) return variables.length > 0 ? variables : shadows;
  if (use === 'argument name')
    throw new Refusal(`'${name}' names no parameter of a function in this project.`);
  throw new Refusal(
    `'${name}' is not defined in this project${entry === null ? '' : `, but in the package ${entry.packageName}`}.`,
  );
}

/** The name that was typed, without backticks. That of a replacement function may be typed without its arrow. */
export function newNameFor(name: string, typed: string): string {
  const bare = typed.trim().replace(/^`(.*)`$/, '$1');
  if (bare === '') throw new Refusal('A name cannot be empty.');
  if (/["'`\\{}\p{Cc}]/u.test(bare))
    throw new Refusal('A new name cannot hold quotes, braces, backslashes or line breaks.');
  if (isPercentOperator(name) && !/^%[^%]*%$/.test(bare))
    throw new Refusal('The name of an operator must start and end with %.');
  const newName = name.endsWith(REPLACER) && !bare.endsWith(REPLACER) ? bare + REPLACER : bare;
  checkIsOrdinary(newName);
  return newName;
}

export function withoutArrow(name: string): string {
  return name.slice(0, -REPLACER.length);
}

interface Request {
  readonly variables: readonly Variable[];
  readonly newName: string;
}

/** In `f(x)[1] <- v`, one word names both `f` and `f<-`. */
function partnersOf(target: Target): Request[] {
  const { project, name, newName, mentions } = target;
  const isReplacer = name.endsWith(REPLACER);
  const partnerName = isReplacer ? withoutArrow(name) : name + REPLACER;
  return mentions.flatMap((mention) => {
    const partner = mention.scope.document.analysis.mentionsNamed
      .get(partnerName)
      ?.find(({ node }) => node === mention.node);
    if (partner === undefined) return [];
    const { variables } = meaningOf(project, partner);
    if (variables.length > 0)
      return { variables, newName: isReplacer ? withoutArrow(newName) : newName + REPLACER };
    throw new Refusal(
      `The assignment ${where(target, mention)} also calls '${partnerName}', which is not defined in this project.`,
    );
  });
}

/** A generic takes its methods along. */
function methodsFor({ project, name, newName, variables }: Target): Request[] {
  const generic = variables.find((variable) =>
    functionsHeldBy(project, variable).some(
      (fn) => fn.kind === 'written' && genericNameOf(project, fn) === name,
    ),
  );
  if (generic === undefined) return [];
  const { document } = generic.scope;
  const shared = [name, newName].find((each) => isPackagedGeneric(project, document, each));
  if (shared !== undefined)
    throw new Refusal(`'${shared}' is also a generic of a package, whose methods cannot be renamed.`);
  const [stranger] = methodsOf(project, document, newName);
  if (stranger !== undefined && !stranger.name.startsWith(`${name}.`))
    throw new Refusal(`'${stranger.name}' would become a method of '${newName}'.`);
  return methodsOf(project, document, name).map((method) => ({
    variables: [method],
    newName: newName + method.name.slice(name.length),
  }));
}

/** For a top-level name, the whole program. For a local one, the files of its function's callers and callees. */
function documentsInReach(
  project: Project,
  variables: readonly Variable[],
  mentions: readonly Mention[],
): RDocument[] {
  const filesOf = (places: readonly { scope: Scope }[]): RDocument[] => [
    ...new Set(places.map(({ scope }) => scope.document)),
  ];
  if (variables.some(({ scope }) => scope.kind === 'global')) return project.around(filesOf(mentions));
  const functions = [...new Set(variables.flatMap(({ scope }) => chainOf(scope)))].filter(
    ({ kind }) => kind === 'function',
  );
  const callers = functions.flatMap((fn) => {
    const generics = readingsAsMethod(project, fn.document, variableHolding(fn)?.name ?? '');
    return [
      ...(referencesTo(project, fn) ?? []),
      ...generics.flatMap(({ generic }) => project.mentionsNamed(generic)),
    ];
  });
  const callees = functions
    .flatMap((fn) => callsIn(project, fn))
    .flatMap(({ node, scope }) => functionsOf(project, scope.document, node.callee))
    .flatMap((callee) => (callee.kind === 'written' ? callee : []));
  return filesOf([...mentions, ...callers, ...callees]);
}

/** The target that was asked for, then those that it takes along. */
export function targetsOf(project: Project, mention: Mention, firstName: string): Target[] {
  const targets: Target[] = [];
  const requests: Request[] = [{ variables: renamableAt(project, mention), newName: firstName }];
  for (const {
    variables: [first, ...others],
    newName,
  } of requests) {
    if (targets.some((target) => target.variables.includes(first))) continue;
    const family = familyOf(project, [first, ...others]);
    const variables = [...family.variables];
    const mentions = [...family.mentions];
    const stranger = variables.find(({ name }) => name !== first.name);
    if (stranger !== undefined)
      throw new Refusal(`One argument is matched to both '${first.name}' and '${stranger.name}'.`);
    if (PRONOUNS.has(newName) && !variables.every(isParameter))
      throw new Refusal(`'${newName}' is bound by the tidyverse's functions.`);
    const documents = documentsInReach(project, variables, mentions);
    const target = {
      project,
      name: first.name,
      newName,
      variables,
      mentions,
      documents,
      origin: mention.scope.document,
    };
    targets.push(target);
    requests.push(...partnersOf(target), ...methodsFor(target));
  }
  return targets;
}
