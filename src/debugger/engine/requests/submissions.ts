// Code that is sent from an editor.
import path from 'node:path';
import { excerptOf } from '../../../runtime/eval/top-level/prompt';
import type { Submission } from '../../../runtime/host/host';
import { syntaxErrorIn } from '../../../runtime/syntax/parsing/parser';
import type { SourceCatalog } from '../../inspection/sources/catalog';
import { withPlainLineEnds } from '../../inspection/sources/files';
import type { CallStack } from '../../inspection/views/call-stack';
import type { Client } from '../../link/client';
import type { RunArguments } from '../../link/custom';
import { INNERMOST_FRAME } from '../../link/messages';
import { Refusal } from '../../link/refusal';
import type { Desk } from '../console/desk';
import type { Stepper } from '../stepping/stepper';
import type { Controls, Handlers } from './handlers';

const FURTHEST_PLACE = 10_000_000;

export interface SubmissionNeeds {
  readonly stack: CallStack;
  readonly stepper: Pick<Stepper, 'into'>;
  readonly sources: Pick<SourceCatalog, 'currentText' | 'coordinates'>;
  readonly desk: Pick<Desk, 'history' | 'dropUnfinished'>;
  readonly client: Pick<Client, 'remark'>;
  readonly controls: Pick<Controls, 'requireEvaluator' | 'submit' | 'interrupt'>;
  /** Whether the stop is in code that can be given up without ending the session. */
  isInterruptible(): boolean;
}

function checkedPlace(value: unknown, name: string): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= FURTHEST_PLACE)
    return value;
  throw new Refusal(`The ${name} of the code must be a whole number from 1 to ${FURTHEST_PLACE}.`);
}

/** Where the file has other text at that place, it is taken to have this in place of those lines. */
function placeIn(
  file: string,
  current: string,
  text: string,
  line: number,
  column: number,
): Submission['place'] {
  const lines = current.split('\n');
  const above = Array.from({ length: line - 1 }, (_, i) => `${lines[i] ?? ''}\n`).join('');
  const before = above + (lines[line - 1] ?? '').slice(0, column - 1).padEnd(column - 1);
  const below = lines.slice(line - 1 + text.replace(/\n$/, '').split('\n').length);
  const fileText = current.startsWith(before + text)
    ? current
    : [before + text.replace(/\n$/, ''), ...below].join('\n');
  return { path: file, fileText, start: before.length };
}

function submissionOf(
  { sources }: SubmissionNeeds,
  { path: given, line = 1, column = 1, text: sent }: RunArguments,
): Submission {
  const text = withPlainLineEnds(sent);
  if (given === undefined) return { text };
  if (typeof given !== 'string') throw new Refusal('The path of the code must be a string.');
  const file = sources.coordinates.ownPath(given);
  const current = sources.currentText(file) ?? '';
  return {
    text,
    place: placeIn(file, current, text, checkedPlace(line, 'line'), checkedPlace(column, 'column')),
  };
}

export function submissionRequests(needs: SubmissionNeeds): Handlers {
  const { stack, stepper, desk, client, controls } = needs;
  return {
    'rscope/interrupt'(): undefined {
      if (!needs.isInterruptible()) throw new Refusal('No submitted code is running.');
      return controls.interrupt();
    },

    'rscope/run'(args: RunArguments): undefined {
      controls.requireEvaluator();
      const level = stack.entry(args.frameId ?? INNERMOST_FRAME).scope;
      const code = submissionOf(needs, args);
      const error = syntaxErrorIn(excerptOf(code));
      if (error !== null)
        throw new Refusal(
          `Error: ${error.parseMessage(code.place ? path.basename(code.place.path) : '<text>')}`,
        );
      desk.dropUnfinished();
      desk.history.add(code.text);
      client.remark(`> ${code.text.trimEnd().replaceAll('\n', '\n+ ')}`);
      return controls.submit({
        code,
        level,
        wording: null,
        step: args.stopOnEntry ? stepper.into(null, 'entry') : null,
      });
    },
  };
}
