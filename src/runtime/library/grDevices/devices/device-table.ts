import { ExitActions, type Interpreter } from '../../../eval/native';
import { heldByCompanion, RError } from '../../../values';
import type { Device } from './device';

const NULL_DEVICE = 1;
const LAST_DEVICE = 63;

/** A device that is open in the companion, which numbers its own. */
export interface ForeignDevice {
  readonly name: string;
  readonly number: number;
}

/** A session's open devices, by R's numbers. While the companion has any, one of those is current. */
export class DeviceTable {
  readonly devices = new Map<number, Device>();
  readonly foreign = new Map<number, ForeignDevice>();
  current = NULL_DEVICE;
  /** The number of a device that the companion is about to open anew. */
  private yielded: number | null = null;

  constructor(r: Interpreter) {
    r.state.part(ExitActions).actions.push(() => this.devices.forEach((device) => device.close()));
  }

  get active(): Device {
    const device = this.devices.get(this.current);
    if (device === undefined) throw new RError('no graphics device is active');
    return device;
  }

  get numbers(): number[] {
    return [...this.devices.keys(), ...this.foreign.keys()].sort((a, b) => a - b);
  }

  /** Null if there is no such device. */
  nameOf(number: number): string | null {
    if (number === NULL_DEVICE) return 'null device';
    return (this.devices.get(number)?.settings ?? this.foreign.get(number))?.name ?? null;
  }

  open(device: Device): void {
    this.current = this.freeNumber();
    this.devices.set(this.current, device);
  }

  /** Takes in the companion's list of devices, and its own number for the current one. */
  adopt(open: readonly ForeignDevice[], current: number): void {
    const { foreign } = this;
    const numberOf = ({ name, number }: ForeignDevice): number | undefined =>
      [...foreign].find(([, known]) => known.number === number && known.name === name)?.[0];
    const staying = open.map(numberOf);
    for (const number of foreign.keys()) if (!staying.includes(number)) this.close(number);
    open.forEach((device, i) => {
      const number = staying[i] ?? this.yielded ?? this.freeNumber();
      if (number === this.yielded) this.yielded = null;
      foreign.set(number, device);
      if (device.number === current) this.current = number;
    });
  }

  /** Closes the current device, and keeps its number for the companion's next. */
  yieldCurrent(): void {
    this.yielded = this.current;
    this.close(this.current);
  }

  /** The next open device, going round. */
  after(number: number): number {
    const { numbers } = this;
    return numbers.find((other) => other > number) ?? numbers.at(0) ?? NULL_DEVICE;
  }

  close(number: number): void {
    const device = this.devices.get(number);
    this.devices.delete(number);
    this.foreign.delete(number);
    if (number === this.current) this.current = this.after(number);
    device?.close();
  }

  private freeNumber(): number {
    let number = NULL_DEVICE + 1;
    while (this.nameOf(number) !== null) number++;
    if (number > LAST_DEVICE) throw new RError('too many open devices');
    return number;
  }
}

/** The table, for a call that is about the current device. */
export function ownDevices(r: Interpreter): DeviceTable {
  const table = r.state.part(DeviceTable);
  if (table.foreign.has(table.current)) throw heldByCompanion('a graphics device');
  return table;
}

/** The table, for a change that the side-effect guard may refuse. */
export function changeDevices(r: Interpreter, description: string): DeviceTable {
  r.noteEffect(description);
  return ownDevices(r);
}
