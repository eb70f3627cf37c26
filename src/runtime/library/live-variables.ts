// Variables of base that follow the state of the session.
import { builtin, instantiate, type Interpreter } from '../eval/native';
import { ActiveBinding, type Closure, type Environment, list, type RValue, string } from '../values';
import { DeviceTable } from './grDevices/devices/device-table';

/** A closed device leaves an empty name. */
function deviceName(r: Interpreter, number: number): RValue {
  return string(r.state.part(DeviceTable).nameOf(number) ?? '');
}

function deviceNames(r: Interpreter): RValue {
  const length = Math.max(1, ...r.state.part(DeviceTable).numbers);
  return r.call('as.pairlist', [list(Array.from({ length }, (_, i) => deviceName(r, i + 1)))]);
}

export function defineLiveVariables(r: Interpreter, base: Environment): void {
  const readers: Record<string, () => RValue> = {
    '.Options': () => r.call('as.pairlist', [r.call('options', [])]),
    '.Device': () => deviceName(r, r.state.part(DeviceTable).current),
    '.Devices': () => deviceNames(r),
  };
  for (const [name, read] of Object.entries(readers)) {
    base.define(name, new ActiveBinding(instantiate(r, builtin(name, '', read), base) as Closure));
  }
}
