// The values at the ends of lines. Each is what its name means on that line, which a data mask can change.
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { shorten } from '../../debugger/inspection/values/code-text';
import { THREAD_ID } from '../../debugger/link/messages';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { escapeString } from '../../runtime/syntax/spelling/string-literal';
import { type ScopedVariable, variablesSeenFrom } from '../session/scopes';
import type { Mask } from './masks';
import { lastMentions, type Mention } from './mentions';
import { rangeOf } from './places';

const LONGEST_VALUE = 40;
const FRAMES_SEARCHED = 200;

/** R code that tells whether `data` masks variables in a call of each kind. */
const MASKS_IF: Record<Mask['kind'], string> = {
  known: 'is.list(data) || is.environment(data)',
  possible: 'is.data.frame(data)',
  brackets: 'inherits(data, "data.table")',
};

/** What the code of one frame sees. */
interface Outlook {
  readonly frameId: number;
  readonly variables: ReadonlyMap<string, ScopedVariable>;
  /** For a frame in a data mask: the call that made the mask, and what the code outside it sees. */
  readonly outer?: { readonly call: vscode.Range; readonly outlook: Outlook };
}

function rangeOfFrame({
  line,
  column,
  endLine = line,
  endColumn = column,
}: DebugProtocol.StackFrame): vscode.Range {
  return rangeOf({ line, column, endLine, endColumn });
}

async function frameAround(
  session: vscode.DebugSession,
  frameId: number,
): Promise<DebugProtocol.StackFrame | undefined> {
  const wanted = { threadId: THREAD_ID, levels: FRAMES_SEARCHED };
  const { stackFrames }: DebugProtocol.StackTraceResponse['body'] = await session.customRequest(
    'stackTrace',
    wanted,
  );
  const index = stackFrames.findIndex(({ id }) => id === frameId);
  if (index < 0) return undefined;
  const inner = stackFrames[index];
  const encloses = (frame: DebugProtocol.StackFrame): boolean =>
    frame.line > 0 &&
    frame.source?.path === inner.source?.path &&
    rangeOfFrame(frame).contains(rangeOfFrame(inner));
  return stackFrames.slice(index + 1).find(encloses);
}

async function outlookOf(session: vscode.DebugSession, frameId: number): Promise<Outlook> {
  const seen = await variablesSeenFrom(session, frameId);
  const variables = new Map(seen.reverse().map((variable) => [variable.name, variable]));
  const isMasked = seen.some(({ scope }) => scope.name.startsWith('Data:'));
  const around = isMasked ? await frameAround(session, frameId) : undefined;
  const outer = around && { call: rangeOfFrame(around), outlook: await outlookOf(session, around.id) };
  return { frameId, variables, outer };
}

function outlookAt(outlook: Outlook, place: vscode.Position): Outlook {
  const { outer } = outlook;
  return outer && !outer.call.contains(place) ? outlookAt(outer.outlook, place) : outlook;
}

/** A preview of the column, null if the data has none of that name, or undefined if that cannot be told. */
async function columnOf(
  session: vscode.DebugSession,
  { frameId, variables }: Outlook,
  { data, kind, added }: Mask,
  name: string,
): Promise<string | null | undefined> {
  if (added.includes(name)) return undefined;
  const unknown = kind === 'known' ? undefined : null;
  // To look through a promise could take a second at every step.
  if (data === null || variables.get(data.variable)?.type === 'promise') return unknown;
  const column = `.subset2(data, ${escapeString(name, '"')})`;
  const expression = `(function(data) if (${MASKS_IF[kind]}) ${column})(${data.code})`;
  try {
    const { result } = await session.customRequest('evaluate', { expression, frameId, context: 'variables' });
    return result === 'NULL' ? null : result;
  } catch {
    return unknown;
  }
}

async function textOf(
  session: vscode.DebugSession,
  outlook: Outlook,
  name: string,
  { masks }: Mention,
): Promise<string | undefined> {
  const value = outlook.variables.get(name)?.value;
  if (value === undefined || value.startsWith('function')) return undefined;
  const equation = (preview: string): string =>
    `${backtickIfNeeded(name)} = ${shorten(preview, LONGEST_VALUE)}`;
  for (const mask of masks) {
    const column = await columnOf(session, outlook, mask, name);
    if (column !== null) return column && `${mask.data?.code}$${equation(column)}`;
  }
  return equation(value);
}

export async function inlineValues(
  session: vscode.DebugSession,
  document: vscode.TextDocument,
  { frameId, stoppedLocation }: vscode.InlineValueContext,
): Promise<vscode.InlineValue[]> {
  const innermost = await outlookOf(session, frameId);
  const values = [...lastMentions(document.getText(), stoppedLocation.start, document.fileName)].map(
    async ([name, mention]) => {
      const { line, character } = mention;
      const text = await textOf(
        session,
        outlookAt(innermost, new vscode.Position(line, character)),
        name,
        mention,
      );
      return text ? [new vscode.InlineValueText(document.lineAt(line).range, text)] : [];
    },
  );
  return (await Promise.all(values)).flat();
}
