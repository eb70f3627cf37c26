import type { Binding } from './bindings';
import type { Environment } from './environment';

/** Hears of changes to environments before they are made, and may throw to prevent them. */
export interface ChangeListener {
  /** A binding is about to be set, or removed if `binding` is undefined. */
  assign(env: Environment, name: string, binding: Binding | undefined): void;
  /** The environment's parent, attributes or locks are about to change. */
  alter(env: Environment): void;
}

/** What all environments of one interpreter share. */
export class Realm {
  /** The last serial number given out. */
  serial = 0;

  /** Advances whenever a lookup cached for a top-level environment may have gone stale. */
  epoch = 0;

  /** Names that compiled code treats as syntax, until one of them is bound outside base. */
  syntaxNames: ReadonlySet<string> = new Set();
  readonly reboundSyntax = new Set<string>();

  /** Every name ever bound that could be a method of `$`, `[` or `[[`. Most classes have none. */
  readonly subscriptMethods = new Set<string>();

  /** Hears of changes to watched environments, and to all of them while `watchAll` is set. */
  listener: ChangeListener | null = null;
  watchAll = false;
  /** `Environment.create` watches the environments with these serial numbers from the start. */
  readonly serialsToWatch = new Set<number>();
  /** In environments up to this serial number no value is changed in place, so a refused write leaves no trace. */
  preservedUpTo = -Infinity;

  /** Set while a debugger looks around. The companion's environments then show only what is known of them. */
  isBeingInspected = false;

  nextSerial(): number {
    return ++this.serial;
  }

  /** Called for each name that an environment can newly hold. */
  noteName(name: string): void {
    if (name.length <= 8 && this.syntaxNames.has(name)) this.reboundSyntax.add(name);
    else if (name[0] === '$' || name[0] === '[') this.subscriptMethods.add(name);
  }
}
