// The syntax of `.Renviron` and its kin.
import { variableIn, type Variables } from '../../platform/variables';

export interface Assignment {
  readonly name: string;
  /** As written, with its quotes and references. */
  readonly template: string;
}

export interface Environ {
  readonly assignments: readonly Assignment[];
  readonly invalidLines: readonly string[];
}

export function parseEnviron(text: string): Environ {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  const assignments = lines.flatMap((line) => {
    const [, name, template] = /^([^=]+?)\s*=\s*(.+)$/s.exec(line) ?? [];
    return name === undefined ? [] : { name, template };
  });
  return { assignments, invalidLines: lines.filter((line) => !line.includes('=')) };
}

/** The place of the brace that closes the `${` at the start of the text, or -1 if there is no such pair. */
function endOfReference(text: string): number {
  if (!text.startsWith('${')) return -1;
  for (let i = 1, depth = 0; i < text.length; i++) {
    if (text[i] === '{') depth++;
    else if (text[i] === '}' && --depth === 0) return i;
  }
  return -1;
}

/** `reference` is `${name}`, `${name-fallback}` or `${name:-fallback}`. */
function valueOfReference(reference: string, variables: Variables): string {
  const inside = reference.slice(2, -1).trim();
  const [, name, sign, fallback = ''] = /^(.*?)(?:(:?-)(.*))?$/s.exec(inside) as RegExpExecArray;
  const value = variableIn(variables, name);
  if (value !== undefined && (value !== '' || sign !== ':-')) return value;
  const isReference = fallback !== '' && endOfReference(fallback) === fallback.length - 1;
  return isReference ? valueOfReference(fallback, variables) : fallback;
}

/** R gives up at the first dollar sign that starts no reference. */
function withReferencesFilled(text: string, variables: Variables): string {
  let filled = '';
  let rest = text;
  for (let start = rest.indexOf('$'); start >= 0; start = rest.indexOf('$')) {
    const length = endOfReference(rest.slice(start)) + 1;
    if (length === 0) break;
    filled += rest.slice(0, start) + valueOfReference(rest.slice(start, start + length), variables);
    rest = rest.slice(start + length);
  }
  return filled + rest;
}

/** A quoted stretch, which may lack its end, or else backslashes with any quote that they protect. */
const QUOTING = /(["'])((?:\\\1|(?!\1).)*)\1?|\\(\\*["']?)/gs;

function unquoted(text: string): string {
  return text.replace(QUOTING, (_match, quote: string | undefined, inside: string, escaped: string) =>
    quote === undefined ? escaped : inside.replaceAll(`\\${quote}`, quote),
  );
}

/** Null if the line leaves the variable as it is: only quotes can make one empty. */
export function assignedValue({ template }: Assignment, variables: Variables): string | null {
  const text = withReferencesFilled(template, variables);
  return text === '' ? null : unquoted(text);
}
