import { type Definition, type Interpreter, special } from '../../../eval';
import { chooseAlternative } from '../../../eval/alternatives';
import { evaluateArgument, evaluateFlow, type Flow } from '../../../eval/evaluate';
import { expressionOf, promiseArguments } from '../../../eval/promises';
import { type Call, DOTS, type Environment, NULL } from '../../../values';

function switchOn(r: Interpreter, call: Call, env: Environment): Flow {
  const args = call.args.includes(DOTS) ? promiseArguments(r, call, env) : null;
  const exprs = args?.values.map(expressionOf) ?? call.args;
  if (exprs.length === 0) r.fail("'EXPR' is missing", call);
  const selector = args === null ? evaluateArgument(r, call, 0, env) : r.force(args.values[0]);
  const index = chooseAlternative(r, selector, exprs, (args ?? call).names, call);
  r.visible = index >= 0;
  if (index < 0) return NULL;
  return args === null
    ? evaluateFlow(r, exprs[index], call.argPosition(index), env)
    : r.force(args.values[index]);
}

export const switching: Definition[] = [special('switch', 'EXPR, ...', switchOn)];
