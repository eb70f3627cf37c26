// Reading formulas, and the attributes of their `terms`.
import { asStrings } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { deparse } from '../../../syntax/deparse';
import {
  type Call,
  integer,
  integers,
  isCallTo,
  logical,
  makeCall,
  namedList,
  newIntegers,
  NULL,
  pairlist,
  type RValue,
  strings,
} from '../../../values';
import { shaped } from '../../base/arrays/shapes';
import { flagArgument } from '../../support/arguments';
import { Model, type Term } from './term-algebra';

/** How a factor enters a term, as the `factors` attribute has it. */
export const BY_CONTRASTS = 1;
export const BY_INDICATORS = 2;

/** Contrasts are enough for a variable if the rest of its term is within an earlier one. */
function factorPattern(terms: readonly Term[], variableCount: number): Int32Array {
  const pattern = newIntegers(variableCount * terms.length);
  terms.forEach((term, j) => {
    for (const variable of term) {
      const rest = term.filter((other) => other !== variable);
      const isCovered =
        rest.length === 0 || terms.some((earlier, k) => k < j && rest.every((i) => earlier.includes(i)));
      pattern[variable + j * variableCount] = isCovered ? BY_CONTRASTS : BY_INDICATORS;
    }
  });
  return pattern;
}

/** One-based, and NULL if there are none. */
function callsOf(name: string | null, variables: readonly RValue[]): RValue {
  const found = variables.flatMap((code, i) => (isCallTo(code, name ?? 'NA') ? i + 1 : []));
  return found.length === 0 ? NULL : integers(found);
}

function termAttributes(c: Invocation, ...[formula, specials, keepOrder, allowsDot, call]: RValue[]): RValue {
  const { args } = formula as Call;
  const model = new Model(args, flagArgument(allowsDot, 'allowDotAsName'), (message) =>
    c.r.fail(message, call),
  );
  const { variables, labels } = model;
  const terms = model.terms.filter((term) => !term.some((i) => isCallTo(variables[i], 'offset')));
  if (!flagArgument(keepOrder, 'keep.order')) terms.sort((a, b) => a.length - b.length);
  const termLabels = strings(terms.map((term) => term.map((i) => labels[i]).join(':')));
  const pattern = integers(factorPattern(terms, labels.length));
  const specialNames = asStrings(specials).data;
  return namedList({
    variables: makeCall('list', ...variables),
    offset: callsOf('offset', variables),
    factors:
      terms.length === 0
        ? pattern
        : shaped(pattern, [labels.length, terms.length], [strings(labels), termLabels]),
    'term.labels': termLabels,
    specials: pairlist(
      specialNames.map((name) => callsOf(name, variables)),
      specialNames,
    ),
    order: integers(terms.map((term) => term.length)),
    intercept: integer(Number(model.hasIntercept)),
    response: integer(args.length - 1),
  });
}

/** What a model frame calls its columns. */
function variableNames(_c: Invocation, terms: RValue): RValue {
  const variables = terms.attr('variables');
  const nameOf = (code: RValue): string =>
    code.type === 'symbol' ? code.name : deparse(code, { cutoff: 500 }).join(' ');
  return strings(variables?.type === 'language' ? variables.args.map(nameOf) : []);
}

function isCallOf(_c: Invocation, code: RValue, names: RValue): RValue {
  return logical(code.type === 'language' && code.name !== null && asStrings(names).data.includes(code.name));
}

export const terms: Definition[] = [
  builtin('.termAttributes', 'formula, specials, keep.order, allowsDot, call', termAttributes),
  builtin('.isCallOf', 'code, names', isCallOf),
  builtin('.variableNames', 'terms', variableNames),
];
