// Where runs of equal elements end.
import { type Definition, primitive } from '../../../eval/native';
import { NA_INTEGER } from '../../../numeric';
import { integers, NULL, type NumericVector, type RString } from '../../../values';
import { isScannable } from './hashing';

function textEnds(texts: readonly RString[]): number[] {
  const ends: number[] = [];
  for (let i = 1; i <= texts.length; i++)
    if (i === texts.length || texts[i] === null || texts[i] !== texts[i - 1]) ends.push(i);
  return ends;
}

function numberEnds({ type, data }: NumericVector): number[] {
  const na = type === 'double' ? NaN : NA_INTEGER;
  const ends: number[] = [];
  for (let i = 1; i <= data.length; i++)
    if (i === data.length || data[i] === na || data[i] !== data[i - 1]) ends.push(i);
  return ends;
}

export const runs: Definition[] = [
  // What `.runEnds` gives for numbers or strings with no attributes. Else NULL.
  primitive(
    '.quickRunEnds',
    'x',
    (_c, x) => {
      if (!isScannable(x) || x.attributes !== null) return NULL;
      return integers(x.type === 'character' ? textEnds(x.data) : numberEnds(x));
    },
    { isPure: true },
  ),
];
