// Closures that compute a scalar and change nothing but their own variables. They need no frame.
import { functionInfo } from '../../../eval/calls/function-info';
import { matchNames, UNUSED } from '../../../eval/calls/match-arguments';
import { Lookup } from '../../../eval/variables/lookup';
import { type Call, type Closure, DOTS, isCode, MISSING, type Position, type RValue } from '../../../values';
import { COMPARISONS, SCALAR_OPERATIONS } from '../../scalar-operations/operations';
import { type Scalar, UNKNOWN } from '../../scalar-operations/scalars';
import { argumentsOf, type Evaluated, surelyForced } from '../../writing/strictness';
import { unsupported } from '../../writing/unsupported';
import { peekFunction } from '../running/peeking';
import { EXTENTS, viewOf } from './elements';
import { RoutineScope } from './routine-scope';
import type { Scope } from './scope';
import { emitIf, emitStatement } from './statements';
import { emitClockCheck, emitOperand, emitStopPoints, emitValue, isBaseCall } from './values';
import type { Routine, Writer } from './writer';

const MOST_ROUTINES = 16;

const EAGER_NAMES = new Set([
  ...'( [ [[ : ! & | seq_len Re Im Mod'.split(' '),
  ...COMPARISONS.keys(),
  ...SCALAR_OPERATIONS.keys(),
]);

function isUsedAsVector(expr: RValue, name: string): boolean {
  if (expr.type !== 'language') return false;
  const looksInside = expr.name === '[' || expr.name === '[[' || EXTENTS.has(expr.name ?? '');
  const vector = expr.name === 'for' ? expr.args[1] : looksInside ? expr.args[0] : undefined;
  return (
    (vector?.type === 'symbol' && vector.name === name) || expr.args.some((arg) => isUsedAsVector(arg, name))
  );
}

/** The last expression of a body, whose value is returned. */
function emitResult(scope: Scope, expr: RValue, position: Position | null): void {
  emitStopPoints(scope, expr, position);
  if (expr.type === 'language') {
    const emitPart = (index: number): void => emitResult(scope, expr.args[index], expr.argPosition(index));
    if (isBaseCall(scope, expr, 'return', 1)) return emitPart(0);
    if (isBaseCall(scope, expr, 'if', 2, 3)) return emitIf(scope, expr, null, ({ index }) => emitPart(index));
    if (isBaseCall(scope, expr, '{', 1, Infinity)) {
      const last = expr.args.length - 1;
      for (let index = 0; index < last; index++) emitStatement(scope, { call: expr, index, outer: null });
      if (!isBaseCall(scope, expr.args[last], 'repeat while for', 1, 3)) return emitPart(last);
      return emitStatement(scope, { call: expr, index: last, outer: null });
    }
  }
  scope.leave(emitValue(scope, expr));
}

function emitRoutine(out: Writer, routine: Routine): void {
  const { code } = routine.fn;
  const scope = new RoutineScope(out, out.routines.push(routine), routine);
  routine.source = out.aside(() =>
    out.block(`function ${routine.name}(${['depth', ...scope.parameters]})`, () => {
      out.line(scope.declarations);
      out.line('if (--depth < 0) return NaN;');
      out.line('calls++;');
      emitClockCheck(scope);
      emitResult(scope, code.body, code.bodyPosition);
      out.line('return NaN;');
    }),
  );
}

function routineFor(scope: Scope, call: Call, fn: Closure): Routine {
  const { r, routines, callees } = scope.out;
  const { code } = fn;
  const known = routines.find((routine) => routine.fn === fn);
  const opens = (known === undefined ? routines.length : routines.indexOf(known)) + 1;
  if (!scope.hasCallee(call))
    callees.push({ scope: scope.index, lookup: new Lookup(call.name ?? ''), meaning: code, opens });
  if (known !== undefined) return known;
  const { kernel, layout } = functionInfo(code, r.realm);
  if (kernel !== null || code.dotsIndex >= 0 || routines.length === MOST_ROUTINES) unsupported();
  const vectors = code.formalNames.filter((name) => isUsedAsVector(code.body, name));
  const routine = { fn, layout, vectors, name: scope.out.freshName('routine'), source: [] };
  emitRoutine(scope.out, routine);
  return routine;
}

/** For each formal, the index of its argument or -1. */
function matched({ code }: Closure, { args, names }: Call): number[] {
  const isSpelledOut = names?.every((name) => name === '' || code.formalNames.includes(name)) ?? true;
  const given = names?.filter((name) => name !== '') ?? [];
  if (!isSpelledOut || new Set(given).size < given.length || args.includes(DOTS) || args.includes(MISSING))
    unsupported();
  const targets = matchNames(code.formalNames, names, args.length);
  return targets.includes(UNUSED) ? unsupported() : code.formalNames.map((_, i) => targets.indexOf(i));
}

/** An argument is evaluated before the call. That cannot be told unless it is slow or ticks the clock. */
function emitArgument(scope: Scope, call: Call, index: number, fn: Closure, formal: string): Scalar {
  const { out } = scope;
  const before = out.traceCount;
  const value = emitOperand(scope, call, index);
  const evaluated: Evaluated = (inner, assumed) => {
    const name = inner.name ?? '';
    if (EAGER_NAMES.has(name)) return inner.args.map(() => true);
    return peekFunction(out.r, new Lookup(name), fn.env) === fn ? argumentsOf(fn.code, inner, assumed) : [];
  };
  if (out.traceCount > before && !surelyForced(fn.code, evaluated).includes(formal)) unsupported();
  return value;
}

export function emitRoutineCall(scope: Scope, call: Call): Scalar {
  const { out } = scope;
  const fn = scope.functionOf(call);
  if (fn.type !== 'closure') return unsupported();
  const { name, vectors } = routineFor(scope, call, fn);
  const args = matched(fn, call).flatMap((index, i) => {
    const formal = fn.code.formalNames[i];
    const fallback = fn.code.defaults[i];
    if (vectors.includes(formal)) return index < 0 ? unsupported() : viewOf(scope, call.args[index]);
    if (index < 0 && isCode(fallback)) return out.piecesOf(UNKNOWN);
    return out.piecesOf(
      index < 0 ? emitValue(scope, fallback) : emitArgument(scope, call, index, fn, formal),
    );
  });
  out.traceCount++;
  const result = out.hold({
    number: `${name}(${['depth', ...args]})`,
    kind: 'kind',
    parts: { re: 're', im: 'im' },
  });
  if (out.hasComplex) out.line('re = NaN; im = 0;');
  scope.requireValue(result);
  emitClockCheck(scope);
  return result;
}
