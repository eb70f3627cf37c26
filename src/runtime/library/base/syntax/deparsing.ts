import { asStrings, flagOrNa, numberOrNa } from '../../../coercion';
import { builtin, constant, type Definition, type Invocation } from '../../../eval/native';
import { deparse, type DeparseOptions, NO_CONTROL } from '../../../syntax/deparse';
import {
  double,
  logical,
  makeCall,
  MISSING,
  NULL,
  type RValue,
  string,
  strings,
  symbol,
} from '../../../values';

const FLAGS = Object.keys(NO_CONTROL);
/** In the order of their bits in `.deparseOpts()`. */
const OPTIONS = [
  ...['keepInteger', 'quoteExpressions', 'showAttributes', 'useSource', 'warnIncomplete', 'delayPromises'],
  ...['keepNA', 'S_compatible', 'hexNumeric', 'digits17', 'niceNames'],
];
const CONTROLS = ['all', 'exact', ...OPTIONS];
const ALL = [
  'keepInteger',
  'keepNA',
  'niceNames',
  'showAttributes',
  'quoteExpressions',
  'useSource',
  'warnIncomplete',
];
const DEFAULT_CONTROL = 'c("keepNA", "keepInteger", "niceNames", "showAttributes")';

function controlNames(c: Invocation, control: RValue): Set<string> {
  const written = asStrings(control).data.map((name) => name ?? 'NA');
  const matches = written.map((name) => CONTROLS.filter((known) => known.startsWith(name)));
  const unknown = written.filter((_, i) => matches[i].length !== 1).map((name) => `‘${name}’`);
  if (unknown.length > 0) {
    c.r.fail(
      `deparse ${unknown.length > 1 ? `options ${unknown.join(', ')} are` : `option ${unknown[0]} is`} not recognized`,
      null,
    );
  }
  const names = new Set(matches.flat());
  if (names.has('all') || names.has('exact')) {
    for (const name of ALL) names.add(name);
    names.add(names.has('exact') || names.has('hexNumeric') ? 'hexNumeric' : 'digits17');
  }
  if (names.has('hexNumeric') && names.has('digits17')) {
    c.r.fail(
      '"hexNumeric" and "digits17" are mutually exclusive',
      makeCall('.deparseOpts', symbol('control')),
    );
  }
  return names;
}

/** Deparses under a `control` argument, which is `MISSING` for the default, and the session's options. */
function deparseUnder(
  c: Invocation,
  value: RValue,
  control: RValue,
  settings: Partial<DeparseOptions>,
): string[] {
  const options = { ...settings, scipen: numberOrNa(c.r.option('scipen') ?? NULL) || 0 };
  if (control === MISSING) return deparse(value, options);
  const names = controlNames(c, control);
  let isIncomplete = false;
  const flags = Object.fromEntries(FLAGS.map((flag) => [flag, names.has(flag)]));
  const lines = deparse(value, { ...options, ...flags, onIncomplete: () => (isIncomplete = true) });
  if (isIncomplete && names.has('warnIncomplete')) c.warn('deparse may be incomplete');
  return lines;
}

function cutoffArgument(c: Invocation, value: RValue): number {
  const cutoff = value === NULL ? 60 : Math.trunc(numberOrNa(value));
  if (cutoff >= 20 && cutoff <= 500) return cutoff;
  c.warn("invalid 'cutoff' value for 'deparse', using default");
  return 60;
}

export const deparsing: Definition[] = [
  builtin(
    'deparse',
    `expr, width.cutoff = 60L, backtick = mode(expr) %in% c("call", "expression", "(", "function"), control = ${DEFAULT_CONTROL}, nlines = -1L`,
    (c, expr, width, backtick, control, nlines) => {
      const settings = { cutoff: cutoffArgument(c, width), nlines: Math.trunc(numberOrNa(nlines)) };
      const quoting = backtick === MISSING ? {} : { backtick: flagOrNa(backtick) !== false };
      return strings(deparseUnder(c, expr, control, { ...settings, ...quoting }));
    },
    { optional: ['backtick', 'control'] },
  ),

  builtin(
    'dput',
    `x, file = "", control = ${DEFAULT_CONTROL}`,
    (c, x, file, control) => {
      const text = `${deparseUnder(c, x, control, { backtick: true }).join('\n')}\n`;
      if (file.type === 'character' && file.at(0) === '') c.r.write(text);
      else c.r.call('cat', [string(text), file, logical(false)], ['', 'file', 'append']);
      return x;
    },
    { optional: ['control'], visibility: 'invisible' },
  ),

  constant('..deparseOpts', () => strings(OPTIONS)),

  builtin('.deparseOpts', 'control', (c, control) => {
    const names = controlNames(c, control);
    return double(OPTIONS.reduce((bits, name, i) => (names.has(name) ? bits + 2 ** i : bits), 0));
  }),

  // The lines that `dump()` writes for a binding. With `evaluate` false, a promise is left unforced.
  builtin('.dumpedLines', 'name, envir, control, evaluate', (c, name, envir, control, evaluate) => {
    const key = asStrings(name).at(0) ?? 'NA';
    const home = envir.type === 'environment' ? envir.where(key) : null;
    const binding = home?.binding(key);
    const settings = { backtick: true };
    if (flagOrNa(evaluate) === false && typeof binding === 'object' && binding.type === 'promise') {
      return string(`<promise: ${deparse(binding.expr, settings).join('\n')}>`);
    }
    return strings(deparseUnder(c, (home && c.r.get(home, key)) ?? NULL, control, settings));
  }),
];
