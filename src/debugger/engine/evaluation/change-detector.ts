import type { Binding, Environment } from '../../../runtime/values';

/** Tells the changes that the program could notice from those that code makes to what it has made itself. */
export abstract class ChangeDetector {
  constructor(
    /** Whatever has a higher serial number was made by the code itself. */
    protected readonly lastOldSerial: number,
  ) {}

  /** Something that the program could notice is about to change. `what` reads like "assign to 'x'". */
  protected abstract change(what: string): void;

  assign(env: Environment, name: string, _binding: Binding | undefined): void {
    // A mere warning in the console should not cost the user their future.
    if (env.serial <= this.lastOldSerial && name !== 'last.warning')
      this.change(name === '.Random.seed' ? 'draw a random number' : `assign to '${name}'`);
  }

  alter(env: Environment): void {
    if (env.serial <= this.lastOldSerial) this.change('alter an environment');
  }

  effect(description: string, serial: number): void {
    if (serial <= this.lastOldSerial) this.change(description);
  }
}
