import { builtin, type Definition } from '../../../eval';
import { integers, lengthOf } from '../../../values';
import { rowCount } from '../attributes/row-names';

// It is no R function because loops ask for `nrow()` on every pass.
export const shape: Definition[] = [
  builtin('dim.data.frame', 'x', (_c, x) => integers([rowCount(x), lengthOf(x)])),
];
