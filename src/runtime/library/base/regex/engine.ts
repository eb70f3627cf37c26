// What the two ways to run a pattern have in common. Offsets are in UTF-16 units.

/** Whose rules a pattern follows: TRE's, PCRE's, or those of ICU under stringr. */
export type Dialect = 'posix' | 'perl' | 'icu';

export type Span = readonly [start: number, end: number];

export interface Match {
  readonly start: number;
  readonly end: number;
  /** The text of a group, or undefined if it took no part. Group 0 is the whole match. */
  group(number: number): string | undefined;
  /** Known only if the search asked for spans. */
  span(number: number): Span | undefined;
}

export interface Engine {
  test(text: string): boolean;
  /** The first match at or after `offset`. `text` is what remains of a longer one after `shift` units. */
  find(text: string, offset: number, shift: number, withSpans: boolean): Match | null;
}
