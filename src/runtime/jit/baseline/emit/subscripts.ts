import { NA_INTEGER } from '../../../numeric';
import { type Call, MISSING, type RValue, string } from '../../../values';
import { getterFor, maySelectOne } from '../sites/element-reads';
import { SeveralSite } from '../sites/several-site';
import { SubscriptSite } from '../sites/subscript-site';
import type { Emitted, Emitter, Numeric, Use } from './emitter';
import { emitArgument, emitNumeric, emitVisible, isSimple } from './expression';
import { emitCopy, emitSpread, joined, newNumeric, notNumeric } from './numeric';
import { emitShare } from './ownership';

/** Whether this is `x$name`, or `x[...]` or `x[[...]]` with at least one subscript. */
export function isDirectSubscript({ name, args, names }: Call): boolean {
  if (args.length < 2 || args[0] === MISSING) return false;
  if (name === '$') return args.length === 2 && args[1].type === 'symbol' && names === null;
  return name === '[' || name === '[[';
}

/** The subscripts of a call, each `MISSING` where it is left out. */
export function emitSubscripts(out: Emitter, call: Call): Numeric[] {
  return call.args.slice(1).map((arg, i) => {
    if (call.name === '$') return notNumeric(out.constant(string(arg.type === 'symbol' ? arg.name : null)));
    if (arg === MISSING) return notNumeric('MISSING');
    // An argument that is missing may be used as a subscript that is left out.
    const isLeftOut = out.isLeftOut(arg);
    if (isLeftOut === null) return emitNumeric(out, call, i + 1);
    const subscript = newNumeric(out);
    out.line(`if (${isLeftOut}) ${subscript.object} = MISSING;`);
    out.block('else', () => emitCopy(out, emitNumeric(out, call, i + 1), subscript));
    return subscript;
  });
}

/** For code to which an integer is just a number. */
const loose = (subscript: Numeric): string => joined({ ...subscript, isInteger: false });

/** The call of an element reader or writer, if there is one. */
export function quickly(
  out: Emitter,
  accessor: object | null,
  leading: readonly string[],
  subscripts: readonly Numeric[],
): string[] {
  return accessor === null ? [] : [`${out.constant(accessor)}(${[...leading, ...subscripts.map(loose)]})`];
}

/** Likewise for a few elements. */
export function several(
  out: Emitter,
  call: Call,
  method: 'take' | 'put',
  leading: readonly string[],
  subscripts: readonly Numeric[],
  valueCode?: RValue,
): string[] {
  if (!SeveralSite.suits(call)) return [];
  return [
    `${out.constant(new SeveralSite(call, valueCode))}.${method}(${[...leading, ...subscripts.map(loose)]})`,
  ];
}

export function boxed(operands: readonly string[]): string {
  return `[${operands.map((operand) => `box(${operand})`)}]`;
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
    maySelectOne(call) &&
    call.args.length <= 3 &&
    call.args.slice(1).every((arg) => arg.type !== 'character')
  );
}

export function emitSubscript(out: Emitter, call: Call, use: Use): Emitted | null {
  if (!isDirectSubscript(call)) return null;
  const site = out.constant(new SubscriptSite(out.r, call));
  const x = emitArgument(out, call, 0, 'peek');
  const numeric = use === 'operand' && selectsByNumber(out, call) ? newNumeric(out) : null;
  const result = out.temporary();
  out.line(`if (${hasMethod(x, site)}) ${result} = ${site}.dispatch(${x}, env);`);
  out.block('else', () => {
    // A subscript that runs code might assign to the variable, which must then make a copy.
    const owner = call.args.slice(1).every(isSimple) ? null : out.temporary(`borrow(${x})`);
    const subscripts = emitSubscripts(out, call);
    if (owner !== null) out.line(`giveBack(${x}, ${owner});`);
    emitVisible(out, use);
    if (numeric !== null) emitNumberRead(out, x, subscripts, numeric);
    out.block(numeric === null ? '' : `if (${numeric.number} !== ${numeric.number})`, () => {
      const general = `${site}.get(${boxed([x, ...subscripts.map(joined)])}, env)`;
      const ways = [
        ...quickly(out, getterFor(call), [x], subscripts),
        ...several(out, call, 'take', [x], subscripts),
      ];
      out.line(`${result} = ${[...ways, general].join(' ?? ')};`);
      if (use !== 'peek' && call.name !== '[') emitShare(out, result);
    });
  });
  if (numeric === null) return result;
  out.block(`if (${result} !== undefined)`, () => emitSpread(out, result, numeric));
  return numeric;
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

export function hasMethod(object: string, site: string): string {
  return `typeof ${object} !== 'number' && ${object}.attributes !== null && ${object}.attributes.classes !== null && ${site}.mayDispatch(${object})`;
}
