// A session that stays: it reads what the user submits, evaluates it and prints, until the input ends.
import type { Submission } from '../../host/host';
import { parseEach, ParseError } from '../../syntax/parsing/parser';
import { type Environment, Excerpt, NULL, type RValue, type Source } from '../../values';
import type { Interpreter } from '../core/interpreter';
import type { Statement } from './script';
import { promptText } from './script-echo';
import { atTopLevel, autoPrint, evaluateAndPrint } from './top-level';

export function excerptOf({ text, place }: Submission): Excerpt {
  if (place === undefined) return new Excerpt(text);
  return new Excerpt(place.fileText, place.path, place.start, place.start + text.length);
}

/** The source to run, which a debugger may have a newer text for. */
export function revised(r: Interpreter, source: Source): Source {
  return r.now.observer?.revise?.(source) ?? source;
}

/** None if any of it does not parse. */
function statementsIn(r: Interpreter, source: Source): Statement[] {
  try {
    return [...parseEach(source, (message) => r.now.pendingWarnings.push({ message, call: NULL }))];
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    r.writeError(`Error: ${error.consoleMessage()}\n`);
    return [];
  }
}

function printAnswer(r: Interpreter, value: RValue, env: Environment): void {
  const print = (): void => autoPrint(r, value, env);
  if (r.now.observer?.answer === undefined) print();
  else r.now.observer.answer(print);
}

/** An error drops the rest of them. */
export function runSubmitted(r: Interpreter, statements: readonly Statement[]): void {
  r.now.submitted = statements;
  for (const { expr, position } of statements) {
    const print = position === statements.at(-1)?.position ? printAnswer : autoPrint;
    if (!atTopLevel(r, () => evaluateAndPrint(r, expr, position, r.globalEnv, print))) return;
  }
}

/** Returns at the end of input. An interrupt at the prompt drops what was half typed. */
export function converse(r: Interpreter): void {
  for (let hasEnded = false; !hasEnded;) {
    atTopLevel(r, () => {
      r.now.position = null;
      // Like a statement, each prompt has a time of its own.
      r.now.clock++;
      r.now.observer?.prompt?.();
      const submission = r.host.readSubmission(promptText(r, false), promptText(r, true));
      if (submission === null) hasEnded = true;
      else runSubmitted(r, statementsIn(r, revised(r, excerptOf(submission))));
    });
  }
}
