import {
  defaultPositions,
  type FunctionCode,
  isCode,
  Layout,
  MISSING,
  PromiseCode,
  type Realm,
  RPromise,
  type RValue,
} from '../../values';
import type { Kernel } from './builtins';
import { Placements } from './placement';

const DISPATCH_VARIABLES = ['.Generic', '.Class', '.Method', '.Group'];

function mentionsDispatch(expr: RValue): boolean {
  if (expr.type === 'language') return mentionsDispatch(expr.fn) || expr.args.some(mentionsDispatch);
  return DISPATCH_VARIABLES.includes(assignedName(expr) ?? '');
}

/** What is worked out once for a function's code, and kept in its `cache`. */
export class FunctionInfo {
  readonly layout: Layout;
  readonly placements: Placements;
  /** For each formal: null for no default, a promise that all calls share for a constant, else its code. */
  readonly defaults: readonly (PromiseCode | RPromise | null)[];
  /** Set for a closure of the library whose body is TypeScript. */
  kernel: Kernel | null = null;
  /** What the tiers have learnt about it. It belongs to them alone. */
  tiered: object | null = null;
  /** Whether the body mentions `.Generic` or its kin, which are otherwise not worth defining. */
  readonly readsDispatch: boolean;

  constructor(code: FunctionCode, realm: Realm) {
    const names = new Set(code.formalNames);
    this.readsDispatch = [code.body, ...code.defaults].some(mentionsDispatch);
    if (this.readsDispatch) DISPATCH_VARIABLES.forEach((name) => names.add(name));
    collectAssigned(code.body, names);
    names.forEach((name) => realm.noteName(name));
    this.layout = new Layout([...names], code.formalNames.length);
    this.placements = new Placements(code.formalNames);
    const written = defaultPositions.get(code.defaults);
    this.defaults = code.defaults.map((expr, i) => {
      if (expr === MISSING) return null;
      const position = expr.type === 'language' ? expr.position : (written?.[i] ?? null);
      const promiseCode = new PromiseCode(expr, position, 'default');
      return isCode(expr) ? promiseCode : RPromise.resolved(promiseCode, expr);
    });
  }
}

export function functionInfo(code: FunctionCode, realm: Realm): FunctionInfo {
  return (code.cache ??= new FunctionInfo(code, realm)) as FunctionInfo;
}

/** The variable that an assignment to `target` changes: `x` for `names(x$a)[1]`. */
export function assignedName(target: RValue): string | null {
  if (target.type === 'symbol') return target.name;
  if (target.type === 'character') return target.length === 1 ? target.at(0) : null;
  return target.type === 'language' && target.args.length > 0 ? assignedName(target.args[0]) : null;
}

/** Adds the names that `expr` seems to assign. A wrong guess costs a slot or a table entry, no more. */
function collectAssigned(expr: RValue, names: Set<string>): void {
  if (expr.type !== 'language' || expr.name === 'function' || expr.name === 'quote') return;
  const assigns = expr.name === '<-' || expr.name === '=' || expr.name === 'for';
  const name = assigns && expr.args.length > 0 ? assignedName(expr.args[0]) : null;
  // Slots in the order in which they will be filled are the cheapest to keep track of.
  if (name !== null && expr.name === 'for') names.add(name);
  for (const arg of expr.args) collectAssigned(arg, names);
  if (name !== null) names.add(name);
}
