// What R does before its program, in the order of its help page `Startup`.
import { flushWarnings } from '../eval/conditions/reports';
import type { Interpreter } from '../eval/core/interpreter';
import { atTopLevel } from '../eval/top-level/top-level';
import { type CommandFlags, commandFlags } from '../host/command-flags';
import { setOption } from '../library/base/session/options';
import { Call, logical, string, strings, symbol } from '../values';
import { readEnvironFiles } from './environ-files';
import { findStartUpFile, PROFILES } from './files';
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

/** Tells whether the user has chosen any. */
function chooseDefaultPackages(r: Interpreter): boolean {
  const chosen = r.host.environmentVariables().R_DEFAULT_PACKAGES;
  if (!chosen) return false;
  const names = chosen === 'NULL' ? [] : chosen.split(',').map((name) => name.trimStart());
  setOption(r, 'defaultPackages', strings(names));
  return true;
}

function callFirst(r: Interpreter): void {
  if (r.findFunction('.First', r.globalEnv) !== undefined)
    r.evaluate(new Call(symbol('.First'), []), r.globalEnv);
}

/** A step tells whether it ended without an error. */
type Step = () => boolean;

function stepThatRuns(r: Interpreter, action: () => unknown): Step {
  return () =>
    atTopLevel(r, () => {
      action();
      flushWarnings(r, 'During startup - ');
    });
}

/** Reads the start-up files that `commandArgs()` allows. Tells whether the session goes on, as it may after an error. */
export function startUp(r: Interpreter): boolean {
  const flags = commandFlags(r.commandArgs);
  skipUnwantedFiles(r, flags);
  readEnvironFiles(r);
  const hasChosenPackages = chooseDefaultPackages(r);
  const hasProfile = PROFILES.some((profile) => findStartUpFile(r, profile) !== null);
  // The default packages are attached already, so most sessions have nothing left to do.
  if (!hasProfile && !hasChosenPackages && !flags.restores) return true;

  const steps = [
    stepThatRuns(r, () => r.call('.holdBackDefaultPackages', [])),
    ...PROFILES.map(
      (profile): Step =>
        () =>
          runProfile(r, profile),
    ),
    stepThatRuns(
      r,
      () => flags.restores && r.call('sys.load.image', [string('.RData'), logical(!r.interactive)]),
    ),
    stepThatRuns(r, () => callFirst(r)),
    stepThatRuns(r, () => r.call('.First.sys', [])),
  ];
  return steps.every((step) => step() || r.interactive || r.option('error') !== undefined);
}
