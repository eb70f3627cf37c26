// The text that R writes to standard error for errors and warnings that nothing handled.
import { deparse } from '../../syntax/deparse';
import { isNumeric, list, NULL, type RValue } from '../../values';
import type { PendingWarning } from '../core/handlers';
import type { Interpreter } from '../core/interpreter';
import { tracedCall } from './call-references';
import { reportedFrames } from './helper-frames';
import { fail } from './signalling';

/** Beyond this width, the message goes on a line of its own. */
const LONG_LINE = 75;
const MAX_WARNINGS_SHOWN = 10;
const MAX_CALLS_WIDTH = 50;

const firstLine = (text: string): string => text.split('\n', 1)[0];
const callText = (call: RValue): string => deparse(call, { nlines: 1 })[0];

function numberOption(r: Interpreter, name: string, fallback: number): number {
  const value = r.option(name);
  return value !== undefined && isNumeric(value) && value.length > 0 ? value.at(0) : fallback;
}

const maxWarnings = (r: Interpreter): number => numberOption(r, 'nwarnings', 50);

export function errorPrefix(message: string, call: RValue): string {
  if (call === NULL) return 'Error: ';
  const head = callText(call);
  const isLong = 14 + head.length + firstLine(message).length > LONG_LINE;
  return `Error in ${head} : ${isLong ? '\n  ' : ''}`;
}

function errorText(message: string, call: RValue): string {
  return errorPrefix(message, call) + message + (message.endsWith('\n') ? '' : '\n');
}

/** The `Calls: f -> g` line, which names the frames on the stack. */
function callsLine(r: Interpreter, call: RValue): string {
  const names: string[] = [];
  let omitted: string | null = null;
  for (const frame of reportedFrames(r.now.frame).reverse()) {
    const name = frame.call.name ?? '<Anonymous>';
    if (['stop', 'warning', 'suppressWarnings'].includes(name)) [names.length, omitted] = [0, null];
    else if (names.join(' -> ').length > MAX_CALLS_WIDTH) omitted = name;
    else names.unshift(name);
  }
  const isObvious =
    names.length === 1 && call.type === 'language' && names[0] === (call.name ?? '<Anonymous>');
  if (names.length === 0 || isObvious || call === NULL) return '';
  return `Calls: ${omitted === null ? '' : `${omitted} ... `}${names.join(' -> ')}\n`;
}

/** Prints an error that nothing caught, then runs the `error` option. */
export function reportError(r: Interpreter, message: string, call: RValue): void {
  const showsCalls = numberOption(r, 'showErrorCalls', 1) !== 0 && !r.interactive;
  reportErrorText(r, errorText(message, call) + (showsCalls ? callsLine(r, call) : ''));
}

export function reportErrorText(r: Interpreter, text: string): void {
  r.state.lastErrorMessage = text;
  if (numberOption(r, 'show.error.messages', 1) !== 0) {
    r.writeError(r.state.lastErrorMessage);
    flushWarnings(r, 'In addition: ');
  }
  const handler = r.option('error');
  if (r.interactive || handler !== undefined)
    r.state.part(LastError).calls = reportedFrames(r.now.frame).map(tracedCall);
  if (handler !== undefined) runErrorOption(r, handler);
}

/** What `traceback()` looks back on. */
export class LastError {
  calls: RValue[] = [];
  isHandling = false;
}

function evaluateOption(r: Interpreter, code: RValue): void {
  for (const expr of code.type === 'expression' ? code.data : [code]) r.evaluate(expr, r.globalEnv);
}

function runErrorOption(r: Interpreter, handler: RValue): void {
  const state = r.state.part(LastError);
  if (state.isHandling) return;
  state.isHandling = true;
  try {
    evaluateOption(r, handler);
  } finally {
    state.isHandling = false;
  }
}

/** Defers, prints or escalates a warning, as the `warn` option says. */
export function reportWarning(r: Interpreter, message: string, call: RValue, immediate: boolean): void {
  const replacement = r.option('warning.expression');
  if (replacement !== undefined) return evaluateOption(r, replacement);
  const level = numberOption(r, 'warn', 0);
  if (level >= 2) fail(r, `(converted from warning) ${message}`, call);
  if (level >= 1 || immediate) {
    const text = warningText({ message, call }, 18);
    r.writeError(call === NULL ? `Warning: ${message}\n` : `Warning in${text.slice('In'.length)}\n`);
  } else if (level >= 0 && r.now.pendingWarnings.length < maxWarnings(r)) {
    r.now.pendingWarnings.push({ message, call });
  }
}

function warningText({ message, call }: PendingWarning, margin: number): string {
  if (call === NULL) return `${message} `;
  const head = callText(call);
  const isLong = margin + head.length + firstLine(message).length > LONG_LINE;
  return `In ${head} :${isLong ? '\n ' : ''} ${message}`;
}

/** Prints the warnings that were deferred until control came back to top level. */
export function flushWarnings(r: Interpreter, prefix = ''): void {
  const warnings = r.now.pendingWarnings;
  if (warnings.length === 0) return;
  r.now.pendingWarnings = [];
  keepLastWarnings(r, warnings);
  r.writeError(prefix + warningsText(warnings, maxWarnings(r)));
}

function keepLastWarnings(r: Interpreter, warnings: readonly PendingWarning[]): void {
  const calls = warnings.map(({ call }) => call);
  r.baseEnv.defineDespiteLocks(
    'last.warning',
    list(
      calls,
      warnings.map(({ message }) => message),
    ),
  );
}

function warningsText(warnings: readonly PendingWarning[], limit: number): string {
  const count = warnings.length;
  if (count === 1) return `Warning message:\n${warningText(warnings[0], 6)}\n`;
  if (count >= limit)
    return `There were ${count} or more warnings (use warnings() to see the first ${count})\n`;
  if (count > MAX_WARNINGS_SHOWN) return `There were ${count} warnings (use warnings() to see them)\n`;
  return `Warning messages:\n${warnings.map((warning, i) => `${i + 1}: ${warningText(warning, 10)}\n`).join('')}`;
}
