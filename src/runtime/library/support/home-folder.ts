import { startsAtHome } from '../../../platform/paths';
import { IS_WINDOWS } from '../../../platform/system';
import type { Interpreter } from '../../eval/native';

/** On Windows, R keeps to the home that it found first. */
class FirstHome {
  path: string | undefined;
}

function homeOf(r: Interpreter): string {
  if (IS_WINDOWS) return (r.state.part(FirstHome).path ??= r.host.systemInfo().home);
  return r.host.environmentVariables().HOME ?? r.host.systemInfo().home;
}

export function expandPath(r: Interpreter, path: string): string {
  return startsAtHome(path) ? homeOf(r) + path.slice(1) : path;
}
