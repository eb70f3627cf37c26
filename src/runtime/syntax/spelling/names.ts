import { escapeString } from './string-literal';

export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  ...['if', 'else', 'repeat', 'while', 'function', 'for', 'in', 'next', 'break'],
  ...['TRUE', 'FALSE', 'NULL', 'Inf', 'NaN', 'NA', 'NA_integer_', 'NA_real_', 'NA_character_', 'NA_complex_'],
]);

const ASCII_NAME = /^(?:[A-Za-z]|\.(?!\d))[\w.]*$/;
const UNICODE_NAME = /^(?:\p{Alphabetic}|\.(?!\d))[\p{Alphabetic}\p{Nd}._]*$/u;

/** Whether `name` can be written without backticks. */
export function isSyntacticName(name: string): boolean {
  return (ASCII_NAME.test(name) || UNICODE_NAME.test(name)) && !RESERVED_WORDS.has(name);
}

/** The empty name stays empty. */
export function backtickIfNeeded(name: string): string {
  return name === '' || isSyntacticName(name) ? name : escapeString(name, '`');
}
