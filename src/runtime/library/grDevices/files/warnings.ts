import type { Interpreter } from '../../../eval/native';
import { NULL } from '../../../values';

class Warnings {
  readonly given = new Set<string>();
}

/** Warns once in a session. */
export function warnUnsupported(r: Interpreter, what: string): void {
  const { given } = r.state.part(Warnings);
  const message = `${what} is not supported by rscope`;
  if (given.has(message)) return;
  r.noteEffect('draw');
  given.add(message);
  r.warn(message, NULL);
}
