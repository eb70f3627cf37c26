import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { integer, lengthOf, rowCount, type RValue } from '../../../values';
import { getAttribute } from './get-attribute';

function extent(c: Invocation, x: RValue, axis: number): RValue {
  if (x.classes?.[0] === 'data.frame' && !x.isS4) return integer(axis === 0 ? rowCount(x) : lengthOf(x));
  const dim = x.isObject ? c.r.call('dim', [x], null, c.env) : getAttribute(x, 'dim');
  if (dim.type === 'integer' && dim.attributes === null && axis < dim.length) return integer(dim.at(axis));
  return c.r.call('[', [dim, integer(axis + 1)]);
}

export const dimensions: Definition[] = [
  builtin('nrow', 'x', (c, x) => extent(c, x, 0)),
  builtin('ncol', 'x', (c, x) => extent(c, x, 1)),
];
