// Which arguments a function is sure to force, so that evaluating them first does no extra work.
import type { Call, FunctionCode, RValue } from '../../../values';
import { COMPARISONS, SCALAR_OPERATIONS } from '../../scalar-operations/operations';

const EAGER_SYNTAX = new Set([
  ...'( [ [[ : ! & | seq_len'.split(' '),
  ...COMPARISONS.keys(),
  ...SCALAR_OPERATIONS.keys(),
]);

/** `isRecursive` tells a call of the function itself. */
export function surelyForced(code: FunctionCode, isRecursive: (call: Call) => boolean): readonly string[] {
  const { formalNames, body } = code;
  let forced = formalNames;

  /** `later` is whether the code that follows `expr` forces `name`. */
  const forces = (expr: RValue | undefined, name: string, later: boolean): boolean => {
    if (expr?.type !== 'language') return later || (expr?.type === 'symbol' && expr.name === name);
    const { args } = expr;
    const [first, second] = [args.at(0), args.at(1)];
    switch (expr.name) {
      case '{':
        return args.reduceRight((rest: boolean, arg) => forces(arg, name, rest), later);
      case 'if':
        return forces(first, name, forces(second, name, later) && forces(args.at(2), name, later));
      case '<-':
      case '=':
        return forces(second, name, later && first?.type === 'symbol' && first.name !== name);
      case 'return':
      case 'while':
        return forces(first, name, false);
      case 'for':
        return forces(second, name, false);
      case '&&':
      case '||':
        return forces(first, name, later);
    }
    if (EAGER_SYNTAX.has(expr.name ?? '')) return later || args.some((arg) => forces(arg, name, false));
    if (expr.names !== null || !isRecursive(expr)) return false;
    return later || args.some((arg, i) => forced.includes(formalNames[i]) && forces(arg, name, false));
  };

  for (;;) {
    const confirmed = forced.filter((name) => forces(body, name, false));
    if (confirmed.length === forced.length) return forced;
    forced = confirmed;
  }
}
