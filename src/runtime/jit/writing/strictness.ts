// Which arguments a function is sure to force, so that evaluating them first does no extra work.
import { matchNames } from '../../eval/calls/match-arguments';
import { type Call, DOTS, type FunctionCode, type RValue } from '../../values';

/**
 * Which of a call's arguments it is sure to evaluate, or `fails` for one that never returns. `assumed` are the
 * formals that the function in question is so far taken to force.
 */
export type Evaluated = (call: Call, assumed: readonly string[]) => readonly boolean[] | 'fails';

/** For each argument of a call of `code`, whether it goes to one of the formals in `forced`. */
export function argumentsOf(
  { formalNames }: FunctionCode,
  { args, names }: Call,
  forced: readonly string[],
): boolean[] {
  try {
    const targets = args.includes(DOTS) ? [] : matchNames(formalNames, names, args.length);
    return targets.map((target) => forced.includes(formalNames[target]));
  } catch {
    return [];
  }
}

/** Whether `expr` may leave the function, or bind `name` anew. */
function mayForestall(expr: RValue, name: string): boolean {
  if (expr.type !== 'language') return false;
  if (expr.name === 'return' || expr.name === 'UseMethod') return true;
  const target = ['<-', '=', 'for'].includes(expr.name ?? '') ? expr.args.at(0) : undefined;
  if (target?.type === 'character' || (target?.type === 'symbol' && target.name === name)) return true;
  return expr.args.some((arg) => mayForestall(arg, name));
}

export function surelyForced({ formalNames, body }: FunctionCode, evaluated: Evaluated): readonly string[] {
  let forced = formalNames;

  /** `later` is whether the code that follows `expr` forces `name`. */
  const forces = (expr: RValue | undefined, name: string, later: boolean): boolean => {
    if (expr?.type !== 'language') return later || (expr?.type === 'symbol' && expr.name === name);
    const { args } = expr;
    const [first, second] = [args.at(0), args.at(1)];
    const follows = (): boolean => later && !mayForestall(expr, name);
    switch (expr.name) {
      case '{':
        return args.reduceRight((rest: boolean, arg) => forces(arg, name, rest), later);
      case 'if':
        return forces(first, name, forces(second, name, later) && forces(args.at(2), name, later));
      case '<-':
      case '=':
        return forces(second, name, first?.type === 'language' ? forces(first, name, later) : follows());
      case 'return':
        return forces(first, name, false);
      case 'UseMethod':
        return args.length === 1 && name === formalNames[0] && name !== '...';
      case 'for':
        return forces(second, name, follows());
      case 'while':
      case 'switch':
      case '&&':
      case '||':
      case '$':
        return forces(first, name, follows());
    }
    const flags = evaluated(expr, forced);
    return flags === 'fails' || args.some((arg, i) => flags[i] && forces(arg, name, false)) || follows();
  };

  for (;;) {
    const confirmed = forced.filter((name) => forces(body, name, false));
    if (confirmed.length === forced.length) return forced;
    forced = confirmed;
  }
}
