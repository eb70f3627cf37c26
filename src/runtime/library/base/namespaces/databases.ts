// Binds the objects of an installed package's lazy-load database. Each is read on first use.
import { flagOrNa, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Interpreter } from '../../../eval/native';
import {
  Deferred,
  Environment,
  fieldOf,
  isListLike,
  namesOf,
  NULL,
  RError,
  type RValue,
} from '../../../values';
import { environmentArgument, stringArgument } from '../../support/arguments';
import { LazyLoadDatabases } from '../io/serialization/lazy-load';
import { bundledCounterpart } from './bundled';

function entriesOf(table: RValue | undefined): [string, RValue][] {
  if (table === undefined || !isListLike(table)) return [];
  return (namesOf(table) ?? []).map((name, i) => [name ?? 'NA', table.data[i]]);
}

class Database {
  /** Environments are stored apart, by name, so that the objects that share one still do. */
  private readonly environments = new Map<string, Environment>();
  private readonly references: ReadonlyMap<string, RValue>;
  private readonly compression: number;
  /** Its own, so that a package that a watch has loaded leaves no file behind as read. */
  private readonly databases: LazyLoadDatabases;

  constructor(
    private readonly r: Interpreter,
    private readonly file: string,
    index: RValue,
  ) {
    this.references = new Map(entriesOf(fieldOf(index, 'references')));
    this.compression = numberOrNa(fieldOf(index, 'compressed') ?? NULL);
    // Read now, so that looking at an object in the debugger asks nothing of the host.
    this.databases = new LazyLoadDatabases(r);
    this.databases.contents(file);
  }

  bind(keys: RValue | undefined, env: Environment): void {
    for (const [name, key] of entriesOf(keys)) {
      env.define(name, new Deferred(() => bundledCounterpart(this.r, this.fetch(key), name)));
    }
  }

  private fetch(key: RValue): RValue {
    const restore = (name: RValue): RValue => this.environment(stringArgument(name, 'name'));
    return this.databases.fetch(this.file, key, this.compression, { hook: restore });
  }

  private environment(name: string): Environment {
    const known = this.environments.get(name);
    if (known !== undefined) return known;
    const key = this.references.get(name);
    if (key === undefined) throw new RError(`lazy-load database '${this.file}' is corrupt`);
    const env = Environment.create(this.r.emptyEnv);
    this.environments.set(name, env);
    // The lines of a source file are stored apart from the rest of its environment.
    const isSplit = isListLike(key);
    if (isSplit) this.bind(fieldOf(key, 'lazyKeys'), env);
    try {
      this.fill(env, this.fetch(isSplit ? (fieldOf(key, 'eagerKey') ?? NULL) : key));
    } catch (jump) {
      this.environments.delete(name);
      throw jump;
    }
    return env;
  }

  private fill(env: Environment, stored: RValue): void {
    const parent = fieldOf(stored, 'enclos');
    if (parent?.type === 'environment') env.setParent(parent);
    for (const [name, value] of entriesOf(fieldOf(stored, 'bindings'))) env.define(name, value);
    for (const [name, value] of entriesOf(fieldOf(stored, 'attributes'))) env.withAttr(name, value);
    if (flagOrNa(fieldOf(stored, 'isS4') ?? NULL)) this.r.call('asS4', [env]);
    if (flagOrNa(fieldOf(stored, 'locked') ?? NULL)) env.lock();
  }
}

export const databases: Definition[] = [
  builtin('.bindDatabase', 'file, index, envir', (c, file, index, envir) => {
    const database = new Database(c.r, stringArgument(file, 'file'), index);
    database.bind(fieldOf(index, 'variables'), environmentArgument(envir, 'envir'));
    return NULL;
  }),
];
