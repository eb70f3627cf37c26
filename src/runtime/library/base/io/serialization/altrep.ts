// Expands the compact forms in which R stores some vectors.
import { asStrings, numberOrNa } from '../../../../coercion';
import { MAX_INTEGER } from '../../../../numeric';
import {
  DoubleVector,
  integerSequence,
  isNumeric,
  isVector,
  type RValue,
  strings,
  unsupported,
} from '../../../../values';
import { doubleText } from '../../text/text-vectors';
import { damaged } from './format';

function sequence(state: RValue, isInteger: boolean): RValue {
  if (!isNumeric(state) || state.length !== 3) throw damaged('a sequence lacks its bounds');
  const [length, start, step] = state.data;
  const isValid = Number.isInteger(length) && length >= 0 && length <= MAX_INTEGER && Math.abs(step) === 1;
  if (!isValid || !Number.isInteger(start)) throw damaged('a sequence has impossible bounds');
  const rising = isInteger ? integerSequence(start, length) : new DoubleVector(null, start, length);
  if (step > 0) return rising;
  const data = rising.allocate(length);
  for (let i = 0; i < length; i++) data[i] = start - i;
  return rising.like(data as never);
}

/** `scipen` is the option at the time of `as.character()`. */
function deferredStrings(numbers: RValue, scipen: number): RValue {
  if (numbers.type !== 'double') return asStrings(numbers).withAttributes(null);
  return strings(Array.from({ length: numbers.length }, (_, i) => doubleText(numbers.at(i), scipen)));
}

export function expandAltrep(info: RValue, state: RValue): RValue {
  const name = info.type === 'pairlist' ? info.at(0) : info;
  if (name.type !== 'symbol') throw damaged('a vector has no class');
  if (name.name.startsWith('compact_')) return sequence(state, name.name === 'compact_intseq');
  const isWrapper = name.name.startsWith('wrap_');
  if (!isWrapper && name.name !== 'deferred_string') throw unsupported(`the ALTREP class '${name.name}'`);
  const parts = state.type === 'pairlist' || state.type === 'list' ? state.data : [];
  if (parts.length !== 2 || !isVector(parts[0])) throw damaged('a vector lacks its contents');
  return isWrapper ? parts[0].withAttributes(null) : deferredStrings(parts[0], numberOrNa(parts[1]) || 0);
}
