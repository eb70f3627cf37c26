// A function of the companion's has its real formals and body, and is called there.
import { builtin, type Invocation } from '../../eval/native';
import type { Frame } from '../../eval/core/frame';
import { functionInfo } from '../../eval/calls/function-info';
import type { FunctionCode, Realm, RValue } from '../../values';

const foreignCode = new WeakSet<FunctionCode>();

function callInCompanion({ r, frame }: Invocation): RValue {
  return r.companion.call(frame as Frame);
}

const DEFINITION = builtin('', '', callInCompanion, { visibility: 'as-left' });

export function makeForeign(code: FunctionCode, realm: Realm): FunctionCode {
  const { formalNames: formals, defaults } = code;
  const definition = { ...DEFINITION, options: { ...DEFINITION.options, lazy: formals } };
  functionInfo(code, realm).kernel = { definition, formals, defaults, modes: formals.map(() => 'lazy') };
  foreignCode.add(code);
  return code;
}

export function isForeignFunction(value: RValue): boolean {
  return value.type === 'closure' && foreignCode.has(value.code);
}
