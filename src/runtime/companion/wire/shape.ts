// Whether two companions have given the same answer, as far as the link depends on it.
import { cryptography } from '../../../platform/node-modules';
import { splitSteps } from './channel';

/** In a serialized step, the length of `op` comes after the header and those of a list and a string vector. */
const OP_LENGTH_AT = 34;
const LONGEST_OP = 32;

/** These differ from one process to the next, and neither side refers to them again. */
const PASSING = new Set(['variables', 'sketch']);

function opOf(step: Uint8Array): string {
  const bytes = Buffer.from(step.buffer, step.byteOffset, step.length);
  const start = OP_LENGTH_AT + Int32Array.BYTES_PER_ELEMENT;
  if (bytes.length < start) return '';
  return bytes.toString('latin1', start, start + Math.min(bytes.readUInt32LE(OP_LENGTH_AT), LONGEST_OP));
}

/**
 * What both sides remember must be the same to the byte, since from then on only its number crosses. The step that
 * hands over the turn holds no such thing, so a time or the name of a temporary file may differ there.
 */
export function shapeOf(message: Uint8Array): string {
  const steps = splitSteps(message);
  const last = opOf(steps.pop() as Uint8Array);
  const lasting = steps.filter((step) => !PASSING.has(opOf(step)));
  if (lasting.length === 0) return last;
  const hash = cryptography().createHash('sha1');
  for (const step of lasting) hash.update(step);
  return `${last} ${hash.digest('base64')}`;
}
