// Variables of base that follow the state of the session.
import { builtin, type Interpreter } from '../../../eval';
import { makeBuiltin } from '../../../eval/builtins';
import { ActiveBinding, type Environment, list, type RValue, string } from '../../../values';
import { DeviceTable } from '../../grDevices/devices/device-table';

/** A closed device leaves an empty name. */
function deviceName(r: Interpreter, number: number): RValue {
  return string(r.state(DeviceTable).nameOf(number) ?? '');
}

function deviceNames(r: Interpreter): RValue {
  const length = Math.max(1, ...r.state(DeviceTable).numbers);
  return r.call('as.pairlist', [list(Array.from({ length }, (_, i) => deviceName(r, i + 1)))]);
}

export function defineLiveVariables(r: Interpreter, base: Environment): void {
  const readers: Record<string, () => RValue> = {
    '.Options': () => r.call('as.pairlist', [r.call('options', [])]),
    '.Device': () => deviceName(r, r.state(DeviceTable).current),
    '.Devices': () => deviceNames(r),
  };
  for (const [name, read] of Object.entries(readers)) {
    base.define(name, new ActiveBinding(makeBuiltin(builtin(name, '', read), base)));
  }
}
