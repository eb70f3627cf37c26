import type { Interpreter } from '../../../eval';
import { ExitActions } from '../../../eval/top-level';
import { heldByCompanion, RError } from '../../../values';
import type { Device } from './device';

const NULL_DEVICE = 1;
const LAST_DEVICE = 63;

/** A session's open devices, by R's numbers. */
export class DeviceTable {
  readonly devices = new Map<number, Device>();
  current = NULL_DEVICE;
  /** While the companion has a device open, that is the current one, and all drawing is done there. */
  isCompanionsTurn = false;

  constructor(r: Interpreter) {
    r.state(ExitActions).actions.push(() => this.devices.forEach((device) => device.savePage()));
  }

  get active(): Device {
    const device = this.devices.get(this.current);
    if (device === undefined) throw new RError('no graphics device is active');
    return device;
  }

  get numbers(): number[] {
    return [...this.devices.keys()].sort((a, b) => a - b);
  }

  open(device: Device): void {
    let number = NULL_DEVICE + 1;
    while (this.devices.has(number)) number++;
    if (number > LAST_DEVICE) throw new RError('too many open devices');
    this.devices.set(number, device);
    this.current = number;
  }

  /** The next open device, going round. */
  after(number: number): number {
    const { numbers } = this;
    return numbers.find((other) => other > number) ?? numbers.at(0) ?? NULL_DEVICE;
  }

  close(number: number): void {
    const device = this.devices.get(number);
    this.devices.delete(number);
    if (number === this.current) this.current = this.after(number);
    device?.savePage();
  }
}

/** The table, for a call that is about the current device. */
export function ownDevices(r: Interpreter): DeviceTable {
  const table = r.state(DeviceTable);
  if (table.isCompanionsTurn) throw heldByCompanion('a graphics device');
  return table;
}

/** The table, for a change that the side-effect guard may refuse. */
export function changeDevices(r: Interpreter, description: string): DeviceTable {
  r.noteEffect(description);
  return ownDevices(r);
}
