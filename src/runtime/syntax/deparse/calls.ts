import {
  type ArgumentNames,
  type Call,
  isCallTo,
  MISSING,
  namesOf,
  NULL,
  type RString,
  type RValue,
} from '../../values';
import { backtickIfNeeded, isSyntacticName } from '../spelling/names';
import type { Precedence } from '../spelling/operators';
import { srcrefLines } from './srcref';
import { calleeNeedsParentheses, type Form, formOf, operandNeedsParentheses, swallows } from './call-forms';
import type { LineWriter } from './line-writer';
import type { DeparseOptions } from './options';
import { PREFIX_PRIMITIVES } from './primitives';

/** What writing a call needs of the deparser. */
export interface ValueWriter {
  readonly out: LineWriter;
  readonly options: DeparseOptions;
  value(value: RValue): void;
  tag(name: string): void;
}

/** `a$"b"` loses its quotes. */
function memberName(member: RValue): string | RValue {
  const text = member.type === 'character' ? member.at(0) : null;
  return text !== null && isSyntacticName(text) ? text : member;
}

/** Writes calls in R's syntax. */
export class CallWriter {
  /** Inside braces the branches of `if` go on lines of their own, except within a primitive's arguments. */
  private inBraces = false;
  private inPrimitive = false;

  /** The precedence of the operator that will follow what is being written, if one will. */
  private following: Precedence | null = null;
  private readonly out: LineWriter;

  constructor(private readonly writer: ValueWriter) {
    this.out = writer.out;
  }

  write(call: Call): void {
    const form = formOf(call);
    const { following } = this;
    const isEnclosed = following !== null && swallows(form, following);
    this.following = null;
    if (isEnclosed) this.out.write('(');
    this.writeForm(call, form, isEnclosed ? null : following);
    if (isEnclosed) this.out.write(')');
    this.following = following;
  }

  formals(names: readonly RString[], defaults: readonly RValue[]): void {
    this.out.writeItems(defaults.length, ', ', (i) => {
      this.writer.tag(names[i] ?? '');
      if (defaults[i] === MISSING) return;
      this.out.write(' = ');
      this.argument(defaults[i]);
    });
  }

  asPrimitiveArguments(write: () => void): void {
    const { inPrimitive } = this;
    this.inPrimitive = true;
    write();
    this.inPrimitive = inPrimitive;
  }

  /** Writes the text that a srcref points to, if source is wanted and there is any. */
  source(srcref: RValue | undefined): boolean {
    return this.keptText(srcref === undefined ? null : srcrefLines(srcref));
  }

  keptText(kept: readonly string[] | null): boolean {
    const lines = this.writer.options.useSource ? kept : null;
    lines?.forEach((line, i) => {
      if (i > 0) this.out.endLine();
      this.out.write(line);
    });
    return lines !== null;
  }

  private writeForm(call: Call, form: Form, following: Precedence | null): void {
    const { out } = this;
    const { args } = call;
    const [first = NULL, second = NULL, third = NULL] = args;
    const name = call.name ?? '';
    switch (form.kind) {
      case 'prefix':
        return this.prefixCall(call);
      case 'spaced':
        return out.writeItems(2, ` ${name} `, (i) => {
          if (i === 0) this.leftOperand(first, form.precedence);
          else this.rightOperand(second, form.precedence, following);
        });
      case 'member':
        this.leftOperand(first, form.precedence);
        return this.parts(name, memberName(second));
      case 'tight':
      case 'assignment':
        this.leftOperand(first, form.precedence);
        out.write(form.kind === 'assignment' ? ` ${name} ` : name);
        return this.rightOperand(second, form.precedence, following);
      case 'unary':
        out.write(name);
        return this.rightOperand(first, form.precedence, following);
      case 'index':
        this.leftOperand(first, form.precedence);
        out.write(name);
        this.arguments(args.slice(1), call.names?.slice(1) ?? null);
        return out.write(name === '[' ? ']' : ']]');
      case 'parentheses':
        return this.enclosed(first, true);
      case 'braces':
        return this.braces(args);
      case 'if':
        return this.conditional(first, second, args.at(2));
      case 'for':
        return this.parts('for (', first, ' in ', second, ') ', third);
      case 'while':
        return this.parts('while (', first, ') ', second);
      case 'repeat':
        return this.parts('repeat ', first);
      case 'jump':
        return out.write(name);
      case 'function':
        return this.functionDefinition(first, second, third);
    }
  }

  private parts(...parts: (string | RValue)[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this.out.write(part);
      else this.writer.value(part);
    }
  }

  private enclosed(value: RValue, inParentheses: boolean): void {
    if (inParentheses) this.parts('(', value, ')');
    else this.writer.value(value);
  }

  private leftOperand(value: RValue, precedence: Precedence): void {
    this.operand(value, operandNeedsParentheses(value, precedence, true), precedence);
  }

  private rightOperand(value: RValue, precedence: Precedence, following: Precedence | null): void {
    this.operand(value, operandNeedsParentheses(value, precedence, false), following);
  }

  private operand(value: RValue, inParentheses: boolean, following: Precedence | null): void {
    this.following = inParentheses || value.type !== 'language' ? null : following;
    this.enclosed(value, inParentheses);
    this.following = null;
  }

  private prefixCall({ fn, args, names }: Call): void {
    if (fn.type === 'symbol') this.out.write(backtickIfNeeded(fn.name));
    else this.enclosed(fn, calleeNeedsParentheses(fn));
    this.out.write('(');
    const isPrimitive = fn.type === 'symbol' && PREFIX_PRIMITIVES.has(fn.name);
    if (isPrimitive) this.asPrimitiveArguments(() => this.arguments(args, names));
    else this.arguments(args, names);
    this.out.write(')');
  }

  private arguments(args: readonly RValue[], names: ArgumentNames): void {
    this.out.writeItems(args.length, ', ', (i) => {
      if (names !== null && names[i] !== '') {
        this.writer.tag(names[i]);
        this.out.write(' = ');
      }
      this.argument(args[i]);
    });
  }

  /** Bare, an assignment with `=` would read as a named argument. */
  private argument(value: RValue): void {
    this.enclosed(value, isCallTo(value, '=') && value.args.length === 2);
  }

  private braces(statements: readonly RValue[]): void {
    const { out, inBraces } = this;
    this.inBraces = true;
    out.write('{');
    out.indent++;
    out.endLine();
    for (const statement of statements) {
      this.writer.value(statement);
      out.endLine();
    }
    out.indent--;
    out.write('}');
    this.inBraces = inBraces;
  }

  private conditional(condition: RValue, consequent: RValue, alternative: RValue | undefined): void {
    const { out } = this;
    const isSpread = this.inBraces && !this.inPrimitive;
    const isOnOwnLine = isSpread && !isCallTo(consequent, '{');
    this.parts('if (', condition, ') ');
    if (isOnOwnLine) {
      out.endLine();
      out.indent++;
    }
    this.writer.value(consequent);
    if (isOnOwnLine) out.indent--;
    if (alternative === undefined) return;
    if (isSpread) out.endLine();
    this.parts(isSpread ? 'else ' : ' else ', alternative);
  }

  private functionDefinition(formals: RValue, body: RValue, srcref: RValue): void {
    if (this.source(srcref)) return;
    this.out.write('function(');
    if (formals.type === 'pairlist') this.formals(namesOf(formals) ?? [], formals.data);
    this.parts(') ', body);
  }
}
