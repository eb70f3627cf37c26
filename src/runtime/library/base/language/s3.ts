import { builtin, type Definition } from '../../../eval/native';
import { isFunction, NULL, RError } from '../../../values';
import { environmentArgument, stringArgument } from '../../support/arguments';

export const s3: Definition[] = [
  builtin(
    'registerS3method',
    'genname, class, method, envir = parent.frame()',
    (c, genname, className, method, envir) => {
      const env = environmentArgument(envir, 'envir');
      const fn =
        method.type === 'character' ? c.r.findFunction(stringArgument(method, 'method'), env) : method;
      if (fn === undefined || !isFunction(fn)) throw new RError('bad method');
      c.r.s3Methods.define(`${stringArgument(genname, 'genname')}.${stringArgument(className, 'class')}`, fn);
      return NULL;
    },
    { visibility: 'invisible' },
  ),

  builtin('.registeredS3Methods', '', (c) => c.r.s3Methods),
];
