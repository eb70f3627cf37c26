import { builtin, type Definition, special } from '../calls/define';
import { controlFlow } from '../control/control-flow';
import { onExit } from '../control/on-exit';
import { switchOn } from '../control/switch';
import { tailCalls } from '../control/tail-calls';
import { nextMethod } from '../dispatch/next-method';
import { useMethod } from '../dispatch/use-method';

/** The functions of base that are part of the evaluator. */
export const CONSTRUCTS: readonly Definition[] = [
  ...controlFlow,
  ...tailCalls,
  special('switch', 'EXPR, ...', switchOn),
  special('on.exit', 'expr = NULL, add = FALSE, after = TRUE', onExit),
  special('UseMethod', 'generic, object', useMethod),
  builtin('NextMethod', 'generic = NULL, object = NULL, ...', nextMethod, {
    lazy: ['object', '...'],
    visibility: 'as-left',
    isDiscreet: true,
  }),
];
