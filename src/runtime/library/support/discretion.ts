import type { Definition } from '../../eval/native';

/** For a group of builtins of which none keeps an environment or a promise. A closure that calls them may borrow a vector. */
export function discreet(definitions: readonly Definition[]): Definition[] {
  return definitions.map((definition) =>
    definition.kind === 'builtin' || definition.kind === 'primitive'
      ? { ...definition, options: { ...definition.options, isDiscreet: true } }
      : definition,
  );
}
