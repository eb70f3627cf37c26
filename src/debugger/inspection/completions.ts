import type { DebugProtocol } from '@vscode/debugprotocol';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { type Binding, namesOf, type RValue, S4_MARK } from '../../runtime/values';
import type { Run } from '../engine/run';
import { evaluateGuarded } from '../evaluation/guard';
import type { Level } from '../stack/level';
import { settledValue } from './previews';
import { lookupChain } from './scopes';

const MOST_COMPLETIONS = 2000;
const NAME = String.raw`[\p{L}\p{N}._]`;
const TYPED = new RegExp(`(?:((?:${NAME}|[$@]|\\[\\[[^\\]]*\\]\\])+)([$@]|:::?))?(${NAME}*)$`, 'u');

type Candidate = [name: string, type: DebugProtocol.CompletionItemType];

function typeOf(binding: Binding | undefined): DebugProtocol.CompletionItemType {
  const isLibrarys =
    typeof binding === 'object' && binding.type === 'deferred' && binding.loaded === undefined;
  return isLibrarys || ['closure', 'builtin', 'special'].includes(settledValue(binding)?.type ?? '')
    ? 'function'
    : 'variable';
}

function membersOf(x: RValue, operator: string): readonly (string | null)[] {
  if (operator === '@')
    return x.attributes?.names.filter((name) => name !== 'class' && name !== S4_MARK) ?? [];
  return x.type === 'environment' ? x.names() : (namesOf(x) ?? []);
}

function candidates(run: Run, level: Level, owner: string | undefined, operator: string): Candidate[] {
  if (owner === undefined) {
    return [...lookupChain(level.env)].flatMap((env) =>
      env.names().map((name): Candidate => [name, typeOf(env.binding(name))]),
    );
  }
  const result = operator.startsWith(':')
    ? { value: settledValue(run.r.namespaces.binding(owner)) }
    : evaluateGuarded(run, level, owner);
  if ('failure' in result || result.value === undefined) return [];
  return membersOf(result.value, operator).flatMap((name): Candidate[] => (name ? [[name, 'field']] : []));
}

/** The names that can follow `typed`, nearest first, and how much of it they replace. */
export function completions(run: Run, level: Level, typed: string): DebugProtocol.CompletionItem[] {
  const [, owner, operator, prefix] = TYPED.exec(typed.slice(-200)) ?? ['', undefined, '', ''];
  const matching = candidates(run, level, owner, operator).filter(
    ([name]) => name.startsWith(prefix) && (prefix !== '' || !name.startsWith('.')),
  );
  const types = new Map(matching.toReversed());
  return [...new Set(matching.map(([name]) => name))].slice(0, MOST_COMPLETIONS).map((name, rank) => ({
    label: name,
    text: backtickIfNeeded(name),
    type: types.get(name),
    sortText: String(rank).padStart(4, '0'),
    length: prefix.length,
  }));
}
