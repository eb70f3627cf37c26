// The user's GNU R as the evaluator and the library see it. It is started at the first need, and again after a crash.
import { withNativeSeparators } from '../../platform/paths';
import type { Companion } from '../eval/core/companion';
import { ExitActions } from '../eval/core/exit-actions';
import type { Frame } from '../eval/core/frame';
import type { Interpreter } from '../eval/native';
import { readBinding } from '../eval/variables/variables';
import type { ColumnFolder } from '../host/companion/column-folder';
import type { FoundR } from '../host/companion/messages';
import { ClassTable } from '../library/methods/classes/class-table';
import { exportedBinding, exportOf } from '../library/support/namespace';
import { Beginning } from '../start-up/beginning';
import {
  type Arguments,
  box,
  type Call,
  type Closure,
  type Declined,
  Deferred,
  type Environment,
  RError,
  type RValue,
  string,
} from '../values';
import { Ended } from './wire/channel';
import { OWN_PACKAGES } from './crossing/counterparts';
import { ColumnReads } from './calls/column-reads';
import { callInPlaceOf } from './calls/foreign-call';
import { ForeignEnvironment, type Owner, type Sight } from './crossing/foreign-environment';
import { isForeignFunction } from './crossing/foreign-function';
import { catchingUp, companionLaunch, firstOutset, presentOutset } from './launch';
import { type Lasting, Link } from './link';
import { Studio } from './state/plots';
import type { Field, Received } from './wire/steps';
import { frameToTakeOver } from './calls/take-over';

const HOW_TO_CHOOSE =
  'Set the launch attribute "r", the setting rscope.r or the variable RSCOPE_R to the path of Rscript, ' +
  'from R 4.2 or later, or to "none".';

/** Below the serial numbers of the companion's other environments. */
const FIRST_NAMESPACE_SERIAL = -(2 ** 32);

export class GnuR implements Companion, Lasting, Owner {
  generation = 0;
  mayBeReplaced: (() => boolean) | null = null;
  private found: FoundR | undefined;
  private link: Link | null = null;
  private attempts = 0;
  /** The namespaces of an R that has been replaced, for the next to load. */
  private inherited: readonly string[] = [];
  /** Why an R that was found, and not asked for, is of no use. */
  private unfitness: string | null = null;
  private readonly namespaces = new Map<string, ForeignEnvironment>();
  private readonly columnReads = new ColumnReads();
  private readonly exports = new Map<string, Deferred>();

  constructor(
    private readonly r: Interpreter,
    readonly columnFolder: ColumnFolder,
  ) {}

  get isRunning(): boolean {
    return this.link !== null && this.link.channel.ending === null;
  }

  get loadedNamespaces(): readonly string[] {
    return this.isRunning ? (this.link as Link).packages.namespaceNames : [];
  }

