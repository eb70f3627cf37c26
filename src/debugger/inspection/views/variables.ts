import type { DebugProtocol } from '@vscode/debugprotocol';
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import type { Binding, Environment, Position } from '../../../runtime/values';
import type { VariableAddress, VariableMenuContext } from '../../link/custom';
import { Refusal } from '../../link/refusal';
import type { Level } from '../stack/level';
import { isForcedPromise, isUnforced, type Previews, settledValue, typeOfBinding } from '../values/previews';
import { bindingRow, bindingsOf, childrenOf, MOST_NAMED, type RowSetting } from './children';
import type { Handles } from './handles';
import { type Children, type Container, isDotsName, pipeInputRow, type Row } from './rows';
import { isTable } from './tables';

/** An answer is one string of JSON, whose length has a limit. */
const MOST_ROWS = 200_000;

export type Variable = DebugProtocol.Variable & { __vscodeVariableMenuContext?: string };
type Expansion = Pick<DebugProtocol.Variable, 'variablesReference' | 'indexedVariables' | 'namedVariables'>;

function menuContext(binding: Binding | undefined): string | undefined {
  const value = settledValue(binding);
  const offers: Record<VariableMenuContext, boolean> = {
    pendingPromise: isUnforced(binding),
    forcedPromise: isForcedPromise(binding),
    table: value !== undefined && isTable(value),
  };
  return (
    Object.entries(offers)
      .flatMap(([name, isOffered]) => (isOffered ? [name] : []))
      .join(' ') || undefined
  );
}

/** Where the code of a promise or a closure is. */
function writtenAt(binding: Binding | undefined): Position | null {
  if (isUnforced(binding)) return binding.code.position;
  const value = settledValue(binding);
  return value?.type === 'closure' ? value.code.position : null;
}

function tooMany(count: number): Refusal {
  const [asked, most] = [count, MOST_ROWS].map((number) => number.toLocaleString('en'));
  return new Refusal(
    `${asked} variables are too many to send at once. Ask for up to ${most} with 'start' and 'count', or look at a part.`,
  );
}

function rowNamed({ named, count, element }: Children, name: string): Row | undefined {
  for (let index = 0; index < Math.min(count, MOST_ROWS); index++) {
    const row = element(index);
    if (row.name === name) return row;
  }
  return named.find((row) => row.name === name);
}

/** Presents rows to the client, and remembers them for its further requests. */
export class Variables {
  constructor(
    private readonly setting: RowSetting,
    private readonly previews: Previews,
    private readonly handles: Pick<Handles, 'containers' | 'locations'>,
  ) {}

  scope(level: Level, env: Environment | undefined, children: () => Children): Expansion {
    const variablesReference = this.handles.containers.add({
      level,
      row: { name: '', read: () => env },
      children,
      sent: new Map(),
    });
    const isPaged = env !== undefined && env.size > MOST_NAMED;
    return { variablesReference, indexedVariables: isPaged ? env.size : undefined };
  }

  list({ variablesReference, filter, start = 0, count = 0 }: DebugProtocol.VariablesArguments): Variable[] {
    const container = this.handles.containers.get(variablesReference);
    const children = this.childrenIn(container);
    const elements = filter === 'named' ? 0 : children.count;
    const named = filter === 'indexed' ? [] : children.named;
    const first = Math.max(0, Math.trunc(start));
    const length = Math.max(0, Math.min(elements + named.length - first, count > 0 ? count : Infinity));
    if (length > MOST_ROWS) throw tooMany(length);
    const used = new Set<string>();
    return Array.from({ length }, (_, i) => {
      const index = first + i;
      const row = index < elements ? children.element(index) : named[index - elements];
      const element = index < elements && row.home === undefined ? index : null;
      const isTaken = (name: string): boolean =>
        used.has(name) || (container.sent.get(name) ?? { element }).element !== element;
      // The client tells rows apart by their names alone, whichever page they came in.
      let { name } = row;
      while (isTaken(name)) name += ` [[${index + 1}]]`;
      used.add(name);
      container.sent.set(name, { row, element });
      return { ...this.present(container.level, row), name };
    });
  }

  bindingRow(env: Environment, name: string): Row {
    return bindingRow(this.setting, env, name);
  }

  /** The variables of `env`, as they are seen from `level`. */
  seenFrom(level: Level, env: Environment): Children {
    const [own, start] = [this.setting.current(env), this.setting.current(level.env)];
    const input = pipeInputRow(level);
    return bindingsOf(this.setting, own, (name) =>
      start.where(name) === own && name !== input?.name
        ? { expression: backtickIfNeeded(name) }
        : { mark: 'masked' },
    );
  }

  find({ variablesReference, name }: VariableAddress): { level: Level; row: Row } {
    const container = this.handles.containers.get(variablesReference);
    const row = container.sent.get(name)?.row ?? rowNamed(this.childrenIn(container), name);
    if (row === undefined) throw new Refusal(`There is no variable '${name}' here.`);
    return { level: container.level, row };
  }

  present(level: Level, row: Row): Variable {
    const { previews, handles } = this;
    const binding = row.read();
    const value = settledValue(binding);
    const preview = row.text ?? (binding === undefined ? '<removed>' : previews.ofBinding(binding));
    const location = row.location ?? writtenAt(binding);
    return {
      name: row.name,
      value: row.mark === 'masked' ? `${preview} (masked)` : preview,
      type: binding === undefined ? undefined : typeOfBinding(binding),
      evaluateName: row.expression,
      presentationHint: {
        kind: row.mark === 'virtual' ? 'virtual' : value?.type === 'closure' ? 'method' : 'data',
        attributes: [
          ...(this.isReadOnly(row) ? ['readOnly'] : []),
          ...(row.mark === 'masked' ? ['masked'] : []),
        ],
        visibility: row.mark === 'internal' ? 'internal' : undefined,
      },
      valueLocationReference: location === null ? undefined : handles.locations.add(location),
      __vscodeVariableMenuContext: menuContext(binding),
      ...this.expansion(level, row, binding),
    };
  }

  isReadOnly({ target, home, name }: Row): boolean {
    return target === undefined || isDotsName(target.text) || (home?.isBindingLocked(name) ?? false);
  }

  private expansion(level: Level, row: Row, binding: Binding | undefined): Expansion {
    const reference = (): number => this.handles.containers.add({ level, row, sent: new Map() });
    const value = settledValue(binding);
    // An environment's children are costly to list, and it always has some.
    if (value?.type === 'environment' && (value.isForeign || value.size <= MOST_NAMED))
      return { variablesReference: reference() };
    const { named, count } = childrenOf(this.setting, row);
    if (named.length + count === 0) return { variablesReference: 0 };
    return {
      variablesReference: reference(),
      namedVariables: named.length,
      indexedVariables: count || undefined,
    };
  }

  private childrenIn({ row, children }: Container): Children {
    return children?.() ?? childrenOf(this.setting, row);
  }
}
