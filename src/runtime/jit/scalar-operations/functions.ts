// The table's operations as functions of values.
import type { Call, Operand } from '../../values';
import { CodeWriter } from '../writing/code-writer';
import { emitScalarOperation } from './emitting';
import { kindOf, operandOf } from './kinds';
import { operationOf, SCALAR_SUPPORT, type ScalarOperation } from './operations';

/** It gives undefined for all but plain scalars, and wherever R would give NA or warn. */
export type ScalarFunction = (...args: Operand[]) => Operand | undefined;

class FunctionWriter extends CodeWriter {
  functionFor(operation: ScalarOperation, arity: number): ScalarFunction {
    const parameters = Array.from({ length: arity }, () => this.freshName('x'));
    const args = parameters.map((x) => ({
      number: this.temporary(`typeof ${x} === 'number' ? ${x} : ${x}.plainNumber`),
      kind: this.temporary(`kindOf(${x})`),
    }));
    const { number, kind } = emitScalarOperation(this, operation, args);
    this.line(`return ${number} === ${number} ? operandOf(${number}, ${kind}) : undefined;`);
    const source = [`return (function (${parameters}) {`, ...this.lines, '});'];
    return this.run(source, { ...SCALAR_SUPPORT, kindOf, operandOf }) as ScalarFunction;
  }
}

/** Each is made once, so that V8 optimises it once. */
const functions = new Map<ScalarOperation, ScalarFunction[]>();

export function scalarFunctionOf(call: Call): ScalarFunction | undefined {
  const operation = operationOf(call);
  if (operation === undefined) return undefined;
  const byArity = functions.get(operation) ?? [];
  functions.set(operation, byArity);
  return (byArity[call.args.length] ??= new FunctionWriter().functionFor(operation, call.args.length));
}
