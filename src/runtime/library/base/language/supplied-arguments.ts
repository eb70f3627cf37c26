// What a function can learn of the arguments that it was given.
import {
  builtin,
  type Definition,
  dotsElement,
  type Invocation,
  matchArguments,
  primitive,
  special,
} from '../../../eval/native';
import {
  argumentNames,
  Arguments,
  box,
  type Call,
  DOTS,
  type Environment,
  findDots,
  integer,
  isCode,
  isMissing,
  logical,
  MISSING,
  NULL,
  pairlist,
  RError,
  type RValue,
  strings,
  symbol,
} from '../../../values';
import { environmentArgument, flagArgument, integerArgument } from '../../support/arguments';
import { callFromParts, type Part, partOf, rebuildCall } from './call-parts';

function dotsOf(c: Invocation): Arguments {
  const dots = findDots(c.env);
  if (dots === null) throw new RError("incorrect context: the current call has no '...' to look in");
  return dots;
}

/** Replaces `...` by what it holds: constants as they are, and code as `..1`, `..2`. */
function expandDots(call: Call, env: Environment): Call {
  return rebuildCall(call, call.fn, (part) => {
    if (part.expr !== DOTS) return part;
    const dots = findDots(env);
    if (dots === null) throw new RError('... used in a situation where it does not exist');
    return dots.values.map((value, i) => {
      const element = partOf(value, dots.nameAt(i));
      return isCode(element.expr) && element.expr !== MISSING
        ? { ...element, expr: symbol(`..${i + 1}`) }
        : element;
    });
  });
}

function matchCall(formals: readonly string[], call: Call, expandsDots: boolean): Call {
  const targets = matchArguments(formals, new Arguments(call.args, call.names));
  const parts = formals.flatMap((formal, index): Part[] => {
    const matched = call.args
      .map((expr, i): Part => ({ name: call.argName(i), expr, position: call.argPosition(i) }))
      .filter((_, i) => targets[i] === index);
    if (formal !== '...')
      return matched.filter(({ expr }) => expr !== MISSING).map((part) => ({ ...part, name: formal }));
    if (expandsDots || matched.length === 0) return matched;
    const dots = pairlist(
      matched.map(({ expr }) => expr),
      argumentNames(matched.map(({ name }) => name)),
    );
    return [{ name: formal, expr: dots, position: null }];
  });
  return callFromParts(call.fn, parts, call.position);
}

export const suppliedArguments: Definition[] = [
  special('missing', 'x', (r, call, env) => {
    const arg: RValue | undefined = call.args[0];
    const name = arg?.type === 'character' && arg.length === 1 ? symbol(arg.at(0) ?? 'NA') : arg;
    if (name?.type !== 'symbol' || call.args.length > 1) return r.fail("invalid use of 'missing'", call);
    if (!env.has(name.dotsIndex > 0 ? '...' : name.name))
      r.fail(`'missing(${name.name})' did not find an argument`, r.currentCall);
    r.now.visible = true;
    return logical(isMissing(name, env));
  }),

  primitive('...length', '', (c) => integer(dotsOf(c).length)),

  primitive('...names', '', (c) => {
    const { names } = dotsOf(c);
    return names === null ? NULL : strings(names);
  }),

  primitive(
    '...elt',
    'n',
    (c, n) => {
      const index = integerArgument(n, 'n');
      if (index < 1) throw new RError(`indexing '...' with non-positive index ${index}`);
      c.r.now.visible = true;
      return box(dotsElement(c.r, index, c.env));
    },
    { visibility: 'as-left' },
  ),

  builtin(
    'match.call',
    'definition = sys.function(sys.parent()), call = sys.call(sys.parent()), expand.dots = TRUE, envir = parent.frame(2L)',
    (c, definition, call, expand, envir) => {
      const target = call.type === 'expression' ? call.at(0) : call;
      if (target?.type !== 'language') throw new RError("invalid 'call' argument");
      // The frame in which `eval()` runs code belongs to no function.
      const isEval = c.isMissing('definition') && (target.name === 'eval' || target.name === 'evalq');
      if (definition.type !== 'closure' || isEval) throw new RError("invalid 'definition' argument");
      const expanded = expandDots(target, environmentArgument(envir, 'envir'));
      return matchCall(definition.code.formalNames, expanded, flagArgument(expand, 'expand.dots'));
    },
  ),
];
