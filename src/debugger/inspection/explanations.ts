// What `exceptionInfo` says of a condition: its call and, where the evaluator knows it, its cause.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { dispatchClasses } from '../../runtime/eval';
import { messageOf } from '../../runtime/eval/conditions';
import { matchNames, UNUSED } from '../../runtime/eval/match-arguments';
import { expressionOf } from '../../runtime/eval/promises';
import { type Arguments, type Environment, fieldOf, type FunctionCode, MISSING } from '../../runtime/values';
import { plainMessage } from '../breakpoints/filters';
import type { ConditionEvent } from '../engine/events';
import type { Stop } from '../engine/stop';
import { guarded } from '../evaluation/guard';
import { callText, codeText } from './code-text';
import { lookupChain } from './scopes';

const MOST_HOLDERS = 5;

function explainNotFound({ run, scene }: Stop, name: string, start: Environment): string[] {
  const searched = [...lookupChain(start)];
  const lines = [
    `R looked for '${name}' in: ${searched.map((env) => run.origins.of(env).name).join(' → ')}.`,
  ];
  const holders = new Set<Environment>();
  for (const { env } of scene.level.downwards()) {
    if (env.has(name) && !searched.includes(env) && holders.size < MOST_HOLDERS) holders.add(env);
  }
  for (const env of holders) {
    const value = run.previews.ofBinding(env.binding(name) ?? MISSING);
    lines.push(`The calling frame ${run.origins.of(env).name} does have '${name}' (${value}).`);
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
function explainMissing({ scene }: Stop): string[] {
  for (let { frame } = scene.level; frame !== null; frame = frame.previous) {
    const { fn, args, env } = frame;
    const isLacking =
      args !== null && fn.type === 'closure' && env.slots.slice(0, env.layout.formalCount).includes(MISSING);
    if (isLacking && args.length > 0 && frame.call.position?.source.isLibrary === false)
      return explainMatching(fn.code, args);
  }
  return [];
}

function explain(stop: Stop, { condition, cause }: ConditionEvent): string[] {
  if (cause?.kind === 'not-found') return explainNotFound(stop, cause.name, cause.env);
  if (cause?.kind === 'mismatch') return explainMatching(cause.code, cause.args);
  return condition.inherits('missingArgError') ? explainMissing(stop) : [];
}

export function exceptionInfo(
  stop: Stop,
  event: ConditionEvent,
): DebugProtocol.ExceptionInfoResponse['body'] {
  const { run, scene } = stop;
  const { condition } = event;
  const classes = dispatchClasses(run.r, condition);
  const worded = guarded(run, scene.level, () => messageOf(run.r, condition).trimEnd());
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
      stackTrace: [...callLine, `Classes: ${classes.join(', ')}`, ...explain(stop, event)].join('\n'),
    },
  };
}
