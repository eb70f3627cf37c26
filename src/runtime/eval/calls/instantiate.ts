import type { Environment, RValue } from '../../values';
import type { Interpreter } from '../core/interpreter';
import { makeBuiltin } from './builtins';
import type { Definition } from './define';
import { EagerPrimitive, Special } from './primitives';

/** The R value that a definition stands for. */
export function instantiate(r: Interpreter, definition: Definition, namespace: Environment): RValue {
  switch (definition.kind) {
    case 'builtin':
      return makeBuiltin(definition, namespace);
    case 'primitive':
      return new EagerPrimitive(definition);
    case 'special':
      return new Special(definition);
    case 'constant':
      return definition.make(r);
  }
}
