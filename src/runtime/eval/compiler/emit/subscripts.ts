import { type Call, MISSING, string } from '../../../values';
import type { Emitter, Use } from '../emitter';
import { getterFor } from '../sites/element-reads';
import { SubscriptSite } from '../sites/subscript-site';
import { emitArgument, emitVisible, isSimple } from './expression';

/** Whether this is `x$name`, or `x[...]` or `x[[...]]` with one or two subscripts and no names. */
export function isDirectSubscript(call: Call): boolean {
  const { name, args, names } = call;
  if (names !== null || args[0] === MISSING) return false;
  if (name === '$') return args.length === 2 && args[1].type === 'symbol';
  return (name === '[' || name === '[[') && (args.length === 2 || args.length === 3);
}

/** The subscripts of a call, each `MISSING` where it is left out. */
export function emitSubscripts(out: Emitter, call: Call, site: string): string[] {
  return call.args.slice(1).map((arg, i) => {
    if (call.name === '$') return out.constant(string(arg.type === 'symbol' ? arg.name : null));
    if (arg === MISSING) return 'MISSING';
    const slot = arg.type === 'symbol' ? out.slotOf(arg.name) : null;
    const isFormal = out.layout === null || Number(slot ?? Infinity) < out.layout.formalCount;
    if (arg.type !== 'symbol' || !isFormal) return emitArgument(out, call, i + 1);
    // An argument that is missing may be used as a subscript that is left out.
    const binding =
      slot === null || out.unit === 'loop' ? `env.binding(${out.constant(arg.name)})` : `slots[${slot}]`;
    const isPresent =
      slot === null
        ? 'false'
        : `${slot} >= 0 && slots[${slot}]?.type !== 'promise' && slots[${slot}] !== MISSING`;
    const subscript = out.temporary('MISSING');
    out.block(`if ((${isPresent}) || !${site}.isLeftOut(${binding}))`, () =>
      out.line(`${subscript} = ${emitArgument(out, call, i + 1)};`),
    );
    return subscript;
  });
}

export function emitSubscript(out: Emitter, call: Call, use: Use): string | null {
  if (!isDirectSubscript(call)) return null;
  const site = out.constant(new SubscriptSite(out.r, call));
  const object = emitArgument(out, call, 0, 'peek');
  const result = out.temporary();
  out.line(`if (${hasMethod(object, site)}) ${result} = ${site}.dispatch(${object}, env);`);
  out.block('else', () => {
    // A subscript that runs code might assign to the variable, which must then make a copy.
    const owner = call.args.slice(1).every(isSimple) ? null : out.temporary(`${site}.borrow(${object})`);
    const subscripts = emitSubscripts(out, call, site);
    if (owner !== null) out.line(`${site}.giveBack(${object}, ${owner});`);
    const operands = [object, ...subscripts].join(', ');
    const getter = out.constant(getterFor(call));
    emitVisible(out, use);
    out.line(`${result} = ${getter}(${operands}) ?? ${site}.get([${operands}], env);`);
    if (use !== 'peek' && call.name !== '[') emitEscape(out, result);
  });
  return result;
}

/** Notes that a value can now be reached from elsewhere. */
export function emitEscape(out: Emitter, value: string): void {
  out.line(`if (typeof ${value} !== 'number' && ${value}.owner !== null) ${value}.owner = null;`);
}

export function hasMethod(object: string, site: string): string {
  return `typeof ${object} !== 'number' && ${object}.attributes !== null && ${site}.mayDispatch(${object})`;
}
