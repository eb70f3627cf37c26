// The characters that stand for plotmath's names and operators.
type Table = Readonly<Record<string, string>>;

const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho ' +
  'varsigma sigma tau upsilon phi chi psi omega';

const NAMES: Table = {
  infinity: '∞',
  degree: '°',
  minute: '′',
  second: '″',
  partialdiff: '∂',
  nabla: '∇',
  aleph: 'ℵ',
  cdots: '⋯',
  ldots: '…',
  '...': '…',
  theta1: 'ϑ',
  vartheta: 'ϑ',
  phi1: 'ϕ',
  varphi: 'ϕ',
  sigma1: 'ς',
  omega1: 'ϖ',
  Upsilon1: 'ϒ',
};

export const INFIX_OPERATORS: Table = {
  '*': '',
  '~': ' ',
  '/': '/',
  ':': ':',
  '+': ' + ',
  '-': ' − ',
  '==': ' = ',
  '!=': ' ≠ ',
  '<': ' < ',
  '<=': ' ≤ ',
  '>': ' > ',
  '>=': ' ≥ ',
  '%+-%': ' ± ',
  '%/%': ' ÷ ',
  '%*%': ' × ',
  '%.%': ' ⋅ ',
  '%~~%': ' ≈ ',
  '%=~%': ' ≅ ',
  '%==%': ' ≡ ',
  '%prop%': ' ∝ ',
  '%~%': ' ∼ ',
  '%subset%': ' ⊂ ',
  '%subseteq%': ' ⊆ ',
  '%notsubset%': ' ⊄ ',
  '%supset%': ' ⊃ ',
  '%supseteq%': ' ⊇ ',
  '%in%': ' ∈ ',
  '%notin%': ' ∉ ',
  '%<->%': ' ↔ ',
  '%->%': ' → ',
  '%<-%': ' ← ',
  '%up%': ' ↑ ',
  '%down%': ' ↓ ',
  '%<=>%': ' ⇔ ',
  '%=>%': ' ⇒ ',
  '%<=%': ' ⇐ ',
};

export const PREFIX_OPERATORS: Table = { '+': '+', '-': '−', '!': '¬', '~': ' ', '%+-%': '±' };

/** Combining characters. */
export const ACCENTS: Table = {
  hat: '\u0302',
  widehat: '\u0302',
  tilde: '\u0303',
  widetilde: '\u0303',
  bar: '\u0305',
  dot: '\u0307',
  ring: '\u030a',
  underline: '\u0332',
};

/** These take a body and then limits. */
export const LARGE_OPERATORS: Table = {
  sum: '∑',
  prod: '∏',
  integral: '∫',
  union: '⋃',
  intersect: '⋂',
  lim: 'lim',
  min: 'min',
  max: 'max',
  inf: 'inf',
  sup: 'sup',
};

export function lookUp<T>(table: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

export function symbolText(name: string): string {
  const index = GREEK_NAMES.split(' ').indexOf(name.charAt(0).toLowerCase() + name.slice(1));
  if (index < 0) return lookUp(NAMES, name) ?? name;
  return String.fromCodePoint((/^[A-Z]/.test(name) ? 0x391 : 0x3b1) + index);
}
