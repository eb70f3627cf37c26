import { builtin, type BuiltinDefinition, type Definition, type Invocation } from '../../../../eval/native';
import { findDots, list, logical, NO_ARGUMENTS, type RValue } from '../../../../values';
import { choiceArgument, environmentArgument, flagArgument } from '../../../support/arguments';
import { defuseArgument, defuseBinding, lacksValue } from './arguments';
import { collectDots, type Dot } from './dynamic-dots';
import { inject, injected } from './injection';
import { type Defused, toQuosure } from './quosure';

const ownCode = (c: Invocation): Defused => injected(c.r, defuseBinding(c.r, c.argument('expr')));

/** A function that defuses the argument of its caller that `arg` names. */
function defuser(name: string, finish: (c: Invocation, code: Defused) => RValue): BuiltinDefinition {
  const body = (c: Invocation): RValue => finish(c, defuseArgument(c.r, c.expression('arg'), c.env));
  return builtin(name, 'arg', body, { lazy: ['arg'] });
}

function listOf(dots: readonly Dot[], isAlwaysNamed: boolean): RValue {
  const names = dots.map((dot) => dot.name);
  return list(
    dots.map((dot) => dot.value),
    isAlwaysNamed || names.some((name) => name !== '') ? names : null,
  );
}

function dynamicValues(c: Invocation): RValue {
  const dots = collectDots(c.r, c.lazyDots, {
    as: 'values',
    ignoreEmpty: 'trailing',
    preserveEmpty: false,
    unquoteNames: true,
    caller: null,
  });
  return listOf(dots, false);
}

export const defusing: Definition[] = [
  builtin('expr', 'expr', (c) => ownCode(c).expr, { lazy: ['expr'] }),
  builtin('quo', 'expr', (c) => toQuosure(c.r, ownCode(c)), { lazy: ['expr'] }),
  defuser('enexpr', (c, code) => injected(c.r, code).expr),
  defuser('enquo', (c, code) => toQuosure(c.r, injected(c.r, code))),
  defuser('enquo0', (c, code) => toQuosure(c.r, code)),
  builtin('.inject', 'x, env', (c, x, env) => inject(c.r, x, environmentArgument(env, 'env'))),

  builtin('is_missing', 'x', (c) => logical(lacksValue(c.r, c.argument('x'))), { lazy: ['x'] }),

  builtin('list2', '...', dynamicValues, { lazy: ['...'] }),

  // The dots of the function that calls this, always with names.
  builtin(
    '.collectDots',
    'as, ignoreEmpty, unquoteNames = TRUE, preserveEmpty = TRUE, caller = NULL',
    (c, as, ignoreEmpty, unquoteNames, preserveEmpty, caller) => {
      const dots = collectDots(c.r, findDots(c.env) ?? NO_ARGUMENTS, {
        as: choiceArgument(as, ['values', 'expressions', 'quosures']),
        ignoreEmpty: choiceArgument(ignoreEmpty, ['trailing', 'none', 'all']),
        preserveEmpty: flagArgument(preserveEmpty, '.preserve_empty'),
        unquoteNames: flagArgument(unquoteNames, '.unquote_names'),
        caller: caller.type === 'environment' ? caller : null,
      });
      return listOf(dots, true);
    },
  ),

  builtin('.rawQuosures', '', (c) => {
    const dots = findDots(c.env) ?? NO_ARGUMENTS;
    return list(
      dots.values.map((argument) => toQuosure(c.r, defuseBinding(c.r, argument))),
      dots.values.map((_, i) => dots.nameAt(i)),
    );
  }),
];
