// The user's GNU R as the evaluator and the library see it. It is started at the first need, and again after a crash.
import type { Interpreter } from '../eval';
import type { Companion } from '../eval/companion';
import type { Frame } from '../eval/frame';
import { box } from '../eval/operands';
import { ExitActions } from '../eval/top-level';
import { readBinding } from '../eval/variables';
import type { FoundR } from '../host/host';
import { Library } from '../library/loader';
import { exportedBinding } from '../library/namespace';
import {
  type Arguments,
  type Call,
  type Declined,
  Deferred,
  type Environment,
  NO_ARGUMENTS,
  RError,
  type RValue,
  string,
  symbol,
} from '../values';
import { Ended } from './channel';
import { exportOf, OWN_PACKAGES } from './counterparts';
import { ForeignEnvironment, type Owner } from './foreign-environment';
import { isForeignFunction } from './foreign-function';
import { type ForeignCall, type Lasting, Link } from './link';
import type { Field, Received } from './steps';
import { frameToTakeOver } from './take-over';

const HOW_TO_CHOOSE =
  'Set the launch attribute "r", the setting rscope.r or the variable RSCOPE_R to the path of Rscript, ' +
  'from R 4.2 or later, or to "none".';

const DEFAULT_PACKAGES = 'datasets,utils,grDevices,graphics,stats,methods';

/** Below the serial numbers of the companion's other environments. */
const FIRST_NAMESPACE_SERIAL = -(2 ** 32);

export class GnuR implements Companion, Lasting, Owner {
  generation = 0;
  private found: FoundR | undefined;
  private link: Link | null = null;
  private attempts = 0;
  /** Why an R that was found, and not asked for, is of no use. */
  private unfitness: string | null = null;
  private readonly namespaces = new Map<string, ForeignEnvironment>();
  private readonly exports = new Map<string, Deferred>();

  constructor(
    private readonly r: Interpreter,
    /** Whether R is to read `.Renviron` and the site's profile, which may say where packages are. */
    private readonly readsStartupFiles: boolean,
  ) {}

  get isRunning(): boolean {
    return this.link !== null && this.link.channel.ending === null;
  }

  get loadedNamespaces(): readonly string[] {
    return this.isRunning ? (this.link as Link).packages.loaded : [];
  }

  /** It has to be started to tell. One that was asked for and does not start is an error. */
  isAvailable(): boolean {
    if (this.isRunning) return true;
    const { rscript, isChosen } = (this.found ??= this.r.host.findR());
    if (rscript === null || this.unfitness !== null) return false;
    const failure = this.start(rscript);
    if (failure === null) return true;
    const complaint = `cannot use '${rscript}' as R: ${failure}. ${HOW_TO_CHOOSE}`;
    if (isChosen) throw new RError(complaint);
    this.unfitness = complaint;
    return false;
  }

  request(name: string, ...args: Field[]): RValue {
    return this.running().request(name, ...args);
  }

  query(name: string, ...args: Field[]): RValue {
    return this.running().query(name, ...args);
  }

  bindingFrom(described: Received): ReturnType<Owner['bindingFrom']> {
    return this.running().bindingFrom(described);
  }

  describe(binding: Parameters<Owner['describe']>[0]): RValue {
    return this.running().describe(binding);
  }

  call(frame: Frame): RValue {
    const { fn, call, dispatch, caller } = frame;
    const isMethod = dispatch !== null && call.name !== null && call.name !== dispatch.generic;
    const callee: ForeignCall['callee'] = isMethod ? { dispatch, method: call.name } : fn;
    const shown = isMethod ? call.withParts(this.genericSymbol(frame), call.args) : call;
    return this.running().call({ callee, args: frame.args ?? NO_ARGUMENTS, call: shown, caller });
  }

  apply(fn: RValue, args: Arguments, call: Call, caller: Environment): RValue {
    return this.running().call({ callee: fn, args, call, caller });
  }

