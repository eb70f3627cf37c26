import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Environment } from '../../../runtime/values';
import type { Level } from '../stack/level';
import { definedName, type Origins } from '../values/origins';
import { lookupChain } from '../values/reachable';
import { type Children, NO_CHILDREN, pipeInputRow, type Row } from './rows';
import type { Variables } from './variables';

/** The call, still running, whose frame `env` is to the code at `level`. */
function ownerOf(level: Level, env: Environment): Level | null {
  for (let host: Level | null = level; host !== null; host = host.host) {
    if (host.ownFrame?.args && host.ownFrame.env === env) return host;
  }
  return null;
}

/** Such as `Local: f()`, for an environment in the lookup order of `level`. */
export function scopeName(origins: Origins, level: Level, env: Environment): string {
  const { name, kind } = origins.of(env);
  if (kind === 'global' || kind === 'package') return name;
  if (kind === 'data') return `Data: ${name}`;
  const { call, fn } = ownerOf(level, env)?.ownFrame ?? {};
  const known =
    call?.position?.source.isLibrary !== false && fn?.type === 'closure' ? definedName(fn.code) : null;
  if (known !== null) return `Local: ${known}()`;
  return `${call !== undefined || env === level.env ? 'Local' : 'Enclosing'}: ${name}`;
}

/** One scope for each environment up to Global, and one for all those after it. `extra` rows go in the first. */
export function scopesOf(
  variables: Variables,
  origins: Origins,
  level: Level,
  extra: readonly Row[],
): DebugProtocol.Scope[] {
  const isShown = (env: Environment): boolean =>
    env.role === 'mask' ? env.size > 0 : env.role !== 'pronouns' || (env === level.env && !env.isForeign);
  const chain = [...lookupChain(level.env)].filter(isShown);
  const end = chain.findIndex((env) => env.role === 'global') + 1 || chain.length;
  const input = pipeInputRow(level);
  const childrenIn = (env: Environment): Children => {
    const bindings = variables.seenFrom(level, env);
    if (env !== chain[0]) return bindings;
    // A stage is reached in the environment of the one before it, whose input is of no more use.
    const named =
      input === null ? bindings.named : [input, ...bindings.named.filter(({ name }) => name !== input.name)];
    return { ...bindings, named: [...extra, ...named] };
  };
  const scopes = chain.slice(0, end).map((env, i): DebugProtocol.Scope => ({
    name: scopeName(origins, level, env),
    presentationHint: i === 0 ? 'locals' : undefined,
    expensive: origins.of(env).kind === 'package',
    ...variables.scope(level, env, () => childrenIn(env)),
  }));
  const attached = chain
    .slice(end)
    .map((env): Row => ({ name: origins.of(env).name, read: () => env, mark: 'virtual' }));
  const searchPath = variables.scope(level, undefined, () => ({ ...NO_CHILDREN, named: attached }));
  return attached.length === 0
    ? scopes
    : [...scopes, { name: 'Search path', expensive: true, ...searchPath }];
}
