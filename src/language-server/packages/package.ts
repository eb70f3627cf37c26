// What the language server knows of a package, whether it ships with rscope or is installed.
import { Jump } from '../../runtime/eval/core/jumps';
import { deparseOneLine } from '../../runtime/syntax/deparse';
import { parseFormals } from '../../runtime/syntax/parsing/parser';
import { type Call, MISSING, namesOf, RError, type RValue } from '../../runtime/values';

export interface Parameter {
  readonly name: string;
  readonly defaultText: string | null;
}

export interface LibraryEntry {
  readonly packageName: string;
  readonly isFunction: boolean;
  /** Null unless it is a function that has formals. */
  readonly parameters: readonly Parameter[] | null;
  readonly isPrimitive: boolean;
  readonly isGeneric: boolean;
  /** The parameters whose code it reads, beside or in place of their value. */
  readonly quoted: ReadonlySet<string>;
  /** The parameters that hold a function whose formals it reads. */
  readonly inspected: ReadonlySet<string>;
  /** The parameters that it calls itself, and passes no argument to by name. */
  readonly calledByPosition: ReadonlySet<string>;
  /** The names in a data set. */
  readonly columns: readonly string[];
}

export interface Package {
  readonly exports: ReadonlySet<string>;
  /** The packages that `library()` attaches with it. */
  readonly depends: readonly string[];
  /** Whether a name is a data set. Asking is cheaper than reading it. */
  isData(name: string): boolean;
  /** The value of any of its names, exported or not, and the package that defines it. */
  read(name: string): { value: RValue; home: string } | undefined;
  /** The title of the help page on a name. */
  titleOf(name: string): string | null;
}

/** These give the code that the caller wrote for the parameters that they are passed. */
export const CAPTURERS: ReadonlySet<string> = new Set([
  ...['substitute', 'enquo', 'enquos', 'enexpr', 'enexprs', 'ensym', 'ensyms', 'enquo0', 'caller_arg'],
  ...['quos', 'exprs'],
]);

/** These give the formals of the function that they are passed. */
export const FORMAL_GIVERS: ReadonlySet<string> = new Set([
  'formals',
  'formalArgs',
  'args',
  'fn_fmls',
  'fn_fmls_names',
]);

/** How many functions `...` is followed through. */
const MAX_FORWARDINGS = 2;

/** Undefined where R fails, as it does on a damaged file or on what needs a package to be loaded. */
export function unlessRFails<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof Jump || thrown instanceof RError) return undefined;
    throw thrown;
  }
}

function parametersOf(value: RValue): Parameter[] | null {
  const listed = (names: readonly string[], defaults: readonly RValue[]): Parameter[] =>
    names.map((name, i) => ({
      name,
      defaultText: defaults[i] === MISSING ? null : deparseOneLine(defaults[i], { backtick: true }),
    }));
  if (value.type === 'closure') return listed(value.code.formalNames, value.code.defaults);
  if ((value.type !== 'builtin' && value.type !== 'special') || value.signature === null) return null;
  const { names, defaults } = parseFormals(value.signature);
  return listed(names, defaults);
}

function callsIn(code: RValue): Call[] {
  return code.type === 'language' ? [code, ...code.args.flatMap(callsIn)] : [];
}

function calleeOf({ fn }: Call): string {
  const name = fn.type === 'language' ? fn.args.at(-1) : fn;
  return name?.type === 'symbol' ? name.name : '';
}

export function symbolsIn(code: RValue): string[] {
  if (code.type === 'language') return code.args.flatMap(symbolsIn);
  return code.type === 'symbol' ? [code.name] : [];
}

/** substitute() reads the code of each name within its argument, and the others that of the argument alone. */
function capturedBy(call: Call): string[] {
  if (calleeOf(call) === 'substitute') return call.args.slice(0, 1).flatMap(symbolsIn);
  return CAPTURERS.has(calleeOf(call)) && calleeOf(call) !== 'caller_arg' ? wholeNamesIn(call) : [];
}

function wholeNamesIn({ args }: Call): string[] {
  return args.flatMap((arg) => (arg.type === 'symbol' ? arg.name : []));
}

function callsInBody(value: RValue | undefined): Call[] {
  return value?.type === 'closure' ? callsIn(value.code.body) : [];
}

/** Gives the value of another name in the same package. */
type Neighbours = (name: string) => RValue | undefined;

/** Unlike any other parameter, `...` hands its code on to the next function. */
function forwardsCode(calls: readonly Call[], neighbours: Neighbours, depth = 1): boolean {
  return calls.some((call) => {
    const place = call.args.findIndex((arg) => arg.type === 'symbol' && arg.name === '...');
    const taker = place < 0 ? undefined : neighbours(calleeOf(call));
    // Else the first of them go to other parameters.
    if (taker?.type !== 'closure' || place < taker.code.formalNames.indexOf('...')) return false;
    const inner = callsInBody(taker);
    return (
      inner.flatMap(capturedBy).includes('...') ||
      (depth < MAX_FORWARDINGS && forwardsCode(inner, neighbours, depth + 1))
    );
  });
}

function isCalledByPosition(name: string, calls: readonly Call[]): boolean {
  const own = calls.filter((call) => calleeOf(call) === name);
  return own.length > 0 && own.every(({ names }) => !names?.some(Boolean));
}

export function describe(packageName: string, value: RValue, neighbours: Neighbours): LibraryEntry {
  const isPrimitive = value.type === 'builtin' || value.type === 'special';
  const calls = callsInBody(value);
  const parameters = parametersOf(value);
  const keepsCall = calls.some((call) => calleeOf(call) === 'match.call');
  const captured = [...calls.flatMap(capturedBy), ...(forwardsCode(calls, neighbours) ? ['...'] : [])];
  return {
    packageName,
    isFunction: isPrimitive || value.type === 'closure',
    parameters,
    isPrimitive,
    isGeneric: calls.some((call) => calleeOf(call) === 'UseMethod'),
    quoted: new Set(keepsCall ? parameters?.map(({ name }) => name) : captured),
    inspected: new Set(calls.filter((call) => FORMAL_GIVERS.has(calleeOf(call))).flatMap(wholeNamesIn)),
    calledByPosition: new Set(
      parameters?.map(({ name }) => name).filter((name) => isCalledByPosition(name, calls)),
    ),
    columns: value.type === 'list' ? (namesOf(value) ?? []).flatMap((name) => name ?? []) : [],
  };
}
