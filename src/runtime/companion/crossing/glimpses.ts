// What a debugger sees of the companion's environments. It is kept apart from what the program has read of them,
// since a replay must ask the same questions whatever was looked at. R/glimpses.R is the other end.
import type { Interpreter } from '../../eval/native';
import { Writer } from '../../library/base/io/serialization/writer';
import {
  Attributes,
  type Binding,
  Deferred,
  type Environment,
  ExternalPointer,
  NULL,
  PromiseCode,
  RPromise,
  type RValue,
  strings,
} from '../../values';
import type { Channel } from '../wire/channel';
import { Received, record } from '../wire/steps';
import { bindingFrom, type PromiseMaker } from './described-bindings';
import { ForeignEnvironment, type Owner, type Sight } from './foreign-environment';
import type { Incoming } from './incoming';
import type { References } from './references';

/** Below the serial numbers of the companion's other environments. */
const FIRST_SERIAL = -(2 ** 33);

/** One that the program has never met. */
class Stranger extends ForeignEnvironment {
  override get isStranger(): boolean {
    return true;
  }
}

export class Glimpses {
  private turn = -1;
  private readonly sights = new Map<Environment, Sight | null>();
  /** By the companion's names for them. */
  private readonly strangers = new Map<string, ForeignEnvironment>();
  private readonly names = new WeakMap<Environment, readonly string[]>();

  constructor(
    private readonly r: Interpreter,
    private readonly channel: Pick<Channel, 'turn' | 'peek'>,
    private readonly references: References,
    private readonly incoming: Pick<Incoming, 'decode' | 'readPromise' | 'resolve'>,
    private readonly home: Owner,
  ) {}

  sightOf(env: ForeignEnvironment): Sight | null {
    if (this.turn !== this.channel.turn) {
      this.turn = this.channel.turn;
      this.sights.clear();
      this.strangers.clear();
    }
    if (!this.sights.has(env)) this.look(env);
    return this.sights.get(env) ?? null;
  }

  private look(env: ForeignEnvironment): void {
    this.sights.set(env, null);
    const name = this.nameOf(env);
    const writer = new Writer(this.r, { format: 'binary', version: 3, hook: null });
    const answer =
      name === null
        ? null
        : this.channel.peek(writer.write(record({ op: 'Glimpse', name, turn: this.turn })));
    if (answer === null) return;
    for (const described of new Received(this.incoming.decode(answer, this.resolve)).parts) {
      const bindings = described.part('bindings').parts;
      const bound = described
        .texts('names')
        .map((each, i) => [each, this.bindingFrom(bindings.at(i))] as const);
      this.sights.set(described.environment('env'), {
        parent: described.environment('parent'),
        isFrame: described.flag('isFrame'),
        bindings: new Map(bound),
      });
    }
  }

  private nameOf(env: ForeignEnvironment): readonly string[] | null {
    if (env.name !== null) return env.name.split(':');
    const id = this.references.idOf(env);
    if (id !== undefined) return ['exported', String(id)];
    const name = this.names.get(env);
    return name !== undefined && this.strangers.get(name.join()) === env ? name : null;
  }

  private readonly resolve = (described: readonly string[]): RValue => {
    const [kind, id, ...classes] = described;
    if (kind === 'opaque') return new ExternalPointer(null, 0);
    if (kind === 'borrowed') return this.incoming.resolve(described);
    const held = kind === 'exported' ? this.references.held.get(Number(id)) : undefined;
    return (held as Environment | undefined) ?? this.stranger([kind, id], classes);
  };

  private stranger(name: readonly string[], classes: readonly string[]): Environment {
    let env = this.strangers.get(name.join());
    if (env === undefined) {
      env = new Stranger(this.r.emptyEnv, this.home, FIRST_SERIAL - this.strangers.size);
      env.attributes = Attributes.from([['class', classes.length === 0 ? undefined : strings(classes)]]);
      this.strangers.set(name.join(), env);
      this.names.set(env, name);
    }
    return env;
  }

  private bindingFrom(described: Received | undefined): Binding {
    if (described === undefined || described.contents === NULL) return this.unseen();
    return bindingFrom(described, this.makePromise);
  }

  /** Only a watch would load it, and is refused. */
  private unseen(): Deferred {
    return new Deferred(() => this.home.query('invisible'), true);
  }

  /** A watch looks through such a promise by running its code here. */
  private readonly makePromise: PromiseMaker = (serialized) => {
    const promise = this.incoming.readPromise(serialized, this.resolve);
    return promise instanceof RPromise
      ? promise
      : new RPromise(new PromiseCode(promise.expr, null, 'argument'), promise.env);
  };
}
