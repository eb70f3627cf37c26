import { producerOf } from '../../../eval/calls/invocation';
import { type Plan, planOf } from '../../../eval/calls/replacement-plan';
import { type Call, DOTS, type RSymbol, type RValue } from '../../../values';
import { isPlain } from '../../writing/plain-calls';
import { getterFor } from '../sites/element-reads';
import { setterFor } from '../sites/element-writes';
import { ReplacementSite } from '../sites/replacement-site';
import { SubscriptSite } from '../sites/subscript-site';
import { VariableSite } from '../sites/variable-site';
import type { Emitted, Emitter, Numeric, Use } from './emitter';
import { emitArgument, emitNumeric, emitVisible, isSimple } from './expression';
import { joined, notNumeric } from './numeric';
import { emitHandOver, emitShare, isOwnedByCode, isValueCode } from './ownership';
import {
  boxed,
  emitOffset,
  emitSubscripts,
  hasMethod,
  isDirectSubscript,
  quickly,
  selectsByNumber,
  several,
} from './subscripts';
import { emitLocalBinding, emitStore, emitStoreInCell } from './variables';

export function emitAssignment(out: Emitter, call: Call, use: Use): Emitted | null {
  if (!isPlain(call, 2)) return null;
  const [target] = call.args;
  if (target.type !== 'symbol' && target.type !== 'language') return null;
  const isInLoop = out.loopDepth > 0;
  const value = isInLoop ? emitNumeric(out, call, 1) : notNumeric(emitArgument(out, call, 1));
  if (target.type === 'language') emitReplacement(out, call, value, use);
  else if (isInLoop && call.name !== '<<-') emitStoreInCell(out, target, value);
  else emitAssign(out, call, target, joined(value));
  emitVisible(out, use, false);
  return isInLoop ? value : value.object;
}

function emitAssign(out: Emitter, call: Call, variable: RSymbol, value: string): void {
  if (call.name !== '<<-') emitStore(out, variable, value);
  else out.line(`${out.constant(new VariableSite(out.r, variable))}.assignOutside(env, ${value});`);
}

/** Whether each step is a subscript, and those that are evaluated twice are simple. */
export function isDirect({ r }: Emitter, { steps }: Plan): boolean {
  const { reboundSyntax } = r.realm;
  return steps.every(({ target }, i) => {
    if (!isDirectSubscript(target) || target.names !== null || target.args.includes(DOTS)) return false;
    if (reboundSyntax.has(`${target.name}`) || reboundSyntax.has(`${target.name}<-`)) return false;
    return i === steps.length - 1 || target.args.slice(1).every(isSimple);
  });
}

/** The statements that end a direct replacement: because it is complete, or to leave it to the tree walker. */
export interface Exits {
  readonly done: string;
  readonly giveUp: string;
}

function emitReplacement(out: Emitter, call: Call, value: Numeric, use: Use): void {
  const plan = planOf(call);
  const [done, general] = [out.freshName('done'), out.freshName('general')];
  const exits = { done: `break ${done};`, giveUp: `break ${general};` };
  out.block(`${done}:`, () => {
    const site = new ReplacementSite(out.r, call);
    if (typeof plan !== 'string' && isDirect(out, plan)) {
      out.block(`${general}:`, () =>
        emitDirectReplacement(out, call, plan, newPart(call, value, use), exits),
      );
    } else if (typeof plan !== 'string' && site.isSimple) {
      const binding = emitLocalBinding(out, plan.variable.name);
      const result = out.temporary(`${out.constant(site)}.replaced(${binding}, ${joined(value)}, env)`);
      out.block(`if (${result} !== undefined)`, () => {
        emitStore(out, plan.variable, result);
        out.line(exits.done);
      });
    }
    out.line(`${out.constant(site)}.replace(${joined(value)}, env);`);
  });
}

/** The right side of a replacement. `spareCode` is its code, if the replacement is the last to see its value. */
export interface NewPart {
  readonly value: Numeric;
  readonly spareCode: RValue | undefined;
}

export function newPart(assignment: Call, value: Numeric, use: Use): NewPart {
  return { value, spareCode: use === 'effect' ? producerOf(assignment, 1) : undefined };
}

/** One step of the target, with its container and subscripts evaluated. */
export interface Level {
  readonly target: Call;
  readonly site: string;
  readonly container: string;
  readonly subscripts: readonly Numeric[];
}

