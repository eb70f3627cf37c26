// Putting numbers into bins.
import { asDoubles, asIntegers } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { integers, newIntegers, RError, type RValue } from '../../../values';
import { flagArgument, integerArgument, invalidArgument } from '../../support/arguments';

function largestCode(codes: Int32Array): number {
  let largest = 1;
  for (let i = 0; i < codes.length; i++) if (codes[i] > largest) largest = codes[i];
  return largest;
}

function tabulate(c: Invocation, bin: RValue): RValue {
  if (bin.type !== 'integer' && bin.type !== 'double') throw new RError("'bin' must be numeric or a factor");
  const { data } = asIntegers(bin);
  const size = c.isMissing('nbins') ? largestCode(data) : integerArgument(c.force('nbins'), 'nbins');
  if (size < 0) throw invalidArgument('nbins');
  const counts = newIntegers(size);
  for (let i = 0; i < data.length; i++) if (data[i] > 0 && data[i] <= size) counts[data[i] - 1]++;
  return integers(counts);
}

/** How many of the sorted `breaks` lie below `value`, or with `countsEqual` not above it. */
function breaksBelow(breaks: Float64Array, value: number, countsEqual: boolean): number {
  let low = 0;
  let high = breaks.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    // A mask, since a branch on random values is slow.
    const isBelow = -(countsEqual ? +(breaks[middle] <= value) : +(breaks[middle] < value)) | 0;
    low += (middle + 1 - low) & isBelow;
    high = middle + ((high - middle) & isBelow);
  }
  return low;
}

function isAscending(breaks: Float64Array): boolean {
  for (let i = 0; i < breaks.length; i++) if (!(breaks[i] >= breaks[Math.max(0, i - 1)])) return false;
  return true;
}

function findInterval(c: Invocation, x: RValue, vec: RValue, ...options: RValue[]): RValue {
  const [closesEnd, allInside, leftOpen, checksOrder] = [
    'rightmost.closed',
    'all.inside',
    'left.open',
    'checkSorted',
    // A hint for speed: missing values give NA whatever it says.
    'checkNA',
  ].map((name, i) => flagArgument(options[i], name));
  const [{ data }, breaks] = [asDoubles(x, c.warn), asDoubles(vec, c.warn).data];
  if (checksOrder && !isAscending(breaks)) {
    throw new RError("'vec' must be sorted non-decreasingly and not contain NAs");
  }
  const last = breaks.length - 1;
  const result = newIntegers(data.length);
  for (let i = 0; i < data.length; i++) {
    let interval = breaksBelow(breaks, data[i], !leftOpen);
    if (closesEnd && data[i] === breaks[leftOpen ? 0 : last]) interval = leftOpen ? 1 : last;
    if (allInside) interval = Math.min(Math.max(interval, 1), last);
    result[i] = data[i] === data[i] ? interval : NA_INTEGER;
  }
  return integers(result);
}

function binCodes(c: Invocation, x: RValue, limits: RValue, right: RValue, includeLowest: RValue): RValue {
  const [{ data }, breaks] = [asDoubles(x, c.warn), asDoubles(limits, c.warn).data];
  const isRightClosed = flagArgument(right, 'right');
  const closesEnd = flagArgument(includeLowest, 'include.lowest');
  if (breaks.length < 2) throw invalidArgument('breaks');
  const last = breaks.length - 1;
  const codes = newIntegers(data.length);
  for (let i = 0; i < data.length; i++) {
    let code = breaksBelow(breaks, data[i], !isRightClosed);
    if (closesEnd && data[i] === breaks[isRightClosed ? 0 : last]) code = isRightClosed ? 1 : last;
    codes[i] = code >= 1 && code <= last ? code : NA_INTEGER;
  }
  return integers(codes);
}

export const binning: Definition[] = [
  builtin('.bincode', 'x, breaks, right = TRUE, include.lowest = FALSE', binCodes),
  builtin('tabulate', 'bin, nbins = max(1L, bin, na.rm = TRUE)', tabulate, { lazy: ['nbins'] }),
  builtin(
    'findInterval',
    'x, vec, rightmost.closed = FALSE, all.inside = FALSE, left.open = FALSE, checkSorted = TRUE, checkNA = TRUE',
    findInterval,
  ),
];
