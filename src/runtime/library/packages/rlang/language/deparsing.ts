// `expr_deparse()`: unlike `deparse()`, it marks quosures with `^` and inlined objects with `<>`.
import { builtin, type Definition, type Interpreter } from '../../../../eval/native';
import { deparseOneLine } from '../../../../syntax/deparse';
import { backtickIfNeeded } from '../../../../syntax/spelling/names';
import {
  BINARY_PRECEDENCE,
  isPercentOperator,
  isRightAssociative,
  Precedence,
  UNARY_PRECEDENCE,
} from '../../../../syntax/spelling/operators';
import {
  type Call,
  elementAt,
  formalsOf,
  isAtomic,
  isListLike,
  MISSING,
  namesOf,
  type RValue,
  strings,
  type Vector,
} from '../../../../values';
import { numberArgument, stringArgument } from '../../../support/arguments';
import { isQuosure } from '../defusing/quosure';
import { callRlang } from '../support/namespace';
import { Lines } from './lines';

const MAX_ELEMENTS = 5;
const UNSPACED = new Map([
  [':', Precedence.Range],
  ['^', Precedence.Power],
  ['$', Precedence.Postfix],
  ['@', Precedence.Postfix],
  ['::', Precedence.Namespace],
  [':::', Precedence.Namespace],
]);

function binaryPrecedence(x: RValue): Precedence | undefined {
  if (x.type !== 'language' || x.name === null || x.args.length !== 2) return undefined;
  return UNSPACED.get(x.name) ?? BINARY_PRECEDENCE.get(isPercentOperator(x.name) ? '%%' : x.name);
}

class Writer {
  constructor(
    private readonly r: Interpreter,
    private readonly out: Lines,
  ) {}

  value(x: RValue): void {
    const { out } = this;
    if (isQuosure(x) && isQuosure(x.args[0])) out.write('^<quosure>');
    else if (isQuosure(x)) this.sequence('^', x.args[0]);
    else if (x.isObject) out.write(`<${this.typeSummary(x)}>`);
    else if (x.type === 'language') this.call(x);
    else if (x.type === 'symbol') out.write(x === MISSING ? '' : backtickIfNeeded(x.name));
    else if (x.type === 'closure') this.fn('<function', formalsOf(x.code), x.code.body, '>');
    else if (isAtomic(x) && x.length === 1 && x.attributes === null && x.type !== 'raw')
      out.write(deparseOneLine(x));
    else if (isAtomic(x) || x.type === 'list') this.vector(x);
    else out.write(deparseOneLine(x));
  }

  private sequence(...parts: (string | RValue)[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this.out.write(part);
      else this.value(part);
    }
  }

  private labelled(name: string | null | undefined, value: string | RValue): void {
    if (name) this.sequence(backtickIfNeeded(name), ' = ');
    this.sequence(value);
  }

  private typeSummary(x: RValue): string {
    return stringArgument(callRlang(this.r, '.typeSummary', x), 'type');
  }

  private items(count: number, item: (index: number) => void): void {
    this.out.group(() => {
      for (let i = 0; i < count; i++) {
        if (i > 0) this.out.write(', ');
        this.out.allowBreak();
        item(i);
      }
    });
  }

  private vector(x: Vector): void {
    this.out.write(`<${this.typeSummary(x)}: `);
    this.items(Math.min(x.length, MAX_ELEMENTS + 1), (i) => {
      if (i === MAX_ELEMENTS) return this.out.write('...');
      const element = x.type === 'raw' ? x.at(i).toString(16).padStart(2, '0') : elementAt(x, i);
      this.labelled(namesOf(x)?.[i], element);
    });
    this.out.write('>');
  }

  private fn(keyword: string, formals: RValue, body: RValue, end = ''): void {
    const defaults = isListLike(formals) ? formals.data : [];
    this.out.write(`${keyword}(`);
    this.items(defaults.length, (i) => {
      const name = namesOf(formals)?.[i] ?? '';
      if (defaults[i] === MISSING) this.out.write(backtickIfNeeded(name));
      else this.labelled(name, defaults[i]);
    });
    this.sequence(') ', body, end);
  }

  private arguments(call: Call, from: number, open: string, close: string): void {
    this.out.write(open);
    this.items(call.args.length - from, (i) => this.labelled(call.argName(from + i), call.args[from + i]));
    this.out.write(close);
  }

  private operand(x: RValue, outer: Precedence, isLeft: boolean): void {
    const inner = isQuosure(x) ? Precedence.Formula : (binaryPrecedence(x) ?? Precedence.Namespace);
    const isLooser = inner < outer || (inner === outer && isLeft === isRightAssociative(outer));
    this.sequence(...(isLooser && inner !== Precedence.Namespace ? ['(', x, ')'] : [x]));
  }

  private binary(call: Call, name: string, precedence: Precedence): void {
    this.operand(call.args[0], precedence, true);
    this.out.write(UNSPACED.has(name) ? name : ` ${name} `);
    this.out.group(() => {
      if (!UNSPACED.has(name)) this.out.allowBreak();
      this.operand(call.args[1], precedence, false);
    });
  }

  private braces(statements: readonly RValue[]): void {
    if (statements.length === 0) return this.out.write('{ }');
    this.out.write('{');
    this.out.group(() => {
      for (const statement of statements) {
        this.out.newLine();
        this.value(statement);
      }
    }, 'indenting');
    this.out.newLine();
    this.out.write('}');
  }

  private call(call: Call): void {
    const { args, fn } = call;
    const [first, second] = args;
    const name = call.name ?? '';
    const precedence = binaryPrecedence(call);
    if (precedence !== undefined) return this.binary(call, name, precedence);
    if (args.length === 1 && UNARY_PRECEDENCE.has(name)) return this.sequence(name, first);
    if (name === '{') return this.braces(args);
    if (name === 'function' && args.length >= 2) return this.fn(name, first, second);
    if ((name === '[' || name === '[[') && args.length > 0) {
      if (isQuosure(first)) this.value(first);
      else this.operand(first, Precedence.Postfix, true);
      return this.arguments(call, 1, name, ']'.repeat(name.length));
    }
    const syntax = keywordSyntax(call);
    if (syntax !== null) return this.sequence(...syntax);
    if (fn.type === 'language' && fn.name === 'function') this.sequence('(', fn, ')');
    else this.operand(fn, Precedence.Postfix, true);
    this.arguments(call, 0, '(', ')');
  }
}

function keywordSyntax({ name, args }: Call): (string | RValue)[] | null {
  const [first, second, third] = args;
  switch (`${name} ${args.length}`) {
    case '( 1':
      return ['(', first, ')'];
    case 'if 2':
    case 'while 2':
      return [`${name} (`, first, ') ', second];
    case 'if 3':
      return ['if (', first, ') ', second, ' else ', third];
    case 'for 3':
      return ['for (', first, ' in ', second, ') ', third];
    case 'repeat 1':
      return ['repeat ', first];
    case 'break 0':
    case 'next 0':
      return [`${name}`];
    default:
      return null;
  }
}

export const deparsing: Definition[] = [
  builtin('expr_deparse', 'x, width = getOption("width")', (c, x, width) => {
    const out = new Lines(numberArgument(width, 'width'));
    new Writer(c.r, out).value(x);
    return strings(out.finish());
  }),
];