/** The variable's value, still owned if it was, and the environment that it will be stored in. */
function emitRoot(
  out: Emitter,
  call: Call,
  variable: RSymbol,
  { giveUp }: Exits,
): { root: string; home: string } {
  const isSuper = call.name === '<<-';
  const site = out.constant(new VariableSite(out.r, variable));
  const home = isSuper ? out.temporary(`${site}.lookup.home(env.parent ?? env)`) : 'env';
  const root = isSuper
    ? out.temporary(`${home}?.slots[${site}.lookup.index]`)
    : emitLocalBinding(out, variable.name);
  out.line(
    `if (!(${isValueCode(root)}) || ${root} === MISSING) ${root} = ${site}.readToReplace(${root}, ${home}, env);`,
  );
  out.line(
    `if (${root} === undefined || (${home}.guarded && !${home}.isUnguarded(${site}.lookup.name))) ${giveUp}`,
  );
  return { root, home };
}

export function emitLevels(
  out: Emitter,
  call: Call,
  { steps }: Plan,
  root: string,
  { giveUp }: Exits,
): Level[] {
  let next = root;
  return steps.map(({ target }, i) => {
    const container = next;
    const site = out.constant(new SubscriptSite(out.r, target, call));
    out.line(`if (${hasMethod(container, site)}) ${giveUp}`);
    const subscripts = emitSubscripts(out, target);
    if (i < steps.length - 1) {
      const part = out.temporary(quickly(out, getterFor(target), [container], subscripts).at(0));
      out.line(`if (typeof ${part} !== 'object') ${giveUp}`);
      next = part;
    }
    return { target, site, container, subscripts };
  });
}

/** For each level, whether nothing but the variable can reach its container. */
function emitExclusiveness(out: Emitter, levels: readonly Level[], home: string): string[] {
  const flags: string[] = [];
  levels.forEach(({ container }, i) => {
    const outer = levels[i - 1]?.container;
    const isHeld = `${isOwnedByCode(container, outer)} && (${flags[i - 1]} || ${outer}.type === 'environment')`;
    flags.push(out.temporary(i === 0 ? isOwnedByCode(container, home) : isHeld));
  });
  return flags;
}

function emitDirectReplacement(out: Emitter, call: Call, plan: Plan, part: NewPart, exits: Exits): void {
  const { root, home } = emitRoot(out, call, plan.variable, exits);
  const levels = emitLevels(out, call, plan, root, exits);
  emitAssign(out, call, plan.variable, emitWrites(out, levels, home, part, exits));
  out.line(exits.done);
}

/**
 * Writes back up the levels, changing in place what only the variable can reach. Gives the variable's new value,
 * unless it has left by `done` with the old one changed.
 */
export function emitWrites(
  out: Emitter,
  levels: readonly Level[],
  home: string,
  { value, spareCode }: NewPart,
  exits: Exits,
): string {
  const exclusive = emitExclusiveness(out, levels, home);
  const { target, container, subscripts } = levels[0];
  if (levels.length === 1 && selectsByNumber(out, target) && target.args.slice(1).every(isSimple)) {
    const offset = emitOffset(out, container, subscripts, ['double', 'integer', 'logical']);
    // The only object that has a number is TRUE or FALSE, which fits anywhere.
    const isLogical = `${value.number} === ${value.number}`;
    const hasRoom = `${container}.type === 'double' || (${value.isInteger} && ${container}.type === 'integer')`;
    const fits = `(${value.object} === null ? ${hasRoom} : ${isLogical})`;
    out.line(
      `if (${offset} >= 0 && ${exclusive[0]} && ${fits}) { ${container}.store[${offset}] = ${value.number}; ${exits.done} }`,
    );
  }
  const part = out.temporary(joined(value));
  if (levels.at(-1)?.target.name !== '[') emitShare(out, part);
  const result = levels.reduceRight(
    (inner, level, i) => emitWrite(out, level, exclusive[i], inner, spareCode),
    part,
  );
  emitHandOver(out, result, home);
  return result;
}

function emitWrite(
  out: Emitter,
  { target, site, container, subscripts }: Level,
  isExclusive: string,
  value: string,
  spareCode: RValue | undefined,
): string {
  const leading = [isExclusive, value, container];
  const ways = [
    ...quickly(out, setterFor(target), leading, subscripts),
    ...several(out, target, 'put', leading, subscripts, spareCode),
  ];
  const values = boxed([container, ...subscripts.map(joined), value]);
  return out.temporary([...ways, `${site}.set(${isExclusive}, ${values}, env)`].join(' ?? '));
}
