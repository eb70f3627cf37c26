// What `exceptionInfo` says of a condition: its call and, where the evaluator knows it, its cause.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { matchNames, UNUSED } from '../../../runtime/eval/calls/match-arguments';
import { messageOf } from '../../../runtime/eval/conditions/signalling';
import { dispatchClasses } from '../../../runtime/eval/core/classes';
import type { Interpreter } from '../../../runtime/eval/core/interpreter';
import {
  type Arguments,
  type Environment,
  expressionOf,
  fieldOf,
  type FunctionCode,
  MISSING,
} from '../../../runtime/values';
import type { ConditionEvent } from '../../inspection/stack/events';
import { callText, codeText } from '../../inspection/values/code-text';
import type { Origins } from '../../inspection/values/origins';
import { plainMessage, type Previews } from '../../inspection/values/previews';
import { lookupChain } from '../../inspection/values/reachable';
import { Refusal } from '../../link/refusal';
import type { Scene } from '../../replay/goals';
import type { Watches } from '../evaluation/guard';
import type { Handlers } from './handlers';

const MOST_HOLDERS = 5;

export interface ConditionNeeds {
  readonly r: Interpreter;
  readonly scene: Scene;
  readonly watches: Watches;
  readonly origins: Origins;
  readonly previews: Previews;
}

function explainNotFound(
  { scene, origins, previews }: ConditionNeeds,
  name: string,
  start: Environment,
): string[] {
  const searched = [...lookupChain(start)];
  const lines = [`R looked for '${name}' in: ${searched.map((env) => origins.of(env).name).join(' → ')}.`];
  const holders = new Set<Environment>();
  for (const { env } of scene.level.downwards()) {
    if (env.has(name) && !searched.includes(env) && holders.size < MOST_HOLDERS) holders.add(env);
  }
  for (const env of holders) {
    const value = previews.ofBinding(env.binding(name) ?? MISSING);
    lines.push(`The calling frame ${origins.of(env).name} does have '${name}' (${value}).`);
  }
  if (holders.size > 0) lines.push('R looks where a function was defined, and not where it was called from.');
  return lines;
}

/** What an argument's name alone claims, for when the claims conflict. */
function claimsOf(formals: readonly string[], name: string): string {
  if (name === '') return 'left to be matched by position';
  if (formals.includes(name)) return `${name} (exact)`;
  const dots = formals.indexOf('...');
  const partial = formals.slice(0, dots < 0 ? undefined : dots).filter((formal) => formal.startsWith(name));
  if (partial.length > 0) return `${partial.join(' or ')} (partial)`;
  return dots < 0 ? 'unused' : 'into ...';
}

function matchesOf(formals: readonly string[], args: Arguments): string[] {
  const names = args.values.map((_, i) => args.nameAt(i));
  try {
    return matchNames(formals, args.names, args.length).map((target, i) => {
      if (target === UNUSED) return 'unused';
      if (formals[target] === '...') return 'into ...';
      return `${formals[target]} (${names[i] === '' ? 'by position' : names[i] === formals[target] ? 'exact' : 'partial'})`;
    });
  } catch {
    return names.map((name) => claimsOf(formals, name));
  }
}

function explainMatching({ formalNames }: FunctionCode, args: Arguments): string[] {
  const matches = matchesOf(formalNames, args)
    .slice(0, 30)
    .map((match, i) => {
      const label = args.nameAt(i) === '' ? '' : `${args.nameAt(i)} = `;
      return `  ${label}${codeText(expressionOf(args.values[i]), 40)} → ${match}`;
    });
  return [`How the arguments were matched to (${formalNames.join(', ')}):`, ...matches];
}

/** An argument may be missing because the one meant for it was matched elsewhere. */
function explainMissing(scene: Scene): string[] {
  for (let { frame } = scene.level; frame !== null; frame = frame.previous) {
    const { fn, args, env } = frame;
    const isLacking =
      args !== null && fn.type === 'closure' && env.slots.slice(0, env.layout.formalCount).includes(MISSING);
    if (isLacking && args.length > 0 && frame.call.position?.source.isLibrary === false)
      return explainMatching(fn.code, args);
  }
  return [];
}

function explain(needs: ConditionNeeds, { condition, cause }: ConditionEvent): string[] {
  if (cause?.kind === 'not-found') return explainNotFound(needs, cause.name, cause.env);
  if (cause?.kind === 'mismatch') return explainMatching(cause.code, cause.args);
  return condition.inherits('missingArgError') ? explainMissing(needs.scene) : [];
}

function conditionInfo(
  needs: ConditionNeeds,
  event: ConditionEvent,
): DebugProtocol.ExceptionInfoResponse['body'] {
  const { r, scene, watches } = needs;
  const { condition } = event;
  const classes = dispatchClasses(r, condition);
  const worded = watches.run(scene.level, () => messageOf(r, condition).trimEnd());
  const message = 'value' in worded ? worded.value : plainMessage(condition);
  const call = fieldOf(condition, 'call');
  const callLine =
    call?.type === 'language' ? [`Call: ${call.args.length > 6 ? callText(call) : codeText(call, 200)}`] : [];
  return {
    exceptionId: classes[0],
    description: message,
    breakMode: event.kind === 'uncaught' ? 'unhandled' : 'always',
    details: {
      message,
      typeName: classes[0],
      fullTypeName: classes.join(', '),
      // Editors show this text under the message.
      stackTrace: [...callLine, `Classes: ${classes.join(', ')}`, ...explain(needs, event)].join('\n'),
    },
  };
}

export function conditionRequests(needs: ConditionNeeds): Handlers {
  return {
    exceptionInfo(): DebugProtocol.ExceptionInfoResponse['body'] {
      const { event, reason } = needs.scene;
      if (event.kind === 'signal' || event.kind === 'uncaught') return conditionInfo(needs, event);
      if (reason?.reason === 'promise')
        return { exceptionId: 'promise', description: reason.description, breakMode: 'always' };
      throw new Refusal('The program is not stopped at a condition.');
    },
  };
}
