import { type Definition, primitive } from '../../../eval';
import { NULL, string } from '../../../values';
import { stringArgument } from '../../support/arguments';
import { Collation } from '../operators/collation';

export const locale: Definition[] = [
  primitive('.collationLocale', '', (c) => string(c.r.state(Collation).locale)),

  primitive('.useCollation', 'locale', (c, name) => {
    c.r.noteEffect('change the locale');
    c.r.state(Collation).use(stringArgument(name, 'locale'));
    return NULL;
  }),
];
