import type { Call } from '../../../values';
import { ARITHMETIC, COMPARISONS } from '../../scalar-operations/operations';
import { emitAssignment } from './assignment';
import { emitFunctionLiteral } from './calls';
import { emitBraces, emitIf, emitParentheses, emitReturn, emitShortCircuit, emitSwitch } from './control';
import type { Emitted, Emitter, Use } from './emitter';
import { emitLoop, emitLoopJump } from './loops';
import { emitArithmetic, emitComparison, emitNot, emitRange } from './operators';
import { emitSubscript } from './subscripts';

/** Compiles a call of one piece of syntax. It gives null, having emitted nothing, for a shape that it leaves alone. */
export type Form = (out: Emitter, call: Call, use: Use) => Emitted | null;

const all = (form: Form, names: string): [string, Form][] => names.split(' ').map((name) => [name, form]);

export const FORMS: ReadonlyMap<string, Form> = new Map([
  ...all(emitBraces, '{'),
  ...all(emitParentheses, '('),
  ...all(emitIf, 'if'),
  ...all(emitSwitch, 'switch'),
  ...all(emitLoop, 'for while repeat'),
  ...all(emitLoopJump, 'break next'),
  ...all(emitReturn, 'return'),
  ...all(emitFunctionLiteral, 'function'),
  ...all(emitAssignment, '<- = <<-'),
  ...all(emitShortCircuit, '&& ||'),
  ...all(emitNot, '!'),
  ...all(emitRange, ':'),
  ...all(emitArithmetic, [...ARITHMETIC.keys()].join(' ')),
  ...all(emitComparison, [...COMPARISONS.keys()].join(' ')),
  ...all(emitSubscript, '[ [[ $'),
]);

/** Compiled code takes these to mean what they mean in base, until one is bound anywhere else. */
export const SYNTAX_NAMES: ReadonlySet<string> = new Set([...FORMS.keys(), '[<-', '[[<-', '$<-']);
