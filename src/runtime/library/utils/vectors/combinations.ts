import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { integers, newIntegers, type RValue } from '../../../values';
import { integerArgument } from '../../support/arguments';

/** A matrix with a column for each way to choose `m` of `1:n`, in lexicographic order. */
function combinationIndices(_c: Invocation, nArg: RValue, mArg: RValue): RValue {
  const [n, m] = [integerArgument(nArg, 'n'), integerArgument(mArg, 'm')];
  let count = 1;
  for (let k = 1; k <= Math.min(m, n - m); k++) count = Math.round((count * (n - k + 1)) / k);
  const result = newIntegers(m * count);
  const choice = Int32Array.from({ length: m }, (_, i) => i + 1);
  for (let column = 0; column < count; column++) {
    for (let i = 0; i < m; i++) result[column * m + i] = choice[i];
    let moved = m - 1;
    while (moved > 0 && choice[moved] === n - m + moved + 1) moved--;
    choice[moved]++;
    for (let i = moved + 1; i < m; i++) choice[i] = choice[i - 1] + 1;
  }
  return integers(result).withAttr('dim', integers([m, count]));
}

export const combinations: Definition[] = [builtin('.combinationIndices', 'n, m', combinationIndices)];
