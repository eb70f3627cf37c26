// Environment variables, the working folder and the locale.
import type { Interpreter } from '../../eval/native';
import { type StringVector, type Deferred, type Environment, string, strings, withNames } from '../../values';
import type { Received, Sender } from '../wire/steps';

function splitVariable(line: string): [string, string] {
  // On Windows, a name may start with the sign.
  const sign = line.indexOf('=', 1);
  return [line.slice(0, sign), line.slice(sign + 1)];
}

/** A null in `before` stands for a value that is not known. */
export function variableChanges(
  before: Readonly<Record<string, string | null>>,
  now: Readonly<Record<string, string>>,
): { set: StringVector; unset: string[] } {
  const changed = Object.keys(now).filter((name) => now[name] !== before[name]);
  const unset = Object.keys(before).filter((name) => !Object.hasOwn(now, name));
  return { set: withNames(strings(changed.map((name) => now[name])), changed), unset };
}

export class SharedSurroundings {
  private variables: Readonly<Record<string, string>>;
  private folder: string;
  private locale: unknown;

  constructor(
    private readonly r: Interpreter,
    private readonly sender: Sender,
  ) {
    this.variables = r.host.environmentVariables();
    this.folder = r.host.workingDirectory();
  }

  share(): void {
    this.shareVariables();
    const folder = this.r.host.workingDirectory();
    if (folder !== this.folder) this.sender.post('Folder', { path: (this.folder = folder) });
    const chosen = this.localeState?.binding('chosen');
    if (chosen !== this.locale)
      this.sender.post('Locale', { chosen: this.r.get(this.localeState as Environment, 'chosen') });
    this.locale = chosen;
  }

  adoptVariables(step: Received): void {
    const { host } = this.r;
    for (const [name] of step.texts('unset').map(splitVariable)) host.setEnvironmentVariable(name, null);
    for (const [name, value] of step.texts('set').map(splitVariable))
      host.setEnvironmentVariable(name, value);
    this.variables = host.environmentVariables();
  }

  adoptFolder(step: Received): void {
    this.r.host.setWorkingDirectory(step.text('path'));
    this.folder = this.r.host.workingDirectory();
  }

  adoptCollation(step: Received): void {
    this.r.call('Sys.setlocale', [string('LC_COLLATE'), step.value('locale')]);
    this.locale = this.localeState?.binding('chosen');
  }

  /** Undefined while nothing has asked about the locale. */
  private get localeState(): Environment | undefined {
    return (this.r.baseNamespace.binding('.locale') as Deferred).loaded as Environment | undefined;
  }

  private shareVariables(): void {
    const before = this.variables;
    const now = (this.variables = this.r.host.environmentVariables());
    if (now === before) return;
    const { set, unset } = variableChanges(before, now);
    if (set.length + unset.length > 0) this.sender.post('Variables', { set, unset });
  }
}
