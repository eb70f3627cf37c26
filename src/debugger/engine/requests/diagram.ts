// The requests of the environment diagram.
import type { Level } from '../../inspection/stack/level';
import { environmentWithSerial, lookupChain } from '../../inspection/values/reachable';
import type { CallStack } from '../../inspection/views/call-stack';
import { environmentGraph, type GraphNeeds } from '../../inspection/views/graph';
import type { Lookup } from '../../link/custom';
import { Refusal } from '../../link/refusal';
import type { CustomHandlers } from './handlers';

export function diagramRequests(
  top: Level,
  stack: CallStack,
  needs: GraphNeeds,
): CustomHandlers<'rscope/environments' | 'rscope/lookup'> {
  return {
    'rscope/environments': () => environmentGraph(stack, needs),

    'rscope/lookup'({ environment, name }): Lookup {
      const start = environmentWithSerial(top, environment);
      if (start === undefined) throw new Refusal('The program no longer refers to this environment.');
      const chain = [...lookupChain(start)];
      const count = chain.findIndex((env) => env.has(name)) + 1;
      return { searched: chain.slice(0, count || undefined).map((env) => env.serial), found: count > 0 };
    },
  };
}
