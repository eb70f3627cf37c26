import { builtin, type Definition } from '../../../eval/native';
import { integers, lengthOf, rowCount } from '../../../values';

// It is no R function because loops ask for `nrow()` on every pass.
export const shape: Definition[] = [
  builtin('dim.data.frame', 'x', (_c, x) => integers([rowCount(x), lengthOf(x)])),
];
