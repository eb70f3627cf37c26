import type { Binding } from './bindings';
import type { Environment } from './environment';
import { Serials } from './serials';

/** Hears of changes to environments before they are made, and may throw to prevent them. */
export interface ChangeListener {
  /** A binding is about to be set, or removed if `binding` is undefined. */
  assign(env: Environment, name: string, binding: Binding | undefined): void;
  /** The environment's parent, attributes or locks are about to change. */
  alter(env: Environment): void;
}

/** How closely the environments are being looked at, as by a debugger. */
export class Oversight {
  /** Hears of changes to watched environments, and to all of them while `watchAll` is set. */
  listener: ChangeListener | null = null;
  watchAll = false;
  /** In environments up to this serial number no value is changed in place, so a refused write leaves no trace. */
  preservedUpTo = -Infinity;
  /** Set while a debugger looks around. The companion's environments are then glimpsed, which leaves no trace. */
  isBeingInspected = false;
  /** Set while R code runs that must leave no trace either, such as a watch. */
  isGuarded = false;

  /** Has the listener hear of every change, with the values of environments up to `serial` left as they are. */
  watchEverything(serial: number): void {
    this.watchAll = true;
    this.preservedUpTo = serial;
  }

  relax(): void {
    this.watchAll = false;
    this.preservedUpTo = -Infinity;
  }

  /** Runs a debugger's own code, which must ask nothing of the companion. */
  inspect<T>(action: () => T): T {
    return this.whileInspected(true, action);
  }

  /** Runs R code for real, from within a debugger's own. */
  perform(action: () => void): void {
    this.whileInspected(false, action);
  }

  private whileInspected<T>(value: boolean, action: () => T): T {
    const { isBeingInspected } = this;
    this.isBeingInspected = value;
    try {
      return action();
    } finally {
      this.isBeingInspected = isBeingInspected;
    }
  }
}

/** What all environments of one interpreter share. */
export class Realm {
  readonly serials = new Serials();
  readonly oversight = new Oversight();

  /** Advances whenever a lookup cached for a top-level environment may have gone stale. */
  epoch = 0;

  /**
   * A debugger can put the realm back as it was only within one era. There is none once the companion has started,
   * since that keeps some of the session for itself, and may change any value in place.
   */
  era: number | null = 0;

  /** Names that compiled code treats as syntax, until one of them is bound outside base. */
  syntaxNames: ReadonlySet<string> = new Set();
  readonly reboundSyntax = new Set<string>();

  /** Every name ever bound that could be a method of `$`, `[` or `[[`. Most classes have none. */
  readonly subscriptMethods = new Set<string>();
  /** `Environment.create` watches the environments with these serial numbers from the start, for these names. */
  readonly serialsToWatch = new Set<number>();
  readonly namesToWatch = new Set<string>();

  /** For a change to what is otherwise fixed, such as the code of a closure. */
  beginEra(): void {
    if (this.era !== null) this.era++;
  }

  /** Called for each name that an environment can newly hold. */
  noteName(name: string): void {
    if (name.length <= 8 && this.syntaxNames.has(name)) this.reboundSyntax.add(name);
    else if (name[0] === '$' || name[0] === '[') this.subscriptMethods.add(name);
  }
}
