// Names, dimensions and levels.
import { builtin, type Definition, type Invocation, primitive } from '../../../eval';
import { integer, NULL, RError, type RValue, strings } from '../../../values';
import { namesInROrder } from '../environments/binding-order';
import { getAttribute } from './get-attribute';
import { setAttribute } from './set-attribute';

const DISPATCHED = { dispatch: 'first' } as const;

function extent(c: Invocation, x: RValue, axis: number): RValue {
  const dim = x.isObject ? c.r.call('dim', [x], null, c.env) : getAttribute(x, 'dim');
  if (dim.type === 'integer' && dim.attributes === null && axis < dim.length) return integer(dim.at(axis));
  return c.r.call('[', [dim, integer(axis + 1)]);
}

function setLevels(x: RValue, levels: RValue): RValue {
  const seen = new Set<unknown>();
  const repeated =
    levels.type === 'character' ? levels.data.findIndex((level) => seen.size === seen.add(level).size) : -1;
  if (repeated >= 0) throw new RError(`factor level [${repeated + 1}] is duplicated`);
  return setAttribute(x, 'levels', levels);
}

export const dimensions: Definition[] = [
  primitive(
    'names',
    'x',
    (_c, x) => {
      const env = x.type === 'S4' ? x.attr('.xData') : x;
      return env?.type === 'environment' ? strings(namesInROrder(env)) : getAttribute(x, 'names');
    },
    DISPATCHED,
  ),

  primitive(
    'names<-',
    'x, value',
    (c, x, value) => setAttribute(x, 'names', value.isObject ? c.r.call('as.character', [value]) : value),
    DISPATCHED,
  ),

  primitive('dim', 'x', (_c, x) => getAttribute(x, 'dim'), DISPATCHED),

  primitive(
    'dim<-',
    'x, value',
    (_c, x, value) => {
      const keepsNames = value === NULL && x.attr('dim') === undefined;
      return keepsNames ? x : setAttribute(x.withAttr('names', NULL), 'dim', value);
    },
    DISPATCHED,
  ),

  primitive('dimnames', 'x', (_c, x) => getAttribute(x, 'dimnames'), DISPATCHED),
  primitive('dimnames<-', 'x, value', (_c, x, value) => setAttribute(x, 'dimnames', value), DISPATCHED),
  primitive('levels<-', 'x, value', (_c, x, value) => setLevels(x, value), DISPATCHED),
  builtin('nrow', 'x', (c, x) => extent(c, x, 0)),
  builtin('ncol', 'x', (c, x) => extent(c, x, 1)),
];
