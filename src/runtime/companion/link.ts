// The link to one companion process, for as long as that lives. It puts the parts together.
import type { Interpreter } from '../eval/native';
import type { ColumnFolder } from '../host/companion/column-folder';
import type { OutputStream } from '../host/host';
import { searchPath } from '../library/base/environments/search-path';
import { attachedName } from '../library/base/io/serialization/named-objects';
import { type Binding, type Environment, list, type RValue } from '../values';
import { ArgumentCrossing } from './crossing/arguments';
import { Registry } from './captured/registry';
import { Traps } from './captured/traps';
import { Channel, Ended } from './wire/channel';
import { Conversation } from './calls/conversation';
import { Columns } from './crossing/columns';
import { Counterparts } from './crossing/counterparts';
import { describeMethod, type ForeignCall } from './calls/foreign-call';
import type { ForeignEnvironment, Owner, Sight } from './crossing/foreign-environment';
import { Glimpses } from './crossing/glimpses';
import { Incoming } from './crossing/incoming';
import { Mirrors } from './crossing/mirrors';
import { OpenFrames } from './calls/open-frames';
import { Outgoing } from './crossing/outgoing';
import { LEFT_BEHIND, References } from './crossing/references';
import { moveConnection } from './state/connections';
import { SharedMethods } from './state/methods';
import { SharedPackages } from './state/packages';
import { SharedState } from './state/shared-state';
import { SharedSinks } from './state/sinks';
import { type Field, type Fields, fieldValues, type Received, type Sender } from './wire/steps';
import { Sweeper } from './crossing/sweeper';

/** What outlasts a companion that has ended, and goes on with the next. */
export interface Lasting {
  /** Counts the times that a companion has run code. */
  generation: number;
  readonly columnFolder: ColumnFolder;
  request(name: string, ...args: Field[]): RValue;
  offerReplacement(): void;
  namespaceNamed(name: string): RValue;
  counterpart(packageName: string, name: string): RValue;
}

export class Link implements Sender, Owner {
  readonly channel: Channel;
  readonly counterparts: Counterparts;
  readonly packages: SharedPackages;
  /** What it has written to standard error before it was ready, which tells why if it never is. */
  complaints: string | null = '';

  private readonly references = new References();
  private readonly outgoing: Outgoing;
  private readonly incoming: Incoming;
  private readonly crossing: ArgumentCrossing;
  private readonly glimpses: Glimpses;

  private readonly mirrors: Mirrors;
  private readonly sweeper: Sweeper;
  private readonly frames: OpenFrames;
  private readonly sinks: SharedSinks;
  private readonly state: SharedState;
  private readonly conversation: Conversation;

  constructor(
    private readonly r: Interpreter,
    private readonly lasting: Lasting,
  ) {
    const { references } = this;
    const channel = (this.channel = new Channel(r, (stream, text) => this.print(stream, text)));
    const counterparts = (this.counterparts = new Counterparts(r, this));
    const registry = new Registry(r);
    const naming = {
      mirrorOf: (env: Environment): number => mirrors.idFor(env),
      isKnownByName: (env: Environment): boolean => counterparts.isKnownByName(env),
      counterpartOf: (fn: RValue): readonly [string, string] | undefined => counterparts.of(fn),
      moveConnection: (value: RValue): RValue => moveConnection(r, this, value),
      noteCode: (code: RValue): void => registry.offer(code),
    };
    const finding = {
      mirrored: (id: number): Environment | undefined => mirrors.byId.get(id)?.env,
      namespaceNamed: (name: string): RValue => lasting.namespaceNamed(name),
      packageNamed: (name: string): RValue =>
        searchPath(r).find((env) => attachedName(env) === name) ?? r.globalEnv,
      counterpart: (packageName: string, name: string): RValue => lasting.counterpart(packageName, name),
    };
    const outgoing = (this.outgoing = new Outgoing(r, references, naming, (step) =>
      channel.outbox.push(step),
    ));
    const columns = new Columns(lasting.columnFolder, channel, outgoing, (bytes): RValue =>
      incoming.decode(bytes),
    );
    const incoming: Incoming = (this.incoming = new Incoming(r, references, finding, this, columns));
    const crossing = (this.crossing = new ArgumentCrossing(r, references, {
      force: (home): RValue => this.ask('request', 'forceHeld', [home]),
      lend: (value): RValue => outgoing.lend(value),
      readPromise: (bytes): ReturnType<Incoming['readPromise']> => incoming.readPromise(bytes),
      offer: ({ expr, call }): void => registry.offer(expr, call),
    }));

    this.glimpses = new Glimpses(r, channel, references, incoming, this);
    const mirrors: Mirrors = (this.mirrors = new Mirrors(r, references, this, crossing));
    const frames = (this.frames = new OpenFrames(r, mirrors, this, (fn) => outgoing.standIn(fn)));
    this.sweeper = new Sweeper(r, references, mirrors, columns, channel, this);
    this.sinks = new SharedSinks(r, this);
    this.packages = new SharedPackages(r, this, mirrors, counterparts, (place, name) =>
      lasting.request('attachedValue', place, name),
    );
    const methods = new SharedMethods(r, this, (name) => lasting.request('registeredMethod', name));
    this.state = new SharedState(r, this, this.packages, methods, this.sinks);
    const traps = new Traps(r, registry, this);
    const crossingParts = { references, outgoing, incoming, crossing, mirrors, counterparts };
    const parts = { ...crossingParts, channel, frames, registry, traps, sender: this };
    this.conversation = new Conversation(r, parts, this.state, () => {
      lasting.generation++;
      this.announce();
    });
  }

