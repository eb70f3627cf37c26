// Opening, choosing and closing devices.
import { builtin, type Definition, type Interpreter, type Invocation } from '../../../eval/native';
import { integer, integers, NULL, RError, type RValue, string, withNames } from '../../../values';
import { flagArgument, integerArgument, stringArgument } from '../../support/arguments';
import { expandPath } from '../../support/home-folder';
import { Device } from './device';
import { changeDevices, DeviceTable, ownDevices } from './device-table';

/** Fills a name such as `plot%03d.svg`, and makes the first file so that a bad name fails at once. */
function pageFiles(c: Invocation, template: string): (page: number) => string {
  const { r } = c;
  const expanded = expandPath(r, template);
  const isAbsolute = /^([/\\]|[A-Za-z]:)/.test(expanded);
  // The working directory may change before the page is finished.
  const folder = isAbsolute ? '' : `${r.host.workingDirectory()}/`;
  const fileFor = (page: number): string =>
    folder +
    expanded.replace(/%%|%(0?)(\d*)[di]/g, (field, zero: string, width: string) =>
      field === '%%' ? '%' : String(page).padStart(Number(width), zero || ' '),
    );
  const outcome = r.host.writeFile(fileFor(1), new Uint8Array(), 'replace');
  if ('error' in outcome) throw new RError(`cannot open file '${template}': ${outcome.error}`);
  return fileFor;
}

function openDevice(c: Invocation, name: RValue, parameters: RValue, file: RValue, shown: RValue): RValue {
  const table = changeDevices(c.r, 'open a graphics device');
  const device = new Device(c.r, {
    name: stringArgument(name, 'name'),
    fileFor: file === NULL ? null : pageFiles(c, stringArgument(file, 'filename')),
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
  if (!source?.page || table.foreign.has(table.current)) return NULL;
  table.active.startPage({ ...source.page, layers: [...source.page.layers] });
  table.active.parameters = source.parameters;
  return NULL;
}

class Warnings {
  readonly given = new Set<string>();
}

function warnUnsupported(c: Invocation, what: RValue): RValue {
  const { given } = c.r.state.part(Warnings);
  const message = `${stringArgument(what, 'what')} is not supported by rscope`;
  if (given.has(message)) return NULL;
  c.r.noteEffect('draw');
  given.add(message);
  c.r.warn(message, NULL);
  return NULL;
}

export const deviceKernels: Definition[] = [
  builtin('dev.cur', '', currentDevice),
  builtin('dev.list', '', listDevices),
  builtin('.openDevice', 'name, parameters, file, shown', openDevice),
  builtin('.selectDevice', 'which', selectDevice),
  builtin('.closeDevice', 'which', closeDevice),
  builtin('.yieldCurrent', '', yieldCurrent),
  builtin('.deviceFile', '', (c) => string(ownDevices(c.r).active.settings.fileFor?.(1) ?? null)),
  builtin('.copyPage', 'from', copyPage),
  builtin('.warnUnsupported', 'what', warnUnsupported, { visibility: 'invisible' }),
];
