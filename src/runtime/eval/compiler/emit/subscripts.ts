import { type Call, MISSING, NA_INTEGER, string } from '../../../values';
import type { Emitter, Numeric, Use } from '../emitter';
import { getterFor } from '../sites/element-reads';
import { SubscriptSite } from '../sites/subscript-site';
import { emitArgument, emitNumeric, emitVisible, isSimple } from './expression';
import { deliver, emitCopy, emitSpread, joined, newNumeric } from './numeric';

/** Whether this is `x$name`, or `x[...]` or `x[[...]]` with one or two subscripts and no names. */
export function isDirectSubscript(call: Call): boolean {
  const { name, args, names } = call;
  if (names !== null || args[0] === MISSING) return false;
  if (name === '$') return args.length === 2 && args[1].type === 'symbol';
  return (name === '[' || name === '[[') && (args.length === 2 || args.length === 3);
}

const constantSubscript = (object: string): Numeric => ({ number: 'NaN', isInteger: 'false', object });

/** The subscripts of a call, each `MISSING` where it is left out. */
export function emitSubscripts(out: Emitter, call: Call, site: string): Numeric[] {
  return call.args.slice(1).map((arg, i) => {
    if (call.name === '$')
      return constantSubscript(out.constant(string(arg.type === 'symbol' ? arg.name : null)));
    if (arg === MISSING) return constantSubscript('MISSING');
    const slot = arg.type === 'symbol' ? out.slotOf(arg.name) : null;
    const isFormal = out.layout === null || Number(slot ?? Infinity) < out.layout.formalCount;
    if (arg.type !== 'symbol' || !isFormal) return emitNumeric(out, call, i + 1);
    // An argument that is missing may be used as a subscript that is left out.
    const binding = out.temporary(
      slot === null ? `env.binding(${out.constant(arg.name)})` : `${slot} < 0 ? undefined : slots[${slot}]`,
    );
    const mayBeMissing = `${binding} === MISSING || (typeof ${binding} === 'object' && ${binding}.type === 'promise')`;
    const subscript = newNumeric(out);
    out.line(`if ((${mayBeMissing}) && ${site}.isLeftOut(${binding})) ${subscript.object} = MISSING;`);
    out.block('else', () => emitCopy(out, emitNumeric(out, call, i + 1), subscript));
    return subscript;
  });
}

/** The subscripts as the element readers and writers take them, to which an integer is just a number. */
export function looseSubscripts(subscripts: readonly Numeric[]): string {
  return subscripts.map((subscript) => joined({ ...subscript, isInteger: 'false' })).join(', ');
}

/**
 * The offset in a bare vector or matrix of numbers that plain subscripts select, or -1. Loops get this
 * written out, since V8 then learns the types of each place separately.
 */
export function emitOffset(
  out: Emitter,
  x: string,
  subscripts: readonly Numeric[],
  types: readonly string[],
): string {
  const [i, j] = subscripts.map(({ number }) => number);
  const areNumbers = subscripts.map(({ object }) => `${object} === null`).join(' && ');
  const offset = out.temporary('-1');
  const hasType = types.map((type) => `${x}.type === '${type}'`).join(' || ');
  const isStored = `typeof ${x} === 'object' && (${hasType}) && ${x}.store !== null`;
  out.block(`if (${areNumbers} && ${isStored})`, () => {
    if (subscripts.length === 1) {
      return out.line(
        `if (${x}.attributes === null && ${i} >= 1 && ${i} <= ${x}.length) ${offset} = (${i} | 0) - 1;`,
      );
    }
    const rows = out.temporary(`${x}.attributes === null ? 0 : ${x}.attributes.plainRowCount`);
    const cell = out.temporary(`(${i} | 0) - 1 + ((${j} | 0) - 1) * ${rows}`);
    out.line(
      `if (${i} >= 1 && ${i} <= ${rows} && ${j} >= 1 && ${j} <= ${x}.length && ${cell} < ${x}.length) ${offset} = ${cell};`,
    );
  });
  return offset;
}

export function selectsByNumber(out: Emitter, call: Call): boolean {
  return (
    out.loopDepth > 0 &&
    call.name !== '$' &&
    call.args.slice(1).every((arg) => arg !== MISSING && arg.type !== 'character')
  );
}

export function emitSubscript(out: Emitter, call: Call, use: Use): string | null {
  if (!isDirectSubscript(call)) return null;
  const site = out.constant(new SubscriptSite(out.r, call));
  const x = emitArgument(out, call, 0, 'peek');
  const numeric = use === 'operand' && selectsByNumber(out, call) ? newNumeric(out) : null;
  const result = out.temporary();
  out.line(`if (${hasMethod(x, site)}) ${result} = ${site}.dispatch(${x}, env);`);
  out.block('else', () => {
    // A subscript that runs code might assign to the variable, which must then make a copy.
    const owner = call.args.slice(1).every(isSimple) ? null : out.temporary(`${site}.borrow(${x})`);
    const subscripts = emitSubscripts(out, call, site);
    if (owner !== null) out.line(`${site}.giveBack(${x}, ${owner});`);
    emitVisible(out, use);
    if (numeric !== null) emitNumberRead(out, x, subscripts, numeric);
    out.block(numeric === null ? '' : `if (${numeric.number} !== ${numeric.number})`, () => {
      const quick = `${out.constant(getterFor(call))}(${x}, ${looseSubscripts(subscripts)})`;
      out.line(`${result} = ${quick} ?? ${site}.get([${x}, ${subscripts.map(joined).join(', ')}], env);`);
      if (use !== 'peek' && call.name !== '[') emitEscape(out, result);
    });
  });
  if (numeric === null) return result;
  out.block(`if (${result} !== undefined)`, () => emitSpread(out, result, numeric));
  return deliver(out, numeric, use);
}

function emitNumberRead(
  out: Emitter,
  x: string,
  subscripts: readonly Numeric[],
  { number, isInteger }: Numeric,
): void {
  const offset = emitOffset(out, x, subscripts, ['double', 'integer']);
  out.block(`if (${offset} >= 0)`, () => {
    out.line(`${number} = +${x}.store[${offset}];`);
    out.line(
      `if (${number} === ${NA_INTEGER}) ${number} = NaN; else ${isInteger} = ${x}.type === 'integer';`,
    );
  });
}

/** Notes that a value can now be reached from elsewhere. */
export function emitEscape(out: Emitter, value: string): void {
  out.line(`if (typeof ${value} === 'object' && ${value}.owner !== null) ${value}.owner = null;`);
}

export function hasMethod(object: string, site: string): string {
  return `typeof ${object} !== 'number' && ${object}.attributes !== null && ${object}.attributes.classes !== null && ${site}.mayDispatch(${object})`;
}