  get generation(): number {
    return this.lasting.generation;
  }

  /** Sends the first step, and waits until the companion is ready. */
  open(facts: Fields): void {
    this.post('Start', { ...facts, globalId: String(this.mirrors.add(this.r.globalEnv).id) });
    this.request('invisible');
    const { complaints } = this;
    this.complaints = null;
    if (complaints) this.r.writeError(complaints);
  }

  post(op: string, fields: Fields): void {
    this.outgoing.post(op, fields);
  }

  request(name: string, ...args: Field[]): RValue {
    return this.askAside('request', name, args);
  }

  query(name: string, ...args: Field[]): RValue {
    return this.askAside('query', name, args);
  }

  call({ callee, args, call, caller, replaced }: ForeignCall): RValue {
    this.announce();
    for (const frame of replaced) this.frames.passOver(frame);
    this.sweeper.sweepIfDue();
    return this.converse('call', () => ({
      ...('type' in callee ? { fn: this.outgoing.callee(callee) } : { dispatch: describeMethod(callee) }),
      args: this.crossing.describeAll(args, call),
      call,
      env: caller,
    }));
  }

  hasMade(value: RValue): boolean {
    return this.incoming.made.has(value);
  }

  bindingFrom(described: Received): Binding {
    return this.crossing.bindingFrom(described);
  }

  describe(binding: Binding): RValue {
    this.announce();
    return this.crossing.describeBinding(binding);
  }

  sightOf(env: ForeignEnvironment): Sight | null {
    return this.glimpses.sightOf(env);
  }

  /** Sweeps now, and gives the environments that still have mirrors. */
  collect(): Environment[] {
    this.announce();
    this.sweeper.sweep();
    return Array.from(this.mirrors.byId.values(), ({ env }) => env);
  }

  /** Lets R run its finalizers and close its devices, and waits for it to end. */
  close(): void {
    this.post('Quit', {});
    this.channel.exchangeLast();
  }

  /** Ends the link without a word to the other side. */
  abandon(): void {
    this.channel.ending = Object.assign(new Ended('it was replaced'), { message: LEFT_BEHIND });
    this.references.leaveBehind();
    this.state.release();
  }

  /** The guard of a watch refuses here, before anything of the link has changed. */
  private announce(): void {
    this.lasting.offerReplacement();
    this.r.noteEffect('use a package in GNU R, which only the Debug Console may do');
  }

  private ask(kind: 'request' | 'query', name: string, args: readonly Field[]): RValue {
    this.announce();
    return this.converse(kind, () => ({ name, args: list(fieldValues(args)) }));
  }

  /** The program's own value is still to be printed, or not, as it was. */
  private askAside(kind: 'request' | 'query', name: string, args: readonly Field[]): RValue {
    const { visible } = this.r.now;
    const value = this.ask(kind, name, args);
    this.r.now.visible = visible;
    return value;
  }

  private converse(kind: 'call' | 'request' | 'query', describe: () => Fields): RValue {
    try {
      return this.conversation.run(kind, describe);
    } finally {
      if (this.channel.ending !== null) this.state.release();
    }
  }

  private print(stream: OutputStream, text: string): void {
    if (this.complaints === null) this.sinks.print(stream, text);
    else this.complaints += text;
  }
}