  /** It has to be started to tell. One that was asked for and does not start is an error. */
  isAvailable(): boolean {
    if (this.isRunning) return true;
    const { rscript, isChosen } = (this.found ??= this.r.cached(Beginning).foundR ?? this.r.host.findR());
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

  sightOf(env: ForeignEnvironment): Sight | null {
    return this.link?.sightOf(env) ?? null;
  }

  call(frame: Frame): RValue {
    frame.mark = 'package';
    const link = this.running();
    return this.columnReads.serve(this.r, frame, link.channel, () => link.call(callInPlaceOf(frame)));
  }

  apply(fn: RValue, args: Arguments, call: Call, caller: Environment): RValue {
    return this.running().call({ callee: fn, args, call, caller, replaced: [] });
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
    return { frame, value: this.redo(frame) };
  }

  advice(): string {
    if (this.unfitness !== null) return ` without GNU R, and ${this.unfitness}`;
    if (this.found?.isChosen)
      return ' without GNU R. Installing R, and not setting it to "none", would make this work';
    return ' without GNU R. Installing R would make this work';
  }

  exportOf(packageName: string, name: string): Deferred {
    const namespace = this.r.namespaces.binding(packageName);
    const key = `${packageName}::${name} ${namespace instanceof ForeignEnvironment ? namespace.assignments : 0}`;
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

  /** A model that was fitted there has the layout of that R, or of a package that extends it. */
  claims(method: Closure, object: RValue): boolean {
    const { link } = this;
    if (link === null || method.env.name !== 'namespace:stats' || object.inherits('data.frame')) return false;
    return object.type === 'list' && link.hasMade(object) && this.isRunning;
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

  offerReplacement(): void {
    const { mayBeReplaced } = this;
    this.mayBeReplaced = null;
    if (!mayBeReplaced?.() || !this.isRunning) return;
    this.inherited = this.loadedNamespaces;
    this.link?.abandon();
  }

  /** rscope's own version of a function that the companion has named. */
  counterpart(packageName: string, name: string): RValue {
    const { r } = this;
    const namespace = r.call('.ownNamespace', [string(packageName)]) as Environment;
    return box(readBinding(r, exportedBinding(r, namespace, name) ?? this.exportOf(packageName, name)));
  }

  /** The frames above it are given up. */
  private redo(frame: Frame): RValue {
    const { r } = this;
    const { frame: top } = r.now;
    r.now.frame = frame;
    try {
      return this.call(frame);
    } finally {
      r.now.frame = top;
      // Such a call may have defined a class there.
      r.state.part(ClassTable).forgetForeign();
    }
  }

  private running(): Link {
    this.offerReplacement();
    if (!this.isAvailable()) throw new RError(`this is not supported by rscope${this.advice()}`);
    return this.link as Link;
  }

  /** Gives what went wrong, if anything did. */
  private start(rscript: string): string | null {
    const { r } = this;
    this.offerReplacement();
    r.noteEffect('start GNU R, which only the Debug Console may do');
    r.realm.era = null;
    const outset = this.link === null ? firstOutset(r) : presentOutset(r);
    r.host.startCompanion(this.attempts++, companionLaunch(r, rscript, outset));
    const link = new Link(r, this);
    if (this.link === null) r.state.part(ExitActions).actions.push(() => this.close());
    this.link = link;
    const firstArgument = r.commandArgs.indexOf('--args') + 1;
    try {
      link.open({
        ...catchingUp(r, outset),
        ownPackages: OWN_PACKAGES,
        temporaryFolder: withNativeSeparators(r.host.temporaryDirectory()),
        columnFolder: this.columnFolder.path,
        pastMegabytes: this.columnFolder.keeper?.pastMegabytes,
        isInteractive: r.interactive,
        commandArgs: r.commandArgs,
        trailingArgs: firstArgument === 0 ? [] : r.commandArgs.slice(firstArgument),
      });
      this.adoptIdentity();
      if (r.cached(Studio).painter !== null) this.request('prepareSketching');
      if (this.inherited.length > 0) this.request('loadQuietly', this.inherited);
      return null;
    } catch (thrown) {
      if (!(thrown instanceof Ended)) throw thrown;
      return link.complaints?.trim().replace(/\.$/, '') || thrown.cause;
    }
  }

  /** From now on the session is that R's, as the packages will say too. */
  private adoptIdentity(): void {
    const { r } = this;
    const fetch = (name: string): RValue => this.request('get', name, r.baseEnv);
    const adopt = (name: string, binding: RValue | Deferred): void => {
      for (const env of [r.baseEnv, r.baseNamespace]) env.defineDespiteLocks(name, binding);
    };
    for (const name of ['R.version', 'version', 'R.version.string']) adopt(name, fetch(name));
    // A package that a profile loads may yet replace these.
    for (const name of ['.Library', '.Library.site']) adopt(name, new Deferred(() => fetch(name), true));
  }

  private close(): void {
    if (this.isRunning) this.r.cached(Studio).paintAtEnd(this);
    if (this.isRunning) this.link?.close();
  }
}
