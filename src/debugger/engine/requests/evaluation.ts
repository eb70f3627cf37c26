// Hover, watch, the console, and setting variables.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { deparse } from '../../../runtime/syntax/deparse';
import { backtickIfNeeded } from '../../../runtime/syntax/spelling/names';
import { type Environment, MISSING, type RSymbol, type RValue } from '../../../runtime/values';
import type { Level } from '../../inspection/stack/level';
import { ELLIPSIS } from '../../inspection/values/code-text';
import type { Origins } from '../../inspection/values/origins';
import { isUnforced, type Previews } from '../../inspection/values/previews';
import type { CallStack } from '../../inspection/views/call-stack';
import { withPlainLineEnds } from '../../inspection/sources/files';
import { isDotsName, pipeInputRow, type Row } from '../../inspection/views/rows';
import { scopeName } from '../../inspection/views/scopes';
import type { Variables } from '../../inspection/views/variables';
import { Refusal } from '../../link/refusal';
import type { Desk, Wording } from '../console/desk';
import { parseCode } from '../evaluation/attempt';
import type { Watches } from '../evaluation/guard';
import { type Controls, type Handlers, succeeded } from './handlers';

type Evaluated = Dap.EvaluateResponse['body'];

/** The answer to a line that needs more, as R's prompt is then. */
const CONTINUATION = '+';
const MOST_LINES_COPIED = 10_000;
/** An editor gives a hover that unfolds one line of about this width. It wraps any other. */
const HEADING_WIDTH = 68;
const SHORTEST_PREVIEW = 24;

export interface EvaluationNeeds {
  readonly stack: CallStack;
  readonly variables: Variables;
  readonly watches: Watches;
  readonly origins: Origins;
  readonly previews: Previews;
  readonly isIdle: boolean;
  readonly desk: Pick<Desk, 'type'>;
  readonly controls: Pick<Controls, 'perform' | 'requireEvaluator' | 'submit'>;
}

function present(
  needs: EvaluationNeeds,
  level: Level,
  row: Row,
  wording = (preview: string): string => preview,
): Evaluated {
  const { value, type, variablesReference, indexedVariables, namedVariables, valueLocationReference } =
    needs.variables.present(level, row);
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

/** A long preview is shortened, since the children have the rest. If that will not do, it does not unfold. */
function fitHover(hover: Evaluated, remark = ''): Evaluated {
  const room = HEADING_WIDTH - remark.length;
  const whole = { ...hover, result: hover.result + remark };
  if (hover.variablesReference === 0 || hover.result.length <= room) return whole;
  if (room < SHORTEST_PREVIEW || hover.type === 'promise')
    return { result: whole.result, type: hover.type, variablesReference: 0 };
  const words = hover.result.slice(0, room - 1).replace(/ \S*$/, ' ');
  return { ...hover, result: words + ELLIPSIS + remark };
}

function forecastOf({ watches, previews }: EvaluationNeeds, level: Level, name: RSymbol): string {
  const now = watches.evaluate(level, [name]);
  return 'value' in now ? ` → ${previews.of(now.value)} if evaluated now` : ` (${now.failure})`;
}

/** A name shows its binding as it is, and where it was found. */
function hoverName(needs: EvaluationNeeds, level: Level, name: RSymbol, home: Environment): Evaluated {
  const binding = home.binding(name.name);
  const kind = typeof binding === 'object' ? binding.type : null;
  // The library is loaded on first use, so it has nothing to show until then.
  if (kind === 'deferred') needs.watches.evaluate(level, [name]);
  const forecast = isUnforced(binding) || kind === 'active' ? forecastOf(needs, level, name) : '';
  const row = { ...needs.variables.bindingRow(home, name.name), expression: backtickIfNeeded(name.name) };
  return fitHover(
    present(needs, level, row),
    `${forecast} — found in ${scopeName(needs.origins, level, home)}`,
  );
}

function look(needs: EvaluationNeeds, level: Level, code: string, context: string | undefined): Evaluated {
  const { exprs } = succeeded(parseCode(code));
  const name = exprs.length === 1 && exprs[0].type === 'symbol' ? exprs[0] : null;
  const input = pipeInputRow(level);
  if (input !== null && input.name === name?.name && context !== 'clipboard')
    return present(needs, level, input);
  const home = name === null ? null : level.env.where(name.name);
  const binding = name === null ? undefined : home?.binding(name.name);
  if (name !== null && home !== null) {
    if (context === 'hover') return hoverName(needs, level, name, home);
    if (binding === MISSING || name.name === '...')
      return present(needs, level, needs.variables.bindingRow(home, name.name));
  }
  const value = succeeded(needs.watches.evaluate(level, exprs));
  if (context === 'clipboard')
    return { result: deparse(value, { nlines: MOST_LINES_COPIED }).join('\n'), variablesReference: 0 };
  const result = present(needs, level, resultRow(code.trim(), value, level.env));
  return context === 'hover' ? fitHover(result) : result;
}

function evaluateInConsole(needs: EvaluationNeeds, level: Level, line: string): Evaluated | undefined {
  needs.controls.requireEvaluator();
  const text = needs.desk.type(withPlainLineEnds(line));
  if (text === null) return { result: CONTINUATION, variablesReference: 0 };
  succeeded(parseCode(text));
  const wording: Wording = (result, value) => {
    // What R prints of a vector says it all, and an editor would squeeze text that unfolds into one line.
    const unfolds = value?.type === 'environment' && result !== '' && !result.includes('\n');
    return unfolds
      ? present(needs, level, { name: text, read: () => value }, () => result)
      : { result, variablesReference: 0 };
  };
  return needs.controls.submit({ code: { text }, level, wording, step: null });
}

function assign(
  needs: EvaluationNeeds,
  level: Level,
  target: NonNullable<Row['target']>,
  code: string,
): RValue {
  if (succeeded(parseCode(code)).exprs.length === 0) throw new Refusal('Type the R code of the new value.');
  return needs.controls.perform(level, level.env, withPlainLineEnds(code), {
    text: target.text,
    scope: target.scope.serial,
  });
}

export function evaluationRequests(needs: EvaluationNeeds): Handlers {
  return {
    evaluate({ expression, frameId, context }: Dap.EvaluateArguments): Evaluated | undefined {
      // A live session has one frame, and code may be typed before the editor has heard its new id.
      const level = needs.stack.entry(needs.isIdle && context === 'repl' ? undefined : frameId).scope;
      return context === 'repl'
        ? evaluateInConsole(needs, level, expression)
        : look(needs, level, expression, context);
    },

    setVariable(args: Dap.SetVariableArguments): Dap.SetVariableResponse['body'] {
      const { level, row } = needs.variables.find(args);
      if (row.target === undefined || isDotsName(row.target.text))
        throw new Refusal(`'${args.name}' cannot be changed.`);
      const before = row.read();
      const value = assign(needs, level, row.target, args.value);
      const after = row.read();
      const { result, ...rest } = present(needs, level, {
        ...row,
        text: undefined,
        mark: undefined,
        read: () => (after === before ? value : row.read()),
      });
      return { value: result, ...rest };
    },

    setExpression({
      expression,
      value: code,
      frameId,
    }: Dap.SetExpressionArguments): Dap.SetExpressionResponse['body'] {
      const level = needs.stack.entry(frameId).scope;
      const value = assign(needs, level, { scope: level.env, text: expression }, code);
      const { result, ...rest } = present(needs, level, resultRow(expression, value, level.env));
      return { value: result, ...rest };
    },
  };
}
