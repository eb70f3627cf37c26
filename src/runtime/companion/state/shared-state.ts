// All the state that is one for the session. R/state.R is the other end.
import type { Interpreter } from '../../eval/native';
import { DeviceTable } from '../../library/grDevices/devices/device-table';
import { type Environment, NULL, type RValue } from '../../values';
import type { Sharing } from '../calls/conversation';
import { Received, record, type Sender } from '../wire/steps';
import type { SharedMethods } from './methods';
import { SharedOptions } from './options';
import type { SharedPackages } from './packages';
import { SharedPlots } from './plots';
import type { SharedSinks } from './sinks';
import { SharedSurroundings } from './surroundings';

export class SharedState implements Sharing {
  private readonly options: SharedOptions;
  private readonly surroundings: SharedSurroundings;
  private readonly plots: SharedPlots;
  private isSharing = false;

  constructor(
    private readonly r: Interpreter,
    sender: Sender,
    private readonly packages: SharedPackages,
    private readonly methods: SharedMethods,
    private readonly sinks: SharedSinks,
  ) {
    this.options = new SharedOptions(r, sender);
    this.surroundings = new SharedSurroundings(r, sender);
    this.plots = new SharedPlots(r);
  }

  share(): void {
    // Some of it takes requests, which come here first.
    if (this.isSharing) return;
    this.isSharing = true;
    try {
      for (const part of [this.options, this.surroundings, this.sinks, this.packages, this.methods])
        part.share();
    } finally {
      this.isSharing = false;
    }
  }

  adopt(step: Received): void {
    switch (step.text('op')) {
      case 'options':
        return this.options.adopt(step);
      case 'variables':
        return this.surroundings.adoptVariables(step);
      case 'folder':
        return this.surroundings.adoptFolder(step);
      case 'collation':
        return this.surroundings.adoptCollation(step);
      case 'sinks':
        return this.sinks.adopt(step.number('sinks'), step.flag('divertsMessages'));
      case 'devices':
        return this.adoptDevices(step.texts('names'), step.number('current'));
      case 'sketch':
        return this.plots.adopt(step);
      case 'search':
        return this.packages.adoptSearchPath(step);
      case 'namespaces':
        this.packages.adoptNamespaces(step.texts('names'));
        return this.methods.forgetForeignClasses();
      default:
        return this.methods.adopt(step);
    }
  }

  yieldDevice(): RValue {
    const { r } = this;
    const { devices, current } = r.state.part(DeviceTable);
    const device = devices.get(current);
    if (device === undefined) return NULL;
    this.plots.handOver(device.shownAs);
    const described = r.call('.yieldDevice', [], null, r.get(r.namespaces, 'graphics') as Environment);
    return record({
      ...Object.fromEntries(new Received(described).entries),
      isShown: device.settings.isShown,
    });
  }

  /** The companion has ended, and its sinks and devices with it. */
  release(): void {
    this.sinks.adopt(0, false);
    this.adoptDevices([], 1);
  }

  /** `names` is R's `.Devices`: the null device, and then '' for each number that is free. */
  private adoptDevices(names: readonly string[], current: number): void {
    const devices = names.map((name, i) => ({ name, number: i + 1 })).slice(1);
    this.r.state.part(DeviceTable).adopt(
      devices.filter(({ name }) => name !== ''),
      current,
    );
  }
}
