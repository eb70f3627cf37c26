// The process that R runs in.
import { IS_WINDOWS } from '../../../../platform/system';
import { valueOnceSet, variableIn } from '../../../../platform/variables';
import { asStrings, flagOrNa, numberOrNa } from '../../../coercion';
import {
  Abort,
  builtin,
  type Definition,
  type Interpreter,
  type Invocation,
  primitive,
  Quit,
  runLast,
} from '../../../eval/native';
import { commandFlags } from '../../../host/command-flags';
import {
  doubles,
  integer,
  logical,
  logicals,
  namedList,
  NULL,
  RError,
  type RValue,
  string,
  strings,
  withClass,
  withNames,
} from '../../../values';
import { flagArgument, integerArgument } from '../../support/arguments';

export class StartUpPhase {
  /** Whether the profiles are running. */
  isUnderWay = false;
}

/** Null if the user would rather not quit. */
function askToSave({ host }: Interpreter): boolean | null {
  for (;;) {
    const answer = (host.readLine('Save workspace image? [y/n/c]: ') ?? 'n').charAt(0).toLowerCase();
    if (answer === 'y' || answer === 'n') return answer === 'y';
    if (answer === 'c') return null;
  }
}

function wantsToSave(c: Invocation, save: RValue): boolean | null {
  if (save.type !== 'character') throw new RError('one of "yes", "no", "ask" or "default" expected.');
  const choice = save.at(0);
  if (choice === 'yes' || choice === 'no') return choice === 'yes';
  if (choice === 'ask' && c.r.interactive) return askToSave(c.r);
  if (choice === 'ask') c.warn('save="ask" in non-interactive use: command-line default will be used');
  else if (choice !== 'default') throw new RError("unrecognized value of 'save'");
  return commandFlags(c.r.commandArgs).saves;
}

function quit(c: Invocation, save: RValue, status: RValue, runsLast: RValue): never {
  const saves = wantsToSave(c, save);
  if (saves === null) throw new Abort();
  if (flagArgument(runsLast, 'runLast')) runLast(c.r);
  c.r.noteEffect('quit');
  if (saves) c.r.call('sys.save.image', [string('.RData')]);
  throw new Quit(integerArgument(status, 'status'));
}

function getenv(c: Invocation, x: RValue, unset: RValue, names: RValue): RValue {
  const variables = c.r.host.environmentVariables();
  const wanted = x === NULL ? Object.keys(variables).sort() : asStrings(x).data;
  const values = strings(wanted.map((name) => variableIn(variables, name ?? 'NA') ?? asStrings(unset).at(0)));
  if (x === NULL) return withClass(withNames(values, wanted), 'Dlist');
  return (flagOrNa(names) ?? wanted.length > 1) ? withNames(values, wanted) : values;
}

const QUIT_FORMALS = 'save = "default", status = 0, runLast = TRUE';

export const processFunctions: Definition[] = [
  primitive('.isStartingUp', '', (c) => logical(c.r.state.part(StartUpPhase).isUnderWay)),
  builtin('quit', QUIT_FORMALS, quit),
  builtin('q', QUIT_FORMALS, quit),
  primitive('interactive', '', (c) => logical(c.r.interactive)),

  builtin('commandArgs', 'trailingOnly = FALSE', ({ r: { commandArgs } }, trailingOnly) => {
    if (!flagArgument(trailingOnly, 'trailingOnly')) return strings(commandArgs);
    return strings(
      commandArgs.includes('--args') ? commandArgs.slice(commandArgs.indexOf('--args') + 1) : [],
    );
  }),

  builtin('Sys.getenv', 'x = NULL, unset = "", names = NA', getenv),

  builtin(
    'Sys.setenv',
    '...',
    ({ r, dots, dotNames }) => {
      if (dotNames === null || dotNames.includes('')) throw new RError('all arguments must be named');
      dots.forEach((value, i) =>
        r.host.setEnvironmentVariable(dotNames[i], valueOnceSet(asStrings(value).at(0) ?? 'NA')),
      );
      return logicals(dots.map(() => true));
    },
    { visibility: 'invisible' },
  ),

  builtin(
    'Sys.unsetenv',
    'x',
    (c, x) => {
      const names = asStrings(x).data;
      for (const name of names) c.r.host.setEnvironmentVariable(name ?? 'NA', null);
      return logicals(names.map(() => true));
    },
    { visibility: 'invisible' },
  ),

  builtin('Sys.getpid', '', (c) => integer(c.r.host.systemInfo().processId)),

  builtin(
    'Sys.sleep',
    'time',
    (c, time) => {
      if (!(numberOrNa(time) >= 0)) throw new RError("invalid 'time' value");
      c.r.host.sleep(numberOrNa(time));
      return NULL;
    },
    { visibility: 'invisible' },
  ),

  primitive('proc.time', '', (c) => {
    const { user, system, elapsed } = c.r.host.processTimes();
    const times = doubles([user, system, elapsed, 0, 0].map((seconds) => Math.round(seconds * 1000) / 1000));
    return withClass(
      withNames(times, ['user.self', 'sys.self', 'elapsed', 'user.child', 'sys.child']),
      'proc_time',
    );
  }),

  primitive('.onWindows', '', () => logical(IS_WINDOWS)),

  builtin('.systemInfo', '', (c) => {
    const { platform, release, machine, nodeName, user } = c.r.host.systemInfo();
    const fields = Object.entries({ platform, release, machine, nodeName, user });
    return namedList(Object.fromEntries(fields.map(([name, text]) => [name, string(text)])));
  }),
];
