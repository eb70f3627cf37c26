import { documentOf, isDocument } from '../../documents/statements';
import { PIPES } from '../../language-server/analysis/evaluators';
import { parseEach, ParseError } from '../../runtime/syntax/parsing/parser';
import { type Mask, maskOf } from './masks';
import { type Call, isCallTo, namesOf, type Position, type RValue, Source } from '../../runtime/values';

/** Lines and columns count from 0. */
interface Point {
  readonly line: number;
  readonly character: number;
}

export interface Mention extends Point {
  /** Where the name may be a column, innermost first. Those that the stop is in are left out, being scopes. */
  readonly masks: readonly Mask[];
}

interface Written {
  readonly expr: RValue;
  readonly position: Position | null;
  /** What a pipe such as `%>%` passes to it. */
  readonly input?: RValue;
  readonly masks?: readonly Mask[];
}

function partsOf(
  call: Call,
  { input, masks = [] }: Written,
  holdsStop: (part: Written) => boolean,
): Written[] {
  const args = call.args.map((expr, index): Written => {
    const part = { expr, position: call.argPosition(index) };
    const mask = holdsStop(part) ? null : maskOf(call, index, input);
    const piped = index === 1 && PIPES.has(call.name ?? '') ? call.args[0] : undefined;
    return { ...part, input: piped, masks: mask === null ? masks : [mask, ...masks] };
  });
  if (call.name === '::' || call.name === ':::') return [];
  if (call.name === '$' || call.name === '@') return args.slice(0, 1);
  return call.fn.type === 'language' ? [{ expr: call.fn, position: call.fn.position, masks }, ...args] : args;
}

function parseWhatIsValid(source: Source): Written[] {
  if (isDocument(source)) {
    const document = documentOf(source);
    return document.code.flatMap((piece) =>
      document.isSwitchedOff(piece) ? [] : document.statementsIn(piece),
    );
  }
  const parsed: Written[] = [];
  try {
    for (const statement of parseEach(source)) parsed.push(statement);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
  return parsed;
}

/** The last mention, up to the stop's line, of each variable in the innermost function around it (or at top level). */
export function lastMentions(text: string, stop: Point, path: string | null = null): Map<string, Mention> {
  const source = new Source(text.replaceAll('\r\n', '\n'), path);
  const offset = source.lineStarts[stop.line] + stop.character;
  const holdsStop = ({ position }: Written): boolean =>
    position !== null && position.start <= offset && offset < position.end;
  const mentions = new Map<string, Mention>();
  const note = (name: string, { start }: Position, masks: readonly Mask[] = []): void => {
    const { line, column } = source.locate(start);
    if (name !== '' && line - 1 <= stop.line && line - 1 >= (mentions.get(name)?.line ?? 0))
      mentions.set(name, { line: line - 1, character: column - 1, masks });
  };

  let queue = parseWhatIsValid(source).reverse();
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { expr, position, masks } = next;
    if (expr.type === 'symbol' && position) note(expr.name, position, masks);
    if (expr.type !== 'language') continue;
    if (!isCallTo(expr, 'function')) {
      for (const part of partsOf(expr, next, holdsStop).reverse()) queue.push(part);
    } else if (position && position.start < offset && offset < position.end) {
      mentions.clear();
      for (const formal of namesOf(expr.args[0]) ?? []) note(formal ?? '', position);
      queue = [{ expr: expr.args[1], position: expr.argPosition(1) }];
    }
  }
  return mentions;
}
