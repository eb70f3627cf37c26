import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { integer, type RValue } from '../../../values';
import { getAttribute } from './get-attribute';

function extent(c: Invocation, x: RValue, axis: number): RValue {
  const dim = x.isObject ? c.r.call('dim', [x], null, c.env) : getAttribute(x, 'dim');
  if (dim.type === 'integer' && dim.attributes === null && axis < dim.length) return integer(dim.at(axis));
  return c.r.call('[', [dim, integer(axis + 1)]);
}

export const dimensions: Definition[] = [
  builtin('nrow', 'x', (c, x) => extent(c, x, 0)),
  builtin('ncol', 'x', (c, x) => extent(c, x, 1)),
];
