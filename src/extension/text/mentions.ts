import { parseEach, ParseError } from '../../runtime/syntax/parsing/parser';
import { type Call, isCallTo, namesOf, type Position, type RValue, Source } from '../../runtime/values';

interface Written {
  readonly expr: RValue;
  readonly position: Position | null;
}

function argumentsOf(call: Call): Written[] {
  const args = call.args.map((expr, index) => ({ expr, position: call.argPosition(index) }));
  if (call.name === '::' || call.name === ':::') return [];
  if (call.name === '$' || call.name === '@') return args.slice(0, 1);
  return call.fn.type === 'language' ? [{ expr: call.fn, position: call.fn.position }, ...args] : args;
}

function parseWhatIsValid(source: Source): Written[] {
  const parsed: Written[] = [];
  try {
    for (const statement of parseEach(source)) parsed.push(statement);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
  return parsed;
}

/**
 * For each variable in the innermost function around a stop (or at top level), the last line up to the
 * stop's that mentions it. Lines and columns count from 0.
 */
export function lastMentions(text: string, stop: { line: number; character: number }): Map<string, number> {
  const source = new Source(text.replaceAll('\r\n', '\n'));
  const offset = source.lineStarts[stop.line] + stop.character;
  const lines = new Map<string, number>();
  const note = (name: string, { start }: Position): void => {
    const line = source.locate(start).line - 1;
    if (name !== '' && line <= stop.line) lines.set(name, Math.max(line, lines.get(name) ?? 0));
  };

  let queue = parseWhatIsValid(source).reverse();
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { expr, position } = next;
    if (expr.type === 'symbol' && position) note(expr.name, position);
    if (expr.type !== 'language') continue;
    if (!isCallTo(expr, 'function')) {
      for (const argument of argumentsOf(expr).reverse()) queue.push(argument);
    } else if (position && position.start < offset && offset < position.end) {
      lines.clear();
      for (const formal of namesOf(expr.args[0]) ?? []) note(formal ?? '', position);
      queue = [argumentsOf(expr)[1]];
    }
  }
  return lines;
}
