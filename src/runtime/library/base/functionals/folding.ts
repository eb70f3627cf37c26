// `Reduce`.
import { builtin, type Definition, forEachElement, type Invocation } from '../../../eval/native';
import {
  Arguments,
  FALSE,
  integer,
  list,
  makeCall,
  MISSING,
  NULL,
  RPromise,
  type RValue,
  symbol,
} from '../../../values';
import { flagArgument } from '../../support/arguments';
import { dispatchedLength } from '../types/lengths';
import { argumentCode, dispatchedElement, elementOf, elementsArgument } from './element-calls';
import { functionArgument } from './match-function';

const TOTAL = argumentCode(symbol('init'));
const ELEMENT = argumentCode(elementOf('x'));
const LEFT_STEP = makeCall('f', TOTAL.expr, ELEMENT.expr);
const RIGHT_STEP = makeCall('f', ELEMENT.expr, TOTAL.expr);

function reduce(c: Invocation, f: RValue, _x: RValue, init: RValue, ...options: RValue[]): RValue {
  const [right, accumulate, simplify] = ['right', 'accumulate', 'simplify'].map((name, i) =>
    flagArgument(options[i], name),
  );
  const { r, ownEnv: env } = c;
  const x = elementsArgument(c, c.force('x'), 'x');
  const count = dispatchedLength(c, x);
  if (count === 0 && init === MISSING) return NULL;
  const fn = functionArgument(c, f, 'f');
  const indexAt = (step: number): number => (right ? count - 1 - step : step);
  let total = init === MISSING ? dispatchedElement(c, x, indexAt(0)) : init;
  const totals = [total];
  // The first pass binds `init`, so whether it was missing has to be kept with the results.
  const skipped = [init === MISSING ? 1 : 0];
  forEachElement(c, count, [totals, skipped], (step) => {
    if (step < skipped[0]) return;
    env.define('init', total);
    env.define('i', integer(indexAt(step) + 1));
    const soFar = RPromise.resolved(TOTAL, total);
    const element = RPromise.resolved(ELEMENT, dispatchedElement(c, x, indexAt(step)));
    const args = new Arguments(right ? [element, soFar] : [soFar, element]);
    total = r.apply(fn, args, right ? RIGHT_STEP : LEFT_STEP, env);
    if (accumulate) totals[step + 1 - skipped[0]] = total;
  });
  if (!accumulate) return total;
  const steps = list(right ? totals.toReversed() : totals);
  const areScalars = simplify && totals.every((value) => dispatchedLength(c, value) === 1);
  return areScalars ? r.call('unlist', [steps, FALSE]) : steps;
}

export const folding: Definition[] = [
  builtin('Reduce', 'f, x, init, right = FALSE, accumulate = FALSE, simplify = TRUE', reduce, {
    optional: ['init'],
    lazy: ['x'],
  }),
];
