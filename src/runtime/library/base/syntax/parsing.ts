import { asStrings, flagOrNa, numberOrNa } from '../../../coercion';
import {
  builtin,
  type Definition,
  errorCondition,
  type Interpreter,
  type Invocation,
  raise,
} from '../../../eval/native';
import { parseEach, ParseError } from '../../../syntax/parsing/parser';
import type { Parsed } from '../../../syntax/parsing/stop-points';
import { positionedExpression, statementPosition } from '../../../syntax/statement-positions';
import {
  type Call,
  type ExpressionVector,
  logical,
  makeCall,
  NULL,
  RError,
  type RValue,
  string,
  strings,
  symbol,
} from '../../../values';
import { integerArgument, invalidArgument, stringArgument } from '../../support/arguments';
import { type CodeInput, fileInput, textInput } from './code-input';
import { withSourceReferences } from './source-references';

interface ParseRequest {
  readonly input: CodeInput;
  /** The call that errors and warnings name. */
  readonly call: Call;
  /** The most expressions to read; all of them if negative or NaN. */
  readonly limit?: number;
  /** The `srcfile` object to make source references to, if they are wanted. */
  readonly srcfile?: RValue;
}

function parseInput(r: Interpreter, { input, call, limit = -1, srcfile }: ParseRequest): ExpressionVector {
  // `getParseData()` works its table out from this text when it is asked.
  if (srcfile?.type === 'environment' && flagOrNa(r.option('keep.parse.data') ?? NULL) !== false) {
    srcfile.define('parseData', string(input.source.text));
  }
  const statements: Parsed[] = [];
  try {
    for (const statement of limit === 0 ? [] : parseEach(input.source, (message) => r.warn(message, call))) {
      if (statements.push(statement) === limit) break;
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const isClassed = error.classes.length > 0;
    const message = error.parseMessage(isClassed && srcfile === undefined ? '' : input.name);
    raise(r, errorCondition(message, call, error.classes));
  }
  if (srcfile?.type === 'environment') return withSourceReferences(statements, input.source, srcfile);
  const positions = statements.map(({ position }) => position);
  return positionedExpression(
    statements.map(({ expr }) => expr),
    positions,
  );
}

function copyOfSource(r: Interpreter, { source, name }: CodeInput): RValue {
  const lines = source.text === '' ? [] : source.text.replace(/\n$/, '').split('\n');
  const args = [string(name), strings(lines), logical(source.path !== null)];
  return r.call('srcfilecopy', args, ['', '', 'isFile']);
}

function parse(
  c: Invocation,
  file: RValue,
  n: RValue,
  text: RValue,
  keepSource: RValue,
  srcfile: RValue,
  encoding: RValue,
): RValue {
  const { r, call } = c;
  const lines = text === NULL ? null : asStrings(text.isObject ? r.call('as.character', [text]) : text).data;
  if (lines?.length === 0) return positionedExpression([], []);
  // `encoding` only marks strings in GNU R. Here a file's own encoding is detected, so no mark is needed.
  stringArgument(encoding, 'encoding');
  let input = lines === null ? fileInput(r, file, null) : textInput(lines);
  const limit = numberOrNa(n);
  if (c.isMissing('srcfile')) {
    return parseInput(r, {
      input,
      call,
      limit,
      srcfile: flagOrNa(keepSource) ? copyOfSource(r, input) : undefined,
    });
  }
  const name = srcfile.type === 'environment' ? r.get(srcfile, 'filename') : srcfile;
  input = { ...input, name: name?.type === 'character' ? stringArgument(name, 'srcfile') : '' };
  return parseInput(r, { input, call, limit, srcfile });
}

/** `formal` is the name of the argument, which R's complaints show in place of the call. */
function codeArgument(c: Invocation, text: RValue, formal: string): { input: CodeInput; blamed: Call } {
  const blamed = makeCall(c.call.name ?? 'str2lang', symbol(formal));
  if (text.type !== 'character') return c.r.fail('argument must be character', blamed);
  return { input: textInput(text.data), blamed };
}

export const parsing: Definition[] = [
  builtin(
    'parse',
    'file = "", n = NULL, text = NULL, prompt = "?", keep.source = getOption("keep.source"), srcfile = NULL, encoding = "unknown"',
    (c, file, n, text, prompt, keepSource, srcfile, encoding) => {
      const isFromKeyboard = text === NULL && file.type === 'character' && file.at(0) === '';
      if (isFromKeyboard && c.r.interactive) c.r.write(stringArgument(prompt, 'prompt'));
      return parse(c, file, n, text, keepSource, srcfile, encoding);
    },
  ),

  builtin('str2expression', 'text', (c, text) =>
    parseInput(c.r, { input: codeArgument(c, text, 'text').input, call: c.call }),
  ),

  builtin('str2lang', 's', (c, s) => {
    const { input, blamed } = codeArgument(c, s, 's');
    if (s.type === 'character' && s.length !== 1) c.r.fail('argument must be a character string', blamed);
    const exprs = parseInput(c.r, { input, call: c.call });
    if (exprs.length !== 1) c.r.fail(`parsing result not of length one, but ${exprs.length}`, blamed);
    return exprs.at(0);
  }),

  // Reads a script for `source()`, which takes the blame for its errors.
  builtin('.parseScript', 'file, encoding, keep.source', ({ r, frame, call }, file, encoding, keepSource) => {
    const input = fileInput(r, file, stringArgument(encoding, 'encoding'));
    const srcfile = flagOrNa(keepSource) ? copyOfSource(r, input) : undefined;
    return parseInput(r, { input, call: frame?.previous?.call ?? call, srcfile });
  }),

  builtin('.takeSequels', 'exprs', (_c, exprs) => {
    const first = exprs.type === 'expression' ? statementPosition(exprs.data, 0) : null;
    if (first !== null) first.source.takesSequel = true;
    return NULL;
  }),

  // The statements of a file that is being sourced. Those after the first `done` are new if a debugger has a newer text.
  builtin('.withSequel', 'exprs, done', (_c, exprs, done) => {
    if (exprs.type !== 'expression') throw invalidArgument('exprs');
    const count = integerArgument(done, 'done');
    const sequel = statementPosition(exprs.data, count - 1)?.source.sequel;
    if (!sequel) return exprs;
    const before = exprs.data.slice(0, count);
    return positionedExpression(
      [...before, ...sequel.map(({ expr }) => expr)],
      [...before.map((_, i) => statementPosition(exprs.data, i)), ...sequel.map(({ position }) => position)],
    );
  }),

  // `exprs[i]`, which still knows where it was written even if it is a bare name.
  builtin('.statementAt', 'exprs, i', (_c, exprs, i) => {
    const index = integerArgument(i, 'i') - 1;
    if (exprs.type !== 'expression') throw invalidArgument('exprs');
    if (index < 0 || index >= exprs.length) throw new RError('subscript out of bounds');
    return positionedExpression([exprs.at(index)], [statementPosition(exprs.data, index)]);
  }),
];
