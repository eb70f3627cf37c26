import { Abort, builtin, type Definition, reportErrorText, signal } from '../../../../eval/native';
import { stringArgument } from '../../../support/arguments';
import { callRlang } from '../support/namespace';

export const raising: Definition[] = [
  // `stop(condition)`, with rlang's layout for an error that nothing catches.
  builtin('.raise', 'condition', ({ r }, condition) => {
    signal(r, condition);
    r.now.observer?.uncaught(condition, null);
    reportErrorText(r, stringArgument(callRlang(r, '.uncaughtText', condition), 'text'));
    throw new Abort();
  }),
];
