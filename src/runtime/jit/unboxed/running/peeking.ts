// Finding what a name means without running any of the program's code.
import type { Interpreter } from '../../../eval/core/interpreter';
import type { Lookup } from '../../../eval/variables/lookup';
import { readBinding } from '../../../eval/variables/variables';
import {
  type Binding,
  type Environment,
  isFunction,
  MISSING,
  nameOffset,
  type Operand,
  type RFunction,
} from '../../../values';

/** The value of a binding, which keeps its owner, or undefined if it would take evaluation. */
export function peek(r: Interpreter, binding: Binding | undefined): Operand | undefined {
  if (typeof binding !== 'object') return binding;
  if (binding.type === 'promise') return binding.value;
  if (binding.type === 'deferred') return readBinding(r, binding);
  return binding.type === 'active' || binding.type === '...' || binding === MISSING ? undefined : binding;
}

/** `value$a$b`, for lists without a class and fields that are spelled out. */
export function peekFields(value: Operand | undefined, fields: readonly string[]): Operand | undefined {
  let part = value;
  for (const field of fields) {
    if (typeof part !== 'object' || part.type !== 'list' || part.isObject) return undefined;
    const offset = nameOffset(part, field);
    part = offset < 0 ? undefined : part.store[offset];
  }
  return part;
}

export function peekFunction(r: Interpreter, lookup: Lookup, start: Environment): RFunction | undefined {
  for (let home = lookup.home(start); home !== null; home = home.parent && lookup.home(home.parent)) {
    const value = peek(r, home.slots[lookup.index]);
    if (value === undefined) return undefined;
    // With nothing to force on the way, the ordinary search is safe, and it remembers what it finds.
    if (typeof value === 'object' && isFunction(value)) return lookup.function(r, start);
  }
  return undefined;
}
