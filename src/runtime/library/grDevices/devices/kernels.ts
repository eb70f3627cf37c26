// Opening, choosing and closing devices.
import { builtin, type Definition, type Interpreter, type Invocation } from '../../../eval/native';
import { integer, integers, NULL, type RValue, string, withNames } from '../../../values';
import { flagArgument, integerArgument, stringArgument } from '../../support/arguments';
import { Output } from '../files/output';
import { warnUnsupported } from '../files/warnings';
import { Device } from './device';
import { changeDevices, DeviceTable, ownDevices } from './device-table';

function openDevice(c: Invocation, name: RValue, parameters: RValue, output: RValue, shown: RValue): RValue {
  const table = changeDevices(c.r, 'open a graphics device');
  const device = new Device(c.r, {
    name: stringArgument(name, 'name'),
    output: output === NULL ? null : new Output(c.r, output),
    isShown: flagArgument(shown, 'shown'),
  });
  device.parameters = parameters;
  table.open(device);
  return NULL;
}

function listDevices(c: Invocation): RValue {
  const table = c.r.state.part(DeviceTable);
  const { numbers } = table;
  const names = numbers.map((number) => table.nameOf(number));
  return numbers.length === 0 ? NULL : withNames(integers(numbers), names);
}

function currentDevice(c: Invocation): RValue {
  const table = c.r.state.part(DeviceTable);
  return integer(table.current).withAttr('names', string(table.nameOf(table.current)));
}

/** Packages draw on the companion's current device, so if it has any, it takes this one over. */
function makeCurrent(r: Interpreter, number: number): void {
  const table = r.state.part(DeviceTable);
  const foreign = table.foreign.get(number);
  table.current = number;
  if (foreign !== undefined) r.companion.request('selectDevice', integer(foreign.number));
  else if (table.foreign.size > 0) r.companion.request('takeOverDevice');
}

function selectDevice({ r }: Invocation, which: RValue): RValue {
  r.noteEffect('choose a graphics device');
  const table = r.state.part(DeviceTable);
  const number = integerArgument(which, 'which');
  makeCurrent(r, table.numbers.includes(number) ? number : table.after(number));
  return NULL;
}

function closeDevice({ r }: Invocation, which: RValue): RValue {
  r.noteEffect('close a graphics device');
  const table = r.state.part(DeviceTable);
  const number = integerArgument(which, 'which');
  const foreign = table.foreign.get(number);
  table.close(number);
  const { current } = table;
  if (foreign !== undefined) r.companion.request('closeDevice', integer(foreign.number));
  makeCurrent(r, current);
  return NULL;
}

function yieldCurrent(c: Invocation): RValue {
  changeDevices(c.r, 'close a graphics device').yieldCurrent();
  return NULL;
}

/** Starts a page on the current device with what another one shows. */
function copyPage({ r }: Invocation, from: RValue): RValue {
  r.noteEffect('draw');
  const table = r.state.part(DeviceTable);
  const number = integerArgument(from, 'from');
  const [source, foreign] = [table.devices.get(number), table.foreign.get(number)];
  if (foreign !== undefined) return r.companion.request('copyDevice', integer(foreign.number));
  // Like Rscript's own device, ours keeps nothing that R could replay.
  if (!source?.page || !source.keepsPage || table.foreign.has(table.current)) return NULL;
  table.active.startPage({ ...source.page, layers: [...source.page.layers] });
  table.active.parameters = source.parameters;
  return NULL;
}

function keepPage({ r }: Invocation, isKept: RValue): RValue {
  changeDevices(r, 'change a graphics device').active.keepsPage = flagArgument(isKept, 'isKept');
  return NULL;
}

function warnOnce({ r }: Invocation, what: RValue): RValue {
  warnUnsupported(r, stringArgument(what, 'what'));
  return NULL;
}

export const deviceKernels: Definition[] = [
  builtin('dev.cur', '', currentDevice),
  builtin('dev.list', '', listDevices),
  builtin('.openDevice', 'name, parameters, output, shown', openDevice),
  builtin('.selectDevice', 'which', selectDevice),
  builtin('.closeDevice', 'which', closeDevice),
  builtin('.yieldCurrent', '', yieldCurrent),
  builtin('.deviceFile', '', (c) => string(ownDevices(c.r).active.settings.output?.firstFile ?? null)),
  builtin('.copyPage', 'from', copyPage),
  builtin('.keepPage', 'isKept', keepPage, { visibility: 'invisible' }),
  builtin('.warnUnsupported', 'what', warnOnce, { visibility: 'invisible' }),
];
