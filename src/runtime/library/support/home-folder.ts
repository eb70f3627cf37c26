import type { Interpreter } from '../../eval/native';

export function expandPath(r: Interpreter, path: string): string {
  if (path !== '~' && !path.startsWith('~/')) return path;
  return (r.host.environmentVariables().HOME ?? r.host.systemInfo().home) + path.slice(1);
}
