import { IS_WINDOWS } from '../../../../platform/system';
import type { Interpreter } from '../../../eval/native';
import {
  Deferred,
  double,
  type Environment,
  FALSE,
  integer,
  logical,
  type RValue,
  string,
  strings,
  TRUE,
  withNames,
} from '../../../values';

class DefaultOptions {
  values: Readonly<Record<string, RValue | Deferred>> = {};
}

/** Whether nothing has set the option. */
export function isDefaultOption(r: Interpreter, name: string): boolean {
  return r.options.binding(name) === r.cached(DefaultOptions).values[name];
}

export function setDefaultOptions(r: Interpreter): void {
  const defaults: Record<string, RValue | Deferred> = {
    'add.smooth': TRUE,
    browserNLdisabled: FALSE,
    CBoundsCheck: FALSE,
    'check.bounds': FALSE,
    'citation.bibtex.max': integer(1),
    continue: string('+ '),
    contrasts: withNames(strings(['contr.treatment', 'contr.poly']), ['unordered', 'ordered']),
    defaultPackages: strings(['datasets', 'utils', 'grDevices', 'graphics', 'stats', 'methods']),
    'demo.ask': string('default'),
    'deparse.cutoff': integer(60),
    'device.ask.default': FALSE,
    digits: integer(7),
    echo: logical(r.interactive),
    encoding: string('native.enc'),
    'example.ask': string('default'),
    expressions: integer(r.state.maxDepth),
    'help.search.types': strings(['vignette', 'demo', 'help']),
    'help.try.all.packages': FALSE,
    'internet.info': integer(2),
    'keep.parse.data': TRUE,
    'keep.parse.data.pkgs': FALSE,
    'keep.source': FALSE,
    'keep.source.pkgs': FALSE,
    locatorBell: TRUE,
    matprod: string('default'),
    'max.print': integer(99999),
    'menu.graphics': TRUE,
    'na.action': string('na.omit'),
    nwarnings: integer(50),
    OutDec: string('.'),
    PCRE_study: FALSE,
    PCRE_use_JIT: TRUE,
    pkgType: string(IS_WINDOWS ? 'both' : 'source'),
    prompt: string('> '),
    repos: withNames(string('@CRAN@'), ['CRAN']),
    scipen: double(0),
    'show.coef.Pvalues': TRUE,
    'show.error.messages': TRUE,
    'show.signif.stars': TRUE,
    showErrorCalls: TRUE,
    str: new Deferred(() => r.call('strOptions', [], null, r.get(r.namespaces, 'utils') as Environment)),
    'str.dendrogram.last': string('`'),
    timeout: integer(60),
    'ts.eps': double(1e-5),
    'ts.S.compat': FALSE,
    useFancyQuotes: TRUE,
    verbose: FALSE,
    warn: integer(0),
    'warning.length': integer(1000),
    warnPartialMatchArgs: FALSE,
    warnPartialMatchAttr: FALSE,
    warnPartialMatchDollar: FALSE,
    width: integer(80),
  };
  for (const [name, value] of Object.entries(defaults)) r.options.define(name, value);
  r.cached(DefaultOptions).values = defaults;
}
