// The tests that a file holds, as far as its text tells.
import { ParseError, parseEach } from '../../../runtime/syntax/parsing/parser';
import { type Call, isCallTo, type Position, type RValue, type Source } from '../../../runtime/values';

const BLOCK_FUNCTIONS: ReadonlySet<string | null> = new Set(['test_that', 'describe', 'it']);

export interface TestBlock {
  /** For a name that is computed, the code that computes it. */
  readonly name: string;
  readonly isNameComputed: boolean;
  readonly position: Position;
  readonly children: readonly TestBlock[];
}

/** Whether testthat would look for tests in this file's folder. */
export const isInTestFolder = (path: string): boolean =>
  /[/\\]tests[/\\]testthat[/\\][^/\\]+\.r$/i.test(path);

function calledName({ fn, name }: Call): string | null {
  if (!isCallTo(fn, '::')) return name;
  const [home, member] = fn.args.map((part) => (part.type === 'symbol' ? part.name : null));
  return home === 'testthat' ? member : null;
}

export const isTestCall = (call: Call): boolean => BLOCK_FUNCTIONS.has(calledName(call));

/** Other packages have a `describe()` too, which takes data and no code. */
function blockOf(call: Call, isNested: boolean): TestBlock | null {
  const { args, names, position } = call;
  const called = calledName(call);
  if (!BLOCK_FUNCTIONS.has(called) || position === null) return null;
  const named = names?.findIndex((name) => name !== '' && 'description'.startsWith(name)) ?? -1;
  const index = named >= 0 ? named : (names?.indexOf('') ?? 0);
  const [title, code] = [args.at(index), args.find((_, i) => i !== index)];
  if (index < 0 || title === undefined) return null;
  const name = title.type === 'character' ? title.at(0) : null;
  const isTest = called === 'test_that' || isCallTo(code ?? title, '{') || (name !== null && isNested);
  if (!isTest && (name === null || code === undefined)) return null;
  return {
    name: name ?? call.argPosition(index)?.text ?? '',
    isNameComputed: name === null,
    position,
    children: code === undefined ? [] : blocksIn(code, true),
  };
}

function blocksIn(expr: RValue, isNested: boolean): TestBlock[] {
  if (expr.type !== 'language' || expr.name === 'quote') return [];
  const block = blockOf(expr, isNested);
  return block === null ? expr.args.flatMap((arg) => blocksIn(arg, isNested)) : [block];
}

/** With a syntax error, the blocks are those before it. */
export function findTestBlocks(source: Source): { blocks: TestBlock[]; error: ParseError | null } {
  const blocks: TestBlock[] = [];
  try {
    for (const { expr } of parseEach(source)) blocks.push(...blocksIn(expr, false));
    return { blocks, error: null };
  } catch (error) {
    if (error instanceof ParseError) return { blocks, error };
    throw error;
  }
}
