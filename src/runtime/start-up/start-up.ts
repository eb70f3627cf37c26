// What R does before its program, in the order of its help page `Startup`.
import { flushWarnings } from '../eval/conditions/reports';
import type { Interpreter } from '../eval/core/interpreter';
import { unobserved } from '../eval/core/stop-points';
import { atTopLevel } from '../eval/top-level/top-level';
import { type CommandFlags, commandFlags } from '../host/command-flags';
import { StartUpPhase } from '../library/base/session/process';
import { Call, logical, string, symbol } from '../values';
import { noteBeginning } from './beginning';
import { attachDefaultPackages, chooseDefaultPackages, holdBackDefaultPackages } from './default-packages';
import { readEnvironFiles } from './environ-files';
import { SITE_PROFILE, USER_PROFILE } from './files';
import { runProfile } from './profile';

/** R skips a file by emptying the variable that names it, which so holds for the programs that it starts too. */
function skipUnwantedFiles({ host }: Interpreter, flags: CommandFlags): void {
  const isWanted = {
    R_ENVIRON: flags.readsEnviron,
    R_ENVIRON_USER: flags.readsEnviron,
    R_PROFILE: flags.readsSiteProfile,
    R_PROFILE_USER: flags.readsUserProfile,
  };
  for (const [variable, wanted] of Object.entries(isWanted))
    if (!wanted) host.setEnvironmentVariable(variable, '');
}

function callFirst(r: Interpreter): void {
  if (r.findFunction('.First', r.globalEnv) !== undefined)
    r.evaluate(new Call(symbol('.First'), []), r.globalEnv);
}

/** Tells whether it ended without an error. */
function runStep(r: Interpreter, action: () => unknown): boolean {
  return atTopLevel(r, () => {
    action();
    flushWarnings(r, 'During startup - ');
  });
}

/** Takes the steps that run R code. Tells whether the session goes on, as it may after an error. */
function runStartUpCode(r: Interpreter, flags: CommandFlags): boolean {
  const heldBack = holdBackDefaultPackages(r);
  const restore = (): unknown => r.call('sys.load.image', [string('.RData'), logical(!r.interactive)]);
  const steps = [
    // The site's code is not the user's, so a debugger neither stops in it nor goes back to it.
    (): boolean => unobserved(r, () => runProfile(r, SITE_PROFILE)),
    (): boolean => runProfile(r, USER_PROFILE),
    (): boolean => !flags.restores || runStep(r, restore),
    (): boolean => runStep(r, () => callFirst(r)),
    (): boolean => runStep(r, () => attachDefaultPackages(r, heldBack)),
  ];
  r.state.part(StartUpPhase).isUnderWay = true;
  const goesOn = steps.every((step) => step() || r.interactive || r.option('error') !== undefined);
  r.state.part(StartUpPhase).isUnderWay = false;
  return goesOn;
}

/** Reads the start-up files that `commandArgs()` allows, and tells whether the session goes on. */
export function startUp(r: Interpreter): boolean {
  const flags = commandFlags(r.commandArgs);
  skipUnwantedFiles(r, flags);
  noteBeginning(r);
  readEnvironFiles(r);
  chooseDefaultPackages(r);
  return runStartUpCode(r, flags);
}
