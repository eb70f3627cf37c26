// A rename is refused if it would surely break the program. Else it is planned, with all that cannot be decided.
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import type { Mention } from '../analysis/model';
import type { Project } from '../project/project';
import { builtCallCaveats } from './built-calls';
import { checkClashes } from './clashes';
import { conventionCaveats, methodCaveats } from './conventions';
import { doubtAbout, possibleUses } from './doubts';
import { rehomingCaveats } from './handles';
import { type Change, isGlobal, occurrencesIn, type Plan, Refusal, type Target, where } from './plan';
import { Reflection } from './reflection';
import { placesInRoxygen } from './roxygen';
import { shownByMethodCaveats } from './shown-by-methods';
import { conditionCaveats } from './shown-conditions';
import { shownFunctionCaveats } from './shown-functions';
import { canKeepColumnName, shownNameCaveats } from './shown-names';
import { sourcingConcerns } from './sourcing';
import { newNameFor, renamableAt, targetsOf, withoutArrow } from './targets';

function spelling({ project, name, newName }: Target, mention: Mention): string {
  if (mention.spelling === 'operator') return newName;
  const written = mention.spelling === 'replacement' ? withoutArrow(newName) : newName;
  if (mention.node.kind === 'constant') return written;
  return (
    (canKeepColumnName(project, mention) ? `${backtickIfNeeded(name)} = ` : '') + backtickIfNeeded(written)
  );
}

/** A use may be lost in code that cannot be read. */
function checkIsReadable(target: Target): void {
  const { name, newName, variables, mentions, documents } = target;
  const files = isGlobal(target)
    ? documents
    : new Set([...variables, ...mentions].map(({ scope }) => scope.document));
  for (const { errors, text, analysis } of files) {
    if (errors.length === 0 || [name, newName].every((each) => occurrencesIn(text, each).length === 0))
      continue;
    throw new Refusal(
      `Mend the syntax error ${where(target, { ...errors[0], scope: analysis.scopes[0] })} first.`,
    );
  }
}

function planFor(target: Target): Plan {
  checkIsReadable(target);
  checkClashes(target);
  const { name, newName, mentions } = target;
  const reflection = new Reflection(target, name);
  const newReflection = new Reflection(target, newName);
  const sourcing = sourcingConcerns(target);
  const changes: Change[] = [
    ...mentions.map((mention) => ({
      place: mention,
      text: spelling(target, mention),
      doubt: doubtAbout(target, mention),
    })),
    ...[...possibleUses(target), ...sourcing.doubts].map(({ mention, reason }) => ({
      place: mention,
      text: spelling(target, mention),
      doubt: reason,
    })),
    ...reflection.sightings().map(({ place, isInString, reason }) => ({
      place,
      text: isInString ? newName : backtickIfNeeded(newName),
      doubt: reason,
    })),
    ...placesInRoxygen(target).map((place) => ({ place, text: backtickIfNeeded(newName), doubt: null })),
  ];
  const caveats = [
    ...conventionCaveats(target),
    ...builtCallCaveats(target),
    ...shownNameCaveats(target),
    ...shownFunctionCaveats(target),
    ...shownByMethodCaveats(target),
    ...conditionCaveats(target),
    ...rehomingCaveats(target),
    ...sourcing.caveats,
    ...reflection.caveats,
    ...newReflection.caveats,
    ...newReflection.sightings().map(({ reason }) => reason),
  ];
  return { changes, caveats };
}

export function planRename(project: Project, mention: Mention | undefined, typed: string): Plan {
  const [{ name }] = renamableAt(project, mention);
  const newName = newNameFor(name, typed);
  if (mention === undefined || newName === name) return { changes: [], caveats: [] };
  const targets = targetsOf(project, mention, newName);
  const asMethod = methodCaveats(targets[0]);
  const plans = targets.map(planFor);
  // One place may be found in several ways, of which the first is the surest.
  const places = new Map<string, Change>();
  for (const change of plans.flatMap(({ changes }) => changes)) {
    const key = `${change.place.start} ${change.place.scope.document.uri}`;
    if (!places.has(key)) places.set(key, change);
  }
  return {
    changes: [...places.values()],
    caveats: [...new Set([...asMethod, ...plans.flatMap(({ caveats }) => caveats)])],
  };
}
