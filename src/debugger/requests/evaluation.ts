// Hover, watch, the console, and setting variables.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { deparse } from '../../runtime/syntax/deparse';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { type Environment, MISSING, type RSymbol, type RValue } from '../../runtime/values';
import type { Run } from '../engine/run';
import type { Stop } from '../engine/stop';
import { type Command, type Outcome, runCommand } from '../evaluation/edits';
import { parseCode, type Result } from '../evaluation/excursion';
import { evaluateGuarded } from '../evaluation/guard';
import { bindingRow } from '../inspection/children';
import { isUnforced } from '../inspection/previews';
import { isDotsName, type Row } from '../inspection/rows';
import { scopeName } from '../inspection/scopes';
import { Refusal } from '../link/refusal';
import type { Level } from '../stack/level';
import type { Handlers } from '.';

type Evaluated = Dap.EvaluateResponse['body'];

const MOST_LINES_COPIED = 10_000;

function succeeded<T>(result: Result<T>): T {
  if ('failure' in result) throw new Refusal(result.failure);
  return result.value;
}

/** Runs code for real in `scope`, as if from `level`. */
export function perform(
  stop: Stop,
  level: Level,
  scope: Environment,
  command: Omit<Command, 'scope' | 'depth'>,
): Outcome {
  const { run, scene } = stop;
  const { client, displays, timeline } = run.engine;
  stop.requireEvaluator();
  const lastEdit = timeline.edits.at(-1);
  const result = runCommand(run, scene.level, scene.moment, {
    ...command,
    scope: scope.serial,
    depth: level.frame?.depth ?? 0,
  });
  displays.sendPlots(run);
  if (timeline.edits.at(-1) !== lastEdit) client.emit('invalidated', { areas: ['variables'] });
  return succeeded(result);
}

function present(
  stop: Stop,
  level: Level,
  row: Row,
  wording = (preview: string): string => preview,
): Evaluated {
  const { value, type, variablesReference, indexedVariables, namedVariables, valueLocationReference } =
    stop.variables.present(level, row);
  return {
    result: wording(value),
    type,
    variablesReference,
    indexedVariables,
    namedVariables,
    valueLocationReference,
  };
}

function resultRow(code: string, value: RValue, scope: Environment): Row {
  const isPath =
    /^[\p{L}.`][^(]*$/u.test(code) && !/[\s+*/^<>=!&|~:-]/.test(code.replace(/`[^`]*`|\[.*\]/g, ''));
  return {
    name: code,
    read: () => value,
    expression: isPath ? code : `(${code})`,
    target: isPath ? { scope, text: code } : undefined,
  };
}

function forecastOf(run: Run, level: Level, name: RSymbol): string {
  const now = evaluateGuarded(run, level, [name]);
  return 'value' in now ? ` → ${run.previews.of(now.value)} if evaluated now` : ` (${now.failure})`;
}

/** A name shows its binding as it is, and where it was found. */
function hoverName(stop: Stop, level: Level, name: RSymbol, home: Environment): Evaluated {
  const { run } = stop;
  const binding = home.binding(name.name);
  const kind = typeof binding === 'object' ? binding.type : null;
  // The library is loaded on first use, so it has nothing to show until then.
  if (kind === 'deferred') evaluateGuarded(run, level, [name]);
  const forecast = isUnforced(binding) || kind === 'active' ? forecastOf(run, level, name) : '';
  const row = { ...bindingRow(stop, home, name.name), expression: backtickIfNeeded(name.name) };
  return present(
    stop,
    level,
    row,
    (preview) => `${preview}${forecast} — found in ${scopeName(run, level, home)}`,
  );
}

function look(stop: Stop, level: Level, code: string, context: string | undefined): Evaluated {
  const { exprs } = succeeded(parseCode(code));
  const name = exprs.length === 1 && exprs[0].type === 'symbol' ? exprs[0] : null;
  const home = name === null ? null : level.env.where(name.name);
  const binding = name === null ? undefined : home?.binding(name.name);
  if (name !== null && home !== null) {
    if (context === 'hover') return hoverName(stop, level, name, home);
    if (binding === MISSING || name.name === '...')
      return present(stop, level, bindingRow(stop, home, name.name));
  }
  const value = succeeded(evaluateGuarded(stop.run, level, exprs));
  if (context !== 'clipboard') return present(stop, level, resultRow(code.trim(), value, level.env));
  return { result: deparse(value, { nlines: MOST_LINES_COPIED }).join('\n'), variablesReference: 0 };
}

function evaluateInConsole(stop: Stop, level: Level, code: string): Evaluated {
  const { value, printed } = perform(stop, level, level.env, { code, prints: true });
  if (printed === null) return { result: '', variablesReference: 0 };
  // What R prints of a vector says it all, and an editor would squeeze text that unfolds into one line.
  const unfolds = value.type === 'environment' && !printed.trimEnd().includes('\n');
  const result = printed.replace(/\n$/, '');
  return unfolds
    ? present(stop, level, { name: code, read: () => value }, () => result)
    : { result, variablesReference: 0 };
}

function assign(stop: Stop, level: Level, target: NonNullable<Row['target']>, code: string): Outcome {
  if (succeeded(parseCode(code)).exprs.length === 0) throw new Refusal('Type the R code of the new value.');
  return perform(stop, level, level.env, {
    code,
    prints: false,
    target: { text: target.text, scope: target.scope.serial },
  });
}

export const evaluationRequests = {
  evaluate(stop, { expression, frameId, context }: Dap.EvaluateArguments): Evaluated {
    const level = stop.stack.entry(frameId).scope;
    return context === 'repl'
      ? evaluateInConsole(stop, level, expression)
      : look(stop, level, expression, context);
  },

  setVariable(stop, args: Dap.SetVariableArguments): Dap.SetVariableResponse['body'] {
    const { level, row } = stop.variables.find(args);
    if (row.target === undefined || isDotsName(row.target.text))
      throw new Refusal(`'${args.name}' cannot be changed.`);
    const before = row.read();
    const { value } = assign(stop, level, row.target, args.value);
    const after = row.read();
    const { result, ...rest } = present(stop, level, {
      ...row,
      text: undefined,
      mark: undefined,
      read: () => (after === before ? value : row.read()),
    });
    return { value: result, ...rest };
  },

  setExpression(
    stop,
    { expression, value: code, frameId }: Dap.SetExpressionArguments,
  ): Dap.SetExpressionResponse['body'] {
    const level = stop.stack.entry(frameId).scope;
    const { value } = assign(stop, level, { scope: level.env, text: expression }, code);
    const { result, ...rest } = present(stop, level, resultRow(expression, value, level.env));
    return { value: result, ...rest };
  },
} satisfies Handlers;
