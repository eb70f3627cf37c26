/** How tightly R's operators bind, loosest first. */
export enum Precedence {
  Help = 1,
  Equals,
  LeftAssign,
  RightAssign,
  Formula,
  Or,
  And,
  Not,
  Compare,
  Sum,
  Product,
  Special,
  Range,
  Sign,
  Power,
  Postfix,
  Namespace,
}

const LEVELS: readonly (readonly [Precedence, ...string[]])[] = [
  [Precedence.Help, '?'],
  [Precedence.Equals, '='],
  [Precedence.LeftAssign, '<-', '<<-', ':='],
  [Precedence.RightAssign, '->', '->>'],
  [Precedence.Formula, '~'],
  [Precedence.Or, '|', '||'],
  [Precedence.And, '&', '&&'],
  [Precedence.Compare, '==', '!=', '<', '<=', '>', '>='],
  [Precedence.Sum, '+', '-'],
  [Precedence.Product, '*', '/'],
  [Precedence.Special, '%%', '|>'],
  [Precedence.Range, ':'],
  [Precedence.Power, '^'],
];

/** `%%` stands for every `%op%`. */
export const BINARY_PRECEDENCE: ReadonlyMap<string, Precedence> = new Map(
  LEVELS.flatMap(([precedence, ...operators]) =>
    operators.map((operator) => [operator, precedence] as const),
  ),
);

export const UNARY_PRECEDENCE: ReadonlyMap<string, Precedence> = new Map([
  ['?', Precedence.Help],
  ['~', Precedence.Formula],
  ['!', Precedence.Not],
  ['+', Precedence.Sign],
  ['-', Precedence.Sign],
]);

export function isRightAssociative(precedence: Precedence): boolean {
  return (
    precedence === Precedence.Power ||
    precedence === Precedence.LeftAssign ||
    precedence === Precedence.Equals
  );
}

export function isPercentOperator(name: string): boolean {
  return name.length >= 2 && name.startsWith('%') && name.endsWith('%');
}

/** `->` and `->>` are read as `<-` and `<<-`. */
export const ASSIGNMENTS: ReadonlySet<string> = new Set(['<-', '<<-', '=']);

const MAGRITTR_PIPES = ['%>%', '%!>%', '%<>%', '%T>%', '%$%'] as const;
export type MagrittrPipe = (typeof MAGRITTR_PIPES)[number];

export function isMagrittrPipe(name: string | null): name is MagrittrPipe {
  return MAGRITTR_PIPES.includes(name as MagrittrPipe);
}
