import { type Definition, primitive } from '../../../eval/native';
import { NULL, string } from '../../../values';
import { stringArgument } from '../../support/arguments';
import { Collation } from '../operators/collation';

export const locale: Definition[] = [
  primitive('.collationLocale', '', (c) => string(c.r.state.part(Collation).locale)),

  primitive('.useCollation', 'locale', (c, name) => {
    c.r.noteEffect('change the locale');
    c.r.state.part(Collation).use(stringArgument(name, 'locale'));
    return NULL;
  }),
];
