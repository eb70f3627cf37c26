import type { DebugProtocol } from '@vscode/debugprotocol';
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import { type Binding, type Environment, namesOf, type RValue, S4_MARK } from '../../../runtime/values';
import type { Coordinates } from '../../inspection/sources/coordinates';
import type { Level } from '../../inspection/stack/level';
import { settledValue } from '../../inspection/values/previews';
import { lookupChain } from '../../inspection/values/reachable';
import type { CallStack } from '../../inspection/views/call-stack';
import type { Watches } from '../evaluation/guard';
import type { Handlers } from './handlers';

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

export interface CompletionNeeds {
  readonly stack: CallStack;
  readonly watches: Watches;
  readonly namespaces: Environment;
  readonly coordinates: Coordinates;
}

function candidates(
  { namespaces, watches }: CompletionNeeds,
  level: Level,
  owner: string | undefined,
  operator: string,
): Candidate[] {
  if (owner === undefined) {
    return [...lookupChain(level.env)].flatMap((env) =>
      env.names().map((name): Candidate => [name, typeOf(env.binding(name))]),
    );
  }
  const result = operator.startsWith(':')
    ? { value: settledValue(namespaces.binding(owner)) }
    : watches.evaluate(level, owner);
  if ('failure' in result || result.value === undefined) return [];
  return membersOf(result.value, operator).flatMap((name): Candidate[] => (name ? [[name, 'field']] : []));
}

/** The names that can follow `typed`, nearest first, and how much of it they replace. */
function completions(needs: CompletionNeeds, level: Level, typed: string): DebugProtocol.CompletionItem[] {
  const [, owner, operator, prefix] = TYPED.exec(typed.slice(-200)) ?? ['', undefined, '', ''];
  const matching = candidates(needs, level, owner, operator).filter(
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

export function completionRequests(needs: CompletionNeeds): Handlers {
  const { stack, coordinates } = needs;
  return {
    completions({
      frameId,
      text,
      line,
      column,
    }: DebugProtocol.CompletionsArguments): DebugProtocol.CompletionsResponse['body'] {
      const current = text.split('\n')[line === undefined ? 0 : coordinates.ownLine(line) - 1] ?? '';
      const typed = current.slice(0, coordinates.ownColumn(column) - 1);
      return { targets: completions(needs, stack.entry(frameId).scope, typed) };
    },
  };
}
