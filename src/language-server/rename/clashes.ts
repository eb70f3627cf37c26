// Whether the new name would hide something, be hidden, or be matched to another parameter.
import { matchNames } from '../analysis/matching';
import { chainOf, isParameter, type Mention, receiverOf, type Scope } from '../analysis/model';
import { type Matching, routeOf } from '../meaning/arguments';
import { columnsAround } from '../meaning/columns';
import { kindOfVariable } from '../meaning/kinds';
import { isColumn, meaningOf } from '../meaning/lookup';
import { tagsFitting } from '../meaning/uses';
import { isGlobal, Refusal, type Target, where } from './plan';

export function mayHoldFunction({ project, variables }: Target): boolean {
  return variables.some((variable) => ['function', 'unknown'].includes(kindOfVariable(project, variable)));
}

/** A mention of the new name whose lookup would end at the renamed variable. */
function findCaptured(target: Target): Mention | undefined {
  const { project, newName, variables, documents } = target;
  const homes = new Set(variables.map(({ scope }) => scope));
  // A call forces a parameter to see whether it is a function.
  const takesCalls = variables.some(isParameter) || mayHoldFunction(target);
  const namesakes = documents.flatMap(({ analysis }) => analysis.mentionsNamed.get(newName) ?? []);
  return namesakes.find((other) => {
    if (other.use === 'argument name' || other.packageName !== null || (other.use === 'call' && !takesCalls))
      return false;
    const chain = chainOf(other.scope);
    const home = chain.findIndex(
      (scope) => homes.has(scope) || (scope.kind === 'global' && isGlobal(target)),
    );
    const meaning = meaningOf(project, other);
    if (home < 0) return false;
    const isFree = meaning.variables.length === 0 && meaning.entry === null;
    // A name that nothing binds can only be a column there.
    if (isFree) return !isColumn(meaning) && meaning.masks.length === 0 && other.use !== 'quoted';
    return (
      meaning.entry !== null || meaning.variables.some(({ scope }) => !chain.slice(0, home).includes(scope))
    );
  });
}

/** The scopes that a lookup passes before it comes to the farthest variable that it may mean. */
function scopesPassed({ project }: Target, mention: Mention): Scope[] {
  const chain = chainOf(mention.scope);
  const home = meaningOf(project, mention).variables.at(-1)?.scope;
  return chain.slice(0, home === undefined ? -1 : chain.indexOf(home));
}

function checkIsNotHidden(target: Target): void {
  const { project, newName, mentions } = target;
  for (const mention of mentions.filter(
    ({ use, packageName }) => use !== 'argument name' && packageName === null,
  )) {
    for (const scope of scopesPassed(target, mention)) {
      const hider = scope.variables.get(newName)?.definitions[0].mention;
      if (hider !== undefined)
        throw new Refusal(`'${newName}' already means something else ${where(target, hider)}.`);
      if (
        scope.kind === 'data' &&
        mention.use !== 'call' &&
        columnsAround(project, scope).known.includes(newName)
      )
        throw new Refusal(`'${newName}' would mean a column ${where(target, mention)}.`);
    }
  }
}

/** While the variable is not bound, `exists()` and `<<-` would find a package's. */
function checkIsNotFoundInstead(target: Target): void {
  const { project, newName, mentions } = target;
  const isAssigned = mentions.some(({ use }) => use === 'write');
  const test = mentions.find(
    (mention) =>
      (mention.use === 'outer write' && !isAssigned) ||
      (mention.spelling === 'string' && /^(exists|get0)$/.test(receiverOf(mention)?.name ?? '')),
  );
  const entry = test && project.entryIn(test.scope.document, newName);
  if (test && entry)
    throw new Refusal(
      `The '${newName}' of the package ${entry.packageName} would be found ${where(target, test)}.`,
    );
}

function checkMatchings(target: Target): void {
  const { project, name, newName, variables, mentions } = target;
  const parameters = variables.filter(isParameter);
  if (parameters.length === 0) return;
  const renamed = new Set(mentions);
  const isUpset = ({ formals, scope, tags }: Matching): boolean => {
    const isHome = parameters.some((parameter) => parameter.scope === scope);
    const before = matchNames(
      formals,
      tags.map((tag) => tag.name),
    );
    const after = matchNames(
      formals.map((formal) => (isHome && formal === name ? newName : formal)),
      tags.map((tag) => (renamed.has(tag) ? newName : tag.name)),
    );
    const isDoubled =
      tags.some((tag) => renamed.has(tag)) && tags.some((tag) => !renamed.has(tag) && tag.name === newName);
    return isDoubled || before.some(({ formal }, i) => after[i].formal !== formal);
  };
  const tags = [name, newName].flatMap((each) => tagsFitting(project, each));
  const upset = tags.find((tag) => routeOf(project, tag).matchings.some(isUpset));
  if (upset !== undefined)
    throw new Refusal(
      `With the name '${newName}', the argument '${upset.name}' ${where(target, upset)} would be matched otherwise.`,
    );
}

export function checkClashes(target: Target): void {
  const captured = findCaptured(target);
  if (captured !== undefined)
    throw new Refusal(`'${target.newName}' already means something else ${where(target, captured)}.`);
  checkIsNotHidden(target);
  checkIsNotFoundInstead(target);
  checkMatchings(target);
}
