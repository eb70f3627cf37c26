import { builtin, type Definition } from '../../../eval/native';
import { deparse } from '../../../syntax/deparse';
import { dimOf, MISSING, NULL, RError, unsupported } from '../../../values';
import { stringArgument } from '../../support/arguments';

export const view: Definition[] = [
  builtin(
    'View',
    'x, title',
    (c, x, title) => {
      const { r } = c;
      if (r.now.observer?.display === undefined)
        throw new RError(unsupported("'View' outside the editor").message);
      const isTable = x.inherits('data.frame') || dimOf(x)?.length === 2;
      const value = isTable ? x : r.call('as.data.frame', [x]);
      const heading = title === MISSING ? deparse(c.expression('x'))[0] : stringArgument(title, 'title');
      r.now.observer.display({ title: heading, value });
      return NULL;
    },
    { optional: ['title'], visibility: 'invisible' },
  ),
];
