// A pipe that is a function may give each stage an environment. Debuggers know those by this mark.
import { Call, Environment, symbol } from '../values';

class StageCall extends Call {}

/** An environment in which `pipe` runs one stage that was written in `parent`. */
export function createStageEnvironment(pipe: string, stage: Call, parent: Environment): Environment {
  return Environment.create(parent, new StageCall(symbol(pipe), [stage], null, stage.position), 0);
}

export function isStageEnvironment(env: Environment): boolean {
  return env.call instanceof StageCall;
}