  takeOver(declined: Declined): { frame: Frame; value: RValue } | RError {
    const { r } = this;
    const isInGnuR = (frame: Frame): boolean =>
      frame.dispatch !== null || exportOf(r, frame.fn) !== undefined;
    if (frameToTakeOver(r, declined, isInGnuR) === null) return declined;
    if (!this.isAvailable()) return new RError(`${declined.message}${this.advice()}`);
    const { counterparts } = this.running();
    const frame = frameToTakeOver(
      r,
      declined,
      (each) => each.dispatch !== null || counterparts.of(each.fn) !== undefined,
    );
    if (frame === null) return declined;
    return { frame, value: this.callInPlaceOf(frame) };
  }

  advice(): string {
    if (this.unfitness !== null) return ` without GNU R, and ${this.unfitness}`;
    if (this.found?.isChosen)
      return ' without GNU R. Installing R, and not setting it to "none", would make this work';
    return ' without GNU R. Installing R would make this work';
  }

  exportOf(packageName: string, name: string): Deferred {
    const key = `${packageName}::${name}`;
    let binding = this.exports.get(key);
    if (binding === undefined) {
      this.exports.set(
        key,
        (binding = new Deferred(() => this.request('exportedValue', packageName, name), true)),
      );
    }
    return binding;
  }

  isForeign(value: RValue): boolean {
    return isForeignFunction(value);
  }

  collect(): ReadonlySet<RValue> {
    return new Set(this.isRunning ? this.running().collect() : []);
  }

  namespaceNamed(name: string): RValue {
    const { r, namespaces } = this;
    const loaded = r.namespaces.binding(name) as Environment | undefined;
    if (loaded !== undefined) return loaded;
    if (!namespaces.has(name)) {
      const serial = FIRST_NAMESPACE_SERIAL - namespaces.size;
      namespaces.set(name, new ForeignEnvironment(r.emptyEnv, this, serial, `namespace:${name}`));
    }
    return namespaces.get(name) as Environment;
  }

  /** rscope's own version of a function that the companion has named. */
  counterpart(packageName: string, name: string): RValue {
    const { r } = this;
    const namespace = r.call('.ownNamespace', [string(packageName)]) as Environment;
    return box(readBinding(r, exportedBinding(r, namespace, name) ?? this.exportOf(packageName, name)));
  }

  private genericSymbol({ dispatch, previous, args, call }: Frame): RValue {
    return previous?.args === args ? previous.call.fn : symbol(dispatch?.generic ?? (call.name as string));
  }

  private callInPlaceOf(frame: Frame): RValue {
    const { r } = this;
    const { frame: top } = r;
    // The companion's function has a frame of its own.
    r.frame = frame.previous;
    try {
      return this.call(frame);
    } finally {
      r.frame = top;
    }
  }

  private running(): Link {
    if (!this.isAvailable()) throw new RError(`this is not supported by rscope${this.advice()}`);
    return this.link as Link;
  }

  /** Gives what went wrong, if anything did. */
  private start(rscript: string): string | null {
    const { r } = this;
    r.noteEffect('start GNU R, which only the Debug Console may do');
    const folder = r.state(Library).companionFolder;
    const temporaryFolder = r.host.temporaryDirectory();
    const flags = [
      this.readsStartupFiles ? '--no-init-file' : '--vanilla',
      `--default-packages=${DEFAULT_PACKAGES}`,
    ];
    const variables = { RSCOPE_COMPANION: folder, TMPDIR: temporaryFolder };
    r.host.startCompanion(this.attempts++, { rscript, args: [...flags, `${folder}/main.R`], variables });
    const link = new Link(r, this);
    if (this.link === null) r.state(ExitActions).actions.push(() => this.close());
    this.link = link;
    const firstArgument = r.commandArgs.indexOf('--args') + 1;
    try {
      link.open({
        ownPackages: OWN_PACKAGES,
        temporaryFolder,
        temporaryRoot: r.host.environmentVariables().TMPDIR,
        commandArgs: r.commandArgs,
        trailingArgs: firstArgument === 0 ? [] : r.commandArgs.slice(firstArgument),
      });
      return null;
    } catch (thrown) {
      if (!(thrown instanceof Ended)) throw thrown;
      return link.complaints?.trim().replace(/\.$/, '') || thrown.cause;
    }
  }

  private close(): void {
    if (this.isRunning) this.link?.close();
  }
}
