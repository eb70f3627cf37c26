// The order of strings, which depends on the locale.
import { IS_WINDOWS } from '../../../../platform/system';
import type { Interpreter } from '../../../eval/native';
import { environmentVariable } from '../../support/variables';

export interface StringOrder {
  (a: string, b: string): number;
  /** For each ASCII character a weight, or 0 if it has none. The first weights that differ decide the order. */
  readonly weights?: Uint8Array;
}

const isSurrogate = (unit: number): boolean => unit >= 0xd800 && unit < 0xe000;

/** The order of the C locale, and of `method = "radix"`. */
export function compareCodePoints(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const left = a.charCodeAt(i);
    const right = b.charCodeAt(i);
    if (left === right) continue;
    if (isSurrogate(left) === isSurrogate(right)) return left - right;
    return isSurrogate(left) ? 1 : -1;
  }
  return a.length - b.length;
}

compareCodePoints.weights = Uint8Array.from({ length: 128 }, (_, code) => code);

/** ASCII in Unicode's default order. The two cases of a letter differ only when all else is equal. */
const ASCII_ORDER = '\t\n\v\f\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz';
const ASCII_RANKS = Uint8Array.from(
  { length: 128 },
  (_, code) => ASCII_ORDER.indexOf(String.fromCharCode(code).toLowerCase()) + 1,
);

/** Orders plain ASCII without the collator, which is slow to make and to call. */
function withAsciiShortcut(fallback: StringOrder): StringOrder {
  const compare: StringOrder = (a, b) => {
    const shared = Math.min(a.length, b.length);
    let caseOrder = 0;
    for (let i = 0; i < shared; i++) {
      const left = a.charCodeAt(i);
      const right = b.charCodeAt(i);
      if (left === right) continue;
      if ((left | right) > 127 || ASCII_RANKS[left] === 0 || ASCII_RANKS[right] === 0) return fallback(a, b);
      if (ASCII_RANKS[left] !== ASCII_RANKS[right]) return ASCII_RANKS[left] - ASCII_RANKS[right];
      caseOrder ||= right - left;
    }
    return a.length - b.length || caseOrder;
  };
  return Object.assign(compare, { weights: ASCII_RANKS });
}

function languageOrder(language: string): StringOrder {
  let collator: Intl.Collator | undefined;
  const compare: StringOrder = (a, b) =>
    (collator ??= new Intl.Collator(language)).compare(a, b) || compareCodePoints(a, b);
  return language === 'en' ? withAsciiShortcut(compare) : compare;
}

function orderOfLocale(locale: string): StringOrder {
  // R leaves every other locale to ICU, even C.UTF-8.
  if (locale === 'C' || locale === 'POSIX') return compareCodePoints;
  return languageOrder(/^[a-z]{2,3}(?=[_.@-]|$)/.exec(locale)?.[0] ?? 'en');
}

/** The session's LC_COLLATE, which `Sys.setlocale()` changes through `use`. */
export class Collation {
  locale = 'C';
  compare: StringOrder = compareCodePoints;

  constructor(r: Interpreter) {
    const named = ['LC_ALL', 'LC_COLLATE', 'LANG'].map((name) => environmentVariable(r.host, name));
    // Windows names no locale in the environment, and R collates by language there.
    this.use(named.find(Boolean) ?? (IS_WINDOWS ? 'en_US.UTF-8' : 'C'));
  }

  use(locale: string): void {
    this.locale = locale;
    this.compare = orderOfLocale(locale);
  }
}

/** How this session orders strings. It gives 0 only for equal ones. */
export function compareStrings(r: Interpreter): StringOrder {
  return r.state.part(Collation).compare;
}
