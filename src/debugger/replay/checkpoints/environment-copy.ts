import { type Copy, haveSameItems, refill } from '../../../runtime/eval/core/copies';
import {
  type Binding,
  cellValue,
  Deferred,
  type Environment,
  isCell,
  isFunction,
  type RValue,
} from '../../../runtime/values';

/** What a definition has loaded, unless that is a plain function, which may as well stay loaded. */
function loadedState({ loaded }: Deferred): RValue | undefined {
  if (loaded === undefined || !isFunction(loaded)) return loaded;
  return loaded.type === 'closure' && !loaded.env.isTopLevel ? loaded : undefined;
}

const NO_DEFINITIONS: readonly Deferred[] = [];

/** An environment as it was: its bindings, their order, its locks, its parent and its attributes. */
export class EnvironmentCopy implements Copy {
  private readonly fields: Pick<
    Environment,
    'parent' | 'attributes' | 'call' | 'filled' | 'guarded' | 'isTopLevel'
  >;
  private readonly extras: Environment['extras'];
  private readonly slots: (Binding | undefined)[];
  private readonly definitions = NO_DEFINITIONS;
  private readonly states: readonly (RValue | undefined)[];

  constructor(private readonly env: Environment) {
    const { parent, attributes, call, filled, guarded, isTopLevel } = env;
    this.fields = { parent, attributes, call, filled, guarded, isTopLevel };
    this.extras = env.extras?.save() ?? null;
    const slots = (this.slots = env.slots.slice());
    const definitions: Deferred[] = [];
    for (let i = 0; i < slots.length; i++) {
      const binding = slots[i];
      if (binding instanceof Deferred) definitions.push(binding);
      else if (binding !== undefined && isCell(binding)) slots[i] = cellValue(binding);
    }
    if (definitions.length > 0) this.definitions = definitions;
    this.states = definitions.map(loadedState);
  }

  get held(): unknown[] {
    const { parent, attributes, call } = this.fields;
    const held: unknown[] = [parent, attributes, call];
    if (this.definitions.length === 0) return (this.slots as unknown[]).concat(held);
    for (const binding of this.slots) if (!(binding instanceof Deferred)) held.push(binding);
    return held.concat(this.states.filter((state) => state !== undefined));
  }

  isCurrent(): boolean {
    const { env, fields, states } = this;
    return (
      env.parent === fields.parent &&
      env.attributes === fields.attributes &&
      env.filled === fields.filled &&
      env.guarded === fields.guarded &&
      this.hasSameExtras &&
      haveSameItems(env.slots, this.slots) &&
      this.definitions.every((definition, i) => loadedState(definition) === states[i])
    );
  }

  restore(): void {
    const { env, states } = this;
    Object.assign(env, this.fields);
    if (!this.hasSameExtras) env.extras = this.extras?.revive() ?? null;
    refill(env.slots, this.slots);
    this.definitions.forEach((definition, i) => {
      if (loadedState(definition) !== states[i]) definition.loaded = states[i];
    });
  }

  private get hasSameExtras(): boolean {
    const { extras } = this.env;
    return extras === null ? this.extras === null : extras.saved !== null && extras.saved === this.extras;
  }
}
