// Which of the values that some code works on is the likeliest to have made it fail.
import { NA_INTEGER } from '../../../runtime/numeric';
import {
  type Call,
  type Environment,
  isAtomic,
  isNumeric,
  lengthOf,
  type RValue,
} from '../../../runtime/values';
import type { Surroundings } from '../sources/enclosing-calls';
import { calleeText, codeText } from '../values/code-text';
import { hasMissing, type Operand, operandsOf, operandsWithin } from './operands';

/** These fail on purpose, so the cause is in the test that led to them. */
const SIGNALLING = /(^|::)(stop|warning|message|(cli_)?(abort|warn|inform))$/;
/** Their first argument decides whether the others run. */
const BRANCHING = new Set(['if', 'while', 'switch', '&&', '||']);

interface Flaw {
  /** The messages that it would explain. */
  readonly symptom: RegExp;
  isIn(operand: Operand): boolean;
  /** Whether it is suspect whatever the message says. */
  isGlaring(operand: Operand): boolean;
}

const FLAWS: readonly Flaw[] = [
  {
    symptom: /missing value|\bNA\b|NA\/NaN|interpretable as logical|finite/,
    isIn: ({ value }) => hasMissing(value),
    isGlaring: () => true,
  },
  {
    symptom: /length (zero|0)|zero-length|\bNULL\b|no non-missing|less than one|has 0 rows/,
    isIn: ({ value }) => value.type !== 'S4' && value.type !== 'environment' && lengthOf(value) === 0,
    isGlaring: () => true,
  },
  {
    symptom: /non-numeric|numeric or logical|be numeric|invalid .*type|coercion|not meaningful|as logical/,
    isIn: ({ value }) => value.type === 'character' || value.type === 'list' || value.inherits('factor'),
    isGlaring: ({ value, isInArithmetic }) => isInArithmetic && isAtomic(value),
  },
  {
    symptom: /length > 1|'length = \d+'|only the first/,
    isIn: ({ value }) => lengthOf(value) > 1,
    isGlaring: () => false,
  },
  {
    symptom: /NaNs produced/,
    isIn: ({ value }) => isNumeric(value) && value.data.some((number) => number < 0 && number !== NA_INTEGER),
    isGlaring: () => false,
  },
];

/** A flaw that the message speaks of counts for more than one that is merely there. */
function suspicionOf(operand: Operand, message: string): number {
  const weights = FLAWS.filter((flaw) => flaw.isIn(operand)).map(
    (flaw) => 2 * Number(flaw.symptom.test(message)) + Number(flaw.isGlaring(operand)),
  );
  return Math.max(0, ...weights);
}

function likeliestFirst(operands: readonly Operand[], message: string): Operand[] {
  return operands
    .map((operand) => ({ operand, suspicion: suspicionOf(operand, message) }))
    .sort((a, b) => b.suspicion - a.suspicion)
    .map(({ operand }) => operand);
}

/** The tests that let this code run, within its function. The nearest comes first. */
function testsAround({ calls }: Surroundings): RValue[] {
  const end = calls.findIndex(({ call }) => call.name === 'function');
  return calls
    .slice(0, end < 0 ? undefined : end)
    .filter(({ call, argument }) => argument > 0 && BRANCHING.has(call.name ?? ''))
    .map(({ call }) => call.args[0]);
}

/** The parser makes the input of `|>` an argument, but not that of `%>%`. */
function pipedInto({ calls: [nearest] }: Surroundings): RValue[] {
  return nearest?.argument === 1 && nearest.call.name === '%>%' ? [nearest.call.args[0]] : [];
}

/** The message of `stopifnot()` begins with the check that failed, or is its name. */
function failedChecks(call: Call, message: string): readonly RValue[] {
  const failed = call.args.filter(
    (check, i) => message === call.argName(i) || message.startsWith(`${codeText(check)} `),
  );
  return failed.length > 0 ? failed : call.args;
}

function groupsOfOperands(code: Surroundings, env: Environment, message: string | null): Operand[][] {
  const { expr } = code;
  const inEach = (exprs: readonly RValue[]): Operand[][] => exprs.map((each) => operandsOf(each, env));
  if (expr.type !== 'language' || message === null) return inEach([expr]);
  if (expr.name === 'stopifnot') return inEach(failedChecks(expr, message));
  const own = [...inEach(pipedInto(code)).flat(), ...operandsWithin(expr, env)];
  const isOnPurpose = SIGNALLING.test(calleeText(expr));
  return isOnPurpose || own.length === 0 ? [...inEach(testsAround(code)), own] : [own];
}

/** `message` is that of the condition which the code has signalled, if it has. Each suspect comes once. */
export function suspectsIn(code: Surroundings, env: Environment, message: string | null): Operand[] {
  const ranked = groupsOfOperands(code, env, message).flatMap((group) =>
    likeliestFirst(group, message ?? ''),
  );
  return [...new Map(ranked.map((operand) => [operand.expression, operand])).values()];
}
