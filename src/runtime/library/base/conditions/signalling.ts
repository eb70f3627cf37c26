import { asStrings, flagOrNa } from '../../../coercion';
import {
  builtin,
  type Definition,
  dispatchClasses,
  errorPrefix,
  flushWarnings,
  type Interpreter,
  type Invocation,
  LastError,
  tracedCall,
  makeCondition,
  messageOf,
  raise,
  reportedCall,
  reportedFrames,
  signal,
  signalWarning,
  withRestart,
} from '../../../eval/native';
import { isAtomic, NULL, pairlist, type RValue, string } from '../../../values';
import { flagArgument, stringArgument } from '../../support/arguments';

function messageText(r: Interpreter, parts: readonly RValue[]): string {
  let message = '';
  for (const part of parts) {
    const texts = asStrings(isAtomic(part) && !part.isObject ? part : r.call('as.character', [part]));
    for (const text of texts.data) message += text ?? 'NA';
  }
  return message;
}

/** The condition among the dots, if that is what they hold. */
function givenCondition({ r, dots }: Invocation): RValue | null {
  return dots.length === 1 && dispatchClasses(r, dots[0]).includes('condition') ? dots[0] : null;
}

/** R blames the frame below on the stack, which need not be the one where the call is written. */
function blamedCall(c: Invocation, includesCall: RValue): RValue | null {
  return flagOrNa(includesCall) === false ? null : reportedCall(c.r, c.frame?.previous?.call ?? null);
}

function message(c: Invocation, _domain: RValue, appendLF: RValue): RValue {
  const { r } = c;
  const text = (): string => messageText(r, c.dots) + (flagArgument(appendLF, 'appendLF') ? '\n' : '');
  const condition = givenCondition(c) ?? makeCondition(text(), c.call, ['simpleMessage', 'message']);
  if (withRestart(r, 'muffleMessage', () => signal(r, condition, 'message')) === null)
    r.writeError(messageOf(r, condition));
  return NULL;
}

// `domain` picks a translation, and rscope has only English.
export const signalling: Definition[] = [
  builtin('stop', '..., call. = TRUE, domain = NULL', (c, includesCall) => {
    const given = givenCondition(c);
    return given ? raise(c.r, given) : c.r.fail(messageText(c.r, c.dots), blamedCall(c, includesCall));
  }),

  builtin(
    'warning',
    '..., call. = TRUE, immediate. = FALSE, noBreaks. = FALSE, domain = NULL',
    (c, includesCall, immediate) => {
      const given = givenCondition(c);
      const condition =
        given ??
        makeCondition(messageText(c.r, c.dots), blamedCall(c, includesCall), ['simpleWarning', 'warning']);
      signalWarning(c.r, condition, given ? 'warningObject' : 'warningText', flagOrNa(immediate) === true);
      return string(messageOf(c.r, condition));
    },
    { visibility: 'invisible' },
  ),

  builtin('message', '..., domain = NULL, appendLF = TRUE', message, { visibility: 'invisible' }),

  builtin('signalCondition', 'cond, call = NULL', (c, cond) => {
    signal(c.r, cond);
    return NULL;
  }),

  builtin('.makeMessage', '..., domain = NULL, appendLF = FALSE', (c, _domain, appendLF) =>
    string(messageText(c.r, c.dots) + (flagArgument(appendLF, 'appendLF') ? '\n' : '')),
  ),

  builtin('geterrmessage', '', (c) => string(c.r.state.lastErrorMessage)),

  builtin('.triedErrorText', 'message, call', (_c, text, call) => {
    const message = asStrings(text).at(0) ?? 'NA';
    return string(`${call === NULL ? 'Error : ' : errorPrefix(message, call)}${message}\n`);
  }),

  builtin('.reportTried', 'text, silent, file', (c, text, silent, file) => {
    c.r.state.lastErrorMessage = stringArgument(text, 'text');
    if (flagArgument(silent, 'silent')) return NULL;
    c.r.call('cat', [text, file], ['', 'file']);
    flushWarnings(c.r, 'In addition: ');
    return NULL;
  }),

  builtin('.reportedCall', 'call', (c, call) => reportedCall(c.r, call)),
  builtin('.reportedCalls', '', (c) => pairlist(reportedFrames(c.callingFrame).map(tracedCall), null)),
  builtin('.lastErrorCalls', '', (c) => pairlist(c.r.state.part(LastError).calls, null)),
];
