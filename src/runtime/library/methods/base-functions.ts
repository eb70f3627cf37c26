// The functions of base that need S4 classes and methods.
import { builtin, type Definition, type Invocation, primitive } from '../../eval/native';
import {
  Arguments,
  box,
  classOf,
  NULL,
  RError,
  resolvedPromise,
  type RValue,
  S4_MARK,
  TRUE,
} from '../../values';
import { checkSlotAssignment } from './classes/instances';
import { standardGeneric } from './generics/dispatch';
import { flagArgument, stringArgument } from '../support/arguments';
import { getSlot, withSlot } from './classes/slot-access';

/** An object that is not S4, such as one of S7, may have a method for `@` or `@<-`. */
function dispatchInformally(c: Invocation, generic: string, values: readonly RValue[]): RValue | undefined {
  if (values[0].isS4) return undefined;
  const args = new Arguments(
    values.map((value, i) => resolvedPromise(i === 0 ? c.call.args[0] : value, value)),
  );
  const result = c.r.dispatch(generic, 'first', args, c.call, c.env);
  return result === undefined ? undefined : box(result);
}

function extractSlot(c: Invocation, object: RValue, name: RValue): RValue {
  const slotName = stringArgument(name, 'name');
  if (object.isS4 || slotName === '.Data') return getSlot(object, slotName);
  const dispatched = dispatchInformally(c, '@', [object, name]);
  if (dispatched !== undefined) return dispatched;
  throw new RError(`no applicable method for \`@\` applied to an object of class "${classOf(object)[0]}"`);
}

function replaceSlot(c: Invocation, object: RValue, name: RValue, value: RValue): RValue {
  const slotName = stringArgument(name, 'name');
  const dispatched = dispatchInformally(c, '@<-', [object, name, value]);
  if (dispatched !== undefined) return dispatched;
  checkSlotAssignment(c.r, object, slotName, value, `@‘${slotName}’`);
  return withSlot(object, slotName, value);
}

function setS4(object: RValue, flag: boolean, complete: RValue): RValue {
  if (flag) return object.withAttr(S4_MARK, TRUE);
  if (!object.isS4) return object;
  const plain = object.withAttr(S4_MARK, NULL);
  if (!flagArgument(complete, 'complete')) return plain;
  const s3Class = object.attr('.S3Class');
  if (s3Class !== undefined) return plain.withAttrs({ class: s3Class, '.S3Class': NULL });
  throw new RError(`object of class "${classOf(object)[0]}" does not correspond to a valid S3 object`);
}

const AT_SIGN = { takesName: true, isSpecial: true, isSyntax: true, positional: true };
const CONVERSION = 'object, flag = TRUE, complete = TRUE';

export const formalBase: Definition[] = [
  primitive('@', 'object, name', extractSlot, AT_SIGN),
  primitive('@<-', 'object, name, value', replaceSlot, AT_SIGN),
  primitive('standardGeneric', 'f, fdef', standardGeneric, { optional: ['fdef'], visibility: 'as-left' }),
  builtin('asS4', CONVERSION, (_c, x, flag, complete) => setS4(x, flagArgument(flag, 'flag'), complete)),
  builtin('asS3', CONVERSION, (_c, x, flag, complete) => setS4(x, !flagArgument(flag, 'flag'), complete)),
];
