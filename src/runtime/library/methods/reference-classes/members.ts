// `$` and `$<-` on reference class objects and their generators.
import type { Interpreter } from '../../../eval/native';
import { type Arguments, type Call, classOf, type Environment, type RValue } from '../../../values';
import { stringArgument } from '../../support/arguments';
import { ClassTable } from '../classes/class-table';
import { installMethod, laterMethod } from './objects';

function readMember(r: Interpreter, x: RValue, fields: Environment, name: string, call: Call): RValue {
  const value =
    r.get(fields, name) ??
    installMethod(r, fields, name) ??
    laterMethod(r.state.part(ClassTable), x, fields, name);
  if (value !== undefined) return value;
  return r.fail(`‘${name}’ is not a valid field or method name for reference class “${classOf(x)[0]}”`, call);
}

/** Undefined leaves the call to the primitive, which treats the object as its environment. */
export function accessMember(
  r: Interpreter,
  generic: string,
  args: Arguments,
  call: Call,
): RValue | undefined {
  if (generic !== '$' && generic !== '$<-') return undefined;
  const x = r.force(args.values[0]);
  const fields = x.attr('.xData');
  if (fields?.type !== 'environment') return undefined;
  if (x.type !== 'closure' && !r.state.part(ClassTable).is(x, 'envRefClass')) return undefined;
  const name = stringArgument(r.force(args.values[1]), 'name');
  if (generic === '$') {
    const value = readMember(r, x, fields, name, call);
    r.now.visible = true;
    return value;
  }
  const isField = fields.has(name) && fields.parent?.has(name) !== true;
  return isField ? undefined : r.fail(`‘${name}’ is not a field in class “${classOf(x)[0]}”`, call);
}
