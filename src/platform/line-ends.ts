import { IS_WINDOWS } from './system';

/** What C writes for `text` in text mode. */
export function withNativeLineEnds(text: string): string {
  return IS_WINDOWS ? text.replaceAll('\n', '\r\n') : text;
}

/** The text that C was given, if it wrote `written` in text mode. */
export function withoutNativeLineEnds(written: string): string {
  return IS_WINDOWS ? written.replaceAll('\r\n', '\n') : written;
}
