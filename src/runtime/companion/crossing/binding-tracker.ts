import { type Binding, type Environment, isCell } from '../../values';

/** What a binding was when it was last seen. Loops overwrite a scalar in place, and a promise comes to have a value. */
function stateOf(binding: Binding | undefined): unknown {
  if (typeof binding !== 'object') return binding;
  if (binding.type === 'promise') return binding.value === undefined ? binding : binding.code;
  return isCell(binding) ? `${binding.type} ${binding.plainNumber}` : binding;
}

export interface Changes {
  readonly changed: string[];
  readonly removed: string[];
}

/** Tells what has changed in an environment since the companion was last told. */
export class BindingTracker {
  private readonly told = new Map<string, { state: unknown; isLocked: boolean }>();

  constructor(readonly env: Environment) {}

  /** The companion has this one as it is. */
  accept(name: string): void {
    const { env } = this;
    if (env.has(name))
      this.told.set(name, { state: stateOf(env.binding(name)), isLocked: env.isBindingLocked(name) });
    else this.told.delete(name);
  }

  /** The companion has something of its own under this name. */
  doubt(name: string): void {
    this.told.set(name, { state: undefined, isLocked: false });
  }

  takeChanges(): Changes {
    const { env, told } = this;
    const changed = env.names().filter((name) => {
      const before = told.get(name);
      return (
        !Object.is(before?.state, stateOf(env.binding(name))) ||
        before?.isLocked !== env.isBindingLocked(name)
      );
    });
    for (const name of changed) this.accept(name);
    const removed = told.size === env.size ? [] : [...told.keys()].filter((name) => !env.has(name));
    for (const name of removed) told.delete(name);
    return { changed, removed };
  }
}

/** For an environment that seldom changes, and so is looked through only when it has. */
export class WatchedBindings extends BindingTracker {
  private isStale = true;

  override takeChanges(): Changes {
    if (!this.isStale) return { changed: [], removed: [] };
    this.isStale = false;
    this.env.onNextChange(() => (this.isStale = true));
    return super.takeChanges();
  }
}
