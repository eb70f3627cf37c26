import type { DebugProtocol } from '@vscode/debugprotocol';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import type { Environment } from '../../runtime/values';
import { valueOnShow } from '../engine/events';
import type { Run } from '../engine/run';
import type { Stop } from '../engine/stop';
import type { StackEntry } from '../stack/call-stack';
import type { Level } from '../stack/level';
import { bindingsOf } from './children';
import { definedName } from './origins';
import { type Children, NO_CHILDREN, type Row } from './rows';

export function* lookupChain(start: Environment | null): Generator<Environment> {
  for (let env = start; env !== null && env.parent !== null; env = env.parent) yield env;
}

/** The call, still running, whose frame `env` is to the code at `level`. */
function ownerOf(level: Level, env: Environment): Level | null {
  for (let host: Level | null = level; host !== null; host = host.host) {
    if (host.ownFrame?.args && host.ownFrame.env === env) return host;
  }
  return null;
}

/** Such as `Local: f()`, for an environment in the lookup order of `level`. */
export function scopeName({ origins }: Run, level: Level, env: Environment): string {
  const { name, kind } = origins.of(env);
  if (kind === 'global' || kind === 'package') return name;
  if (kind === 'data') return `Data: ${name}`;
  const { call, fn } = ownerOf(level, env)?.ownFrame ?? {};
  const known =
    call?.position?.source.isLibrary !== false && fn?.type === 'closure' ? definedName(fn.code) : null;
  if (known !== null) return `Local: ${known}()`;
  return `${call !== undefined || env === level.env ? 'Local' : 'Enclosing'}: ${name}`;
}

function scopeChildren(stop: Stop, level: Level, env: Environment, extra: readonly Row[]): Children {
  const own = stop.current(env);
  const start = stop.current(level.env);
  const bindings = bindingsOf(stop, own, (name) =>
    start.where(name) === own ? { expression: backtickIfNeeded(name) } : { mark: 'masked' },
  );
  return { ...bindings, named: [...extra, ...bindings.named] };
}

/** Behind the columns of a data mask, rlang keeps `.data` and its own machinery. */
const holdsPronouns = (env: Environment): boolean => env.has('.top_env');

/** One scope for each environment up to Global, and one for all those after it. */
export function scopesOf(stop: Stop, entry: StackEntry): DebugProtocol.Scope[] {
  const { run, scene, variables } = stop;
  const level = entry.scope;
  const chain = [...lookupChain(level.env)].filter((env) => env === level.env || !holdsPronouns(env));
  const end = chain.indexOf(run.r.globalEnv) + 1 || chain.length;
  const onShow = entry === stop.stack.entries[0] ? valueOnShow(scene.event) : null;
  const extra: Row[] =
    onShow === null ? [] : [{ name: onShow.name, read: () => onShow.value, mark: 'virtual' }];
  const scopes = chain.slice(0, end).map((env, i): DebugProtocol.Scope => ({
    name: scopeName(run, level, env),
    presentationHint: i === 0 ? 'locals' : undefined,
    expensive: run.origins.of(env).kind === 'package',
    ...variables.scope(level, env, () => scopeChildren(stop, level, env, i === 0 ? extra : [])),
  }));
  const attached = chain
    .slice(end)
    .map((env): Row => ({ name: run.origins.of(env).name, read: () => env, mark: 'virtual' }));
  const searchPath = variables.scope(level, undefined, () => ({ ...NO_CHILDREN, named: attached }));
  return attached.length === 0
    ? scopes
    : [...scopes, { name: 'Search path', expensive: true, ...searchPath }];
}
