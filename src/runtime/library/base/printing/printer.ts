// The walk that `print.default()` makes through a value, its elements and its attributes.
import { asStrings } from '../../../coercion';
import type { Interpreter } from '../../../eval/native';
import { backtickIfNeeded } from '../../../syntax/spelling/names';
import { escapeString } from '../../../syntax/spelling/string-literal';
import {
  type ArgumentNames,
  type AtomicVector,
  Call,
  dimOf,
  Environment,
  isAtomic,
  type List,
  namesOf,
  type Pairlist,
  quoted,
  type RString,
  type RValue,
  S4_MARK,
  symbol,
  SOURCE_ATTRIBUTES,
} from '../../../values';
import { arrayText, atomicEntries, axesOf, textEntries } from './array-text';
import { listCell } from './list-cells';
import {
  closureText,
  codeText,
  environmentLabel,
  opaqueLabel,
  primitiveText,
  symbolText,
} from './reference-text';
import type { PrintSettings } from './settings';
import { namedVectorText, omittedEntries, shownCount, vectorText } from './vector-text';

/** The arguments that the user gave, which the methods of nested objects get too. */
export interface Forwarded {
  readonly values: readonly RValue[];
  readonly names: ArgumentNames;
}

const NEVER_SHOWN = new Set(['comment', ...SOURCE_ATTRIBUTES, S4_MARK]);

function isAttributeShown(x: RValue, name: string): boolean {
  if (name === 'names') return x.attr('dim') !== undefined;
  if (name === 'levels') return !x.inherits('factor');
  if (name === 'row.names') return !x.inherits('data.frame');
  return name !== 'dim' && name !== 'dimnames' && !NEVER_SHOWN.has(name);
}

function elementTag(name: RString, index: number): string {
  if (name === '') return `[[${index + 1}]]`;
  return name === null ? '$<NA>' : `$${backtickIfNeeded(name)}`;
}

export class Printer {
  private pending = '';

  constructor(
    private readonly r: Interpreter,
    private readonly settings: PrintSettings,
    private readonly env: Environment,
    private readonly forwarded: Forwarded,
  ) {}

  print(x: RValue): void {
    this.value(x, '');
    this.flush();
  }

  private flush(): void {
    if (this.pending !== '') this.r.write(this.pending);
    this.pending = '';
  }

  /** `path` leads to `x` from the value being printed, as in `$a[[2]]`. */
  private value(x: RValue, path: string): void {
    if (x.type === 'list' || x.type === 'pairlist') this.list(x, path);
    else this.pending += this.leafText(x);
    this.attributes(x, path);
  }

  private leafText(x: RValue): string {
    if (isAtomic(x)) return this.atomicText(x);
    switch (x.type) {
      case 'NULL':
        return 'NULL\n';
      case 'symbol':
        return symbolText(x);
      case 'closure':
        return closureText(x, this.settings);
      case 'builtin':
      case 'special':
        return primitiveText(x);
      case 'environment':
        return `${environmentLabel(x)}\n`;
      case 'dots':
        return '<...>\n';
      case 'externalptr':
        return `${opaqueLabel(x)}\n`;
      case 'S4':
        return '<S4 Type Object>\n';
      default:
        return codeText(x, this.settings);
    }
  }

  private atomicText(x: AtomicVector): string {
    const { settings } = this;
    const dim = dimOf(x);
    if (dim !== null && dim.length > 1)
      return arrayText(atomicEntries(x, settings), axesOf(x, dim), settings);
    const names = namesOf(x);
    if (names === null) return vectorText(x, settings);
    const title = dim === null ? null : axesOf(x, dim)[0].title;
    return (title === null ? '' : `${title}\n`) + namedVectorText(x, names, settings);
  }

  private list(x: List | Pairlist, path: string): void {
    const dim = dimOf(x);
    const names = namesOf(x);
    if (dim !== null && dim.length > 1) {
      const texts = x.data.map((element) => escapeString(this.cellText(element), ''));
      const side = this.settings.right && dim.length === 2 ? 'right' : 'left';
      this.pending += arrayText(textEntries(texts, side), axesOf(x, dim), this.settings);
    } else if (x.length === 0) {
      this.pending += names === null ? 'list()\n' : 'named list()\n';
    } else {
      const shown = shownCount(x.length, this.settings.max);
      for (let i = 0; i < shown; i++) {
        this.nested(x.at(i), path + elementTag(names === null ? '' : names[i], i));
        this.pending += '\n';
      }
      this.pending += omittedEntries(x.length, shown);
    }
  }

  private cellText(x: RValue): string {
    if (x.classes === null) return listCell(x, this.settings);
    const formatted = asStrings(this.r.call('format', [x], null, this.env));
    return formatted.length === 1 ? (formatted.at(0) ?? 'NA') : `${x.classes[0]},${formatted.length}`;
  }

  private attributes(x: RValue, path: string): void {
    if (x.attributes === null) return;
    const prefix = path.endsWith(')') ? path : '';
    for (const [name, value] of x.attributes.entries()) {
      if (isAttributeShown(x, name)) this.nested(value, `${prefix}attr(,"${escapeString(name, '')}")`);
    }
  }

  private nested(x: RValue, path: string): void {
    this.pending += `${path}\n`;
    if (x.isObject) this.dispatch(x);
    else this.value(x, path);
  }

  private dispatch(x: RValue): void {
    this.flush();
    const scope = Environment.create(this.env);
    scope.define('x', x);
    const generic = x.isS4 ? 'show' : 'print';
    const home = this.r.get(this.r.namespaces, x.isS4 ? 'methods' : 'base') as Environment;
    const fn = this.r.findFunction(generic, home);
    if (fn !== undefined) scope.define(generic, fn);
    const { values, names } = x.isS4 ? { values: [], names: null } : this.forwarded;
    const args = [symbol('x'), ...values.map(quoted)];
    this.r.evaluate(new Call(symbol(generic), args, names && ['', ...names]), scope);
  }
}
