// A text for a function that was put together at run time, so that a debugger has places to show in it.
import { Call, Closure, FunctionCode, isCallTo, type Position, type RValue, Source } from '../values';
import { deparse } from './deparse';
import { parse, ParseError } from './parsing/parser';

/** What `deparse()` writes for a value that no code gives. */
const UNPARSABLE = /<(environment|pointer: \w+|bytecode: \w+|weak reference|S4 object[^>]*)>/g;

/** The deparsed text of a function, and the `function` expression in it unless that cannot be read back. */
export function functionText({ code, env }: Closure): { source: Source; literal: Call | null } {
  const lines = deparse(new Closure(code, env));
  const source = new Source(
    `${lines.join('\n').replace(UNPARSABLE, '`$&`')}\n`,
    null,
    env.role === 'package',
  );
  try {
    const [literal] = parse(source).exprs;
    return { source, literal: isCallTo(literal, 'function') ? literal : null };
  } catch (error) {
    if (error instanceof ParseError) return { source, literal: null };
    throw error;
  }
}

/** What an expression is a part of: code that keeps its positions, a block of statements, or anything else. */
type Setting = 'kept' | 'block' | 'other';

/** A statement from a file of the user's stays where it was written, so that its breakpoints still work. */
function keepsPosition(own: Position | null, setting: Setting): boolean {
  if (own === null || setting === 'other') return false;
  return (
    setting === 'kept' || (own.role === 'statement' && own.source.path !== null && !own.source.isLibrary)
  );
}

/** `expr` with the positions of `reread`, which is its text parsed again. */
function placed(expr: RValue, reread: RValue | undefined, setting: Setting): RValue {
  if (expr.type !== 'language' || reread?.type !== 'language') return expr;
  // The text has parentheses wherever the operators' precedence needs them.
  if (reread.name === '(' && expr.name !== '(') return placed(expr, reread.args[0], setting);
  const staysPut = keepsPosition(expr.position, setting);
  const inside = staysPut ? 'kept' : expr.name === '{' ? 'block' : 'other';
  const args = expr.args.map((arg, i) => placed(arg, reread.args[i], inside));
  const argPositions = args.map((arg, i) => {
    if (arg.type === 'language') return arg.position;
    return keepsPosition(expr.argPosition(i), inside) ? expr.argPosition(i) : (reread.argPosition(i) ?? null);
  });
  const call = new Call(expr.fn, args, expr.names, staysPut ? expr.position : reread.position, argPositions);
  call.fnName = expr.fnName;
  call.attributes = expr.attributes;
  return call;
}

/** The same code as far as R can tell, with a position for each of its parts. */
export function codeWithPositions(fn: Closure): FunctionCode {
  const { code } = fn;
  const literal = code.position === null ? functionText(fn).literal : null;
  if (literal === null) return code;
  const body = placed(code.body, literal.args[1], 'block');
  const bodyPosition = body.type === 'language' ? body.position : literal.argPosition(1);
  return new FunctionCode(code.formalNames, code.defaults, body, bodyPosition, literal.position);
}
