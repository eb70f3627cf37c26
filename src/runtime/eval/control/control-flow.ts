import { NA_INTEGER } from '../../numeric';
import { type Call, DOTS, type Environment, logical, NA, NULL } from '../../values';
import { promiseArguments } from '../calls/arguments';
import { type Definition, primitive, special, type SpecialBody } from '../calls/define';
import type { Interpreter } from '../core/interpreter';
import { type Flow, LoopJump, Return } from '../core/jumps';
import { evaluateAssignment } from './assignment';
import { evaluateFlow } from './evaluate';
import { closureFor } from './function-literal';
import { forLoop, openLoop } from './loops';
import { isConditionTrue, logicalOperand } from './truth';

/** Syntax that can also be called like a function, and then with any number of arguments. */
function syntax(name: string, counts: readonly number[], body: SpecialBody): Definition {
  return special(name, null, (r, call, env) => {
    const count = call.args.length;
    if (counts.includes(count)) return body(r, call, env);
    return r.fail(
      `${count} argument${count === 1 ? '' : 's'} passed to '${name}' which requires ${counts[0]}`,
      call,
    );
  });
}

function braces(r: Interpreter, call: Call, env: Environment): Flow {
  let flow: Flow = NULL;
  r.now.visible = true;
  for (let i = 0; i < call.args.length && flow.type !== 'jump'; i++) {
    flow = evaluateFlow(r, call.args[i], call.argPosition(i), env);
  }
  return flow;
}

function conditional(r: Interpreter, call: Call, env: Environment): Flow {
  const branch = isConditionTrue(r, r.evaluateArgument(call, 0, env), call) ? 1 : 2;
  if (branch < call.args.length) return evaluateFlow(r, call.args[branch], call.argPosition(branch), env);
  r.now.visible = false;
  return NULL;
}

function returnFrom(r: Interpreter, call: Call, env: Environment): Flow {
  if (call.args.length > 1) r.fail('multi-argument returns are not permitted', call);
  if (call.args[0] === DOTS) r.fail("'...' used in an incorrect context", r.currentCall);
  r.now.visible = true;
  return new Return(env, call.args.length === 0 ? NULL : r.evaluateArgument(call, 0, env));
}

/** `decisive` is the value of either side that settles the result. */
function shortCircuit(operator: string, decisive: number): Definition {
  return special(operator, null, (r, call, env) => {
    const args = call.args.includes(DOTS) ? promiseArguments(r, call, env) : null;
    if ((args ?? call.args).length !== 2) r.fail(`'${operator}' operator requires 2 arguments`, call);
    const side = (index: number): number => {
      const value = args === null ? r.evaluateArgument(call, index, env) : r.force(args.values[index]);
      return logicalOperand(r, value, index === 0 ? 'x' : 'y', operator, call);
    };
    const left = side(0);
    const right = left === decisive ? left : side(1);
    r.now.visible = true;
    return right === decisive || (left !== NA_INTEGER && right !== NA_INTEGER) ? logical(right === 1) : NA;
  });
}

export const controlFlow: Definition[] = [
  special('{', null, braces),
  primitive('(', 'x', (_c, x) => x, { isSyntax: true, positional: true, isPure: true }),
  syntax('if', [2, 3], conditional),
  syntax('for', [3], forLoop),
  syntax('while', [2], openLoop),
  syntax('repeat', [1], openLoop),
  special('break', null, (_r, _call, env) => new LoopJump(env, 'break')),
  special('next', null, (_r, _call, env) => new LoopJump(env, 'next')),
  special('return', null, returnFrom),
  shortCircuit('&&', 0),
  shortCircuit('||', 1),
  syntax('<-', [2], (r, call, env) => evaluateAssignment(r, call, env, false)),
  syntax('=', [2], (r, call, env) => evaluateAssignment(r, call, env, false)),
  syntax('<<-', [2], (r, call, env) => evaluateAssignment(r, call, env, true)),
  syntax('function', [2, 3], closureFor),
  primitive('invisible', 'x = NULL', (_c, x) => x, { visibility: 'invisible', isPure: true }),
];
