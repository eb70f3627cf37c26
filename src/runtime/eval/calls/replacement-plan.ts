// The calls that an assignment such as `names(x$a)[2] <- value` stands for.
import { type Call, NULL, type RSymbol, type RValue, symbol } from '../../values';
import { withDotsAsName } from './arguments';

const TEMPORARY = symbol('*tmp*');

/** One level of the target: `f(x, i)` is read as `f(*tmp*, i)` and written as `f<-(*tmp*, i, value = )`. */
export interface Step {
  readonly target: Call;
  readonly getter: Call;
  /** Without its last argument, `value`. */
  readonly setter: Call;
  /** The names of its arguments, with `value`. */
  readonly setterNames: readonly string[];
}

export interface Plan {
  readonly variable: RSymbol;
  /** From the variable outwards. */
  readonly steps: readonly Step[];
}

function setterOf(fn: RValue): RValue | null {
  if (fn.type === 'symbol') return symbol(`${fn.name}<-`);
  if (fn.type !== 'language' || (fn.name !== '::' && fn.name !== ':::')) return null;
  const name = setterOf(fn.args[1]);
  return name === null ? null : fn.withParts(fn.fn, [fn.args[0], name]);
}

/** The plan of an assignment, or what is wrong with its target. */
export function planOf(assignment: Call): Plan | string {
  const steps: Step[] = [];
  let target = assignment.args[0];
  while (target.type === 'language') {
    const setter = setterOf(target.fn);
    if (setter === null) return 'invalid function in complex assignment';
    if (target.args.length === 0) return 'invalid (NULL) left side of assignment';
    const args = [TEMPORARY, ...(target.name === '$' ? withDotsAsName(target) : target).args.slice(1)];
    steps.unshift({
      target,
      getter: target.withParts(target.fn, args),
      setter: target.withParts(setter, args),
      setterNames: [...(target.names ?? args.map(() => '')), 'value'],
    });
    target = target.args[0];
  }
  if (target.type === 'symbol') return { variable: target, steps };
  return target === NULL
    ? 'invalid (NULL) left side of assignment'
    : 'target of assignment expands to non-language object';
}
