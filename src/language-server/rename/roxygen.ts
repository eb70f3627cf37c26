// The name in roxygen comments: a parameter's `@param`, and a function's examples and links.
import { commentAbove } from '../analysis/comments';
import { isParameter } from '../analysis/model';
import { variableHolding } from '../meaning/callees';
import { isGlobal, occurrencesIn, type Place, type Target } from './plan';

const ROXYGEN_LINE = /^#+'.*/gm;
const PARAMETER_LIST = /@param\s+(\S+)/dg;

export function placesInRoxygen(target: Target): Place[] {
  const { name, variables, documents } = target;
  const described = variables.filter(isParameter).flatMap(({ scope }) => {
    const definition = variableHolding(scope)?.definitions.find(({ value }) => value === scope.owner);
    const comment = definition && commentAbove(scope.document, definition.statement);
    if (!comment) return [];
    return [...scope.document.textOf(comment).matchAll(PARAMETER_LIST)].flatMap(({ 1: list, indices }) =>
      occurrencesIn(list, name).map((at) => ({
        scope,
        start: comment.start + (indices?.[1]?.[0] ?? 0) + at,
      })),
    );
  });
  const called = (isGlobal(target) ? documents : []).flatMap(({ text, analysis }) => {
    if (!text.includes(`${name}(`)) return [];
    const isInString = (offset: number): boolean =>
      analysis.texts.some(({ start, end }) => start <= offset && offset < end);
    return [...text.matchAll(ROXYGEN_LINE)].flatMap(({ 0: line, index }) =>
      occurrencesIn(line, name)
        .filter((at) => line[at + name.length] === '(' && !/[$@:]/.test(line[at - 1]) && !isInString(index))
        .map((at) => ({ scope: analysis.scopes[0], start: index + at })),
    );
  });
  return [...described, ...called].map((place) => ({ ...place, end: place.start + name.length }));
}
