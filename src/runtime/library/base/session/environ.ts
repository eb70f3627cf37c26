// Setting environment variables from a file.
import { variableIn, type Variables } from '../../../../platform/variables';
import { builtin, type Definition, type Interpreter, type Invocation } from '../../../eval/native';
import { decodeScript } from '../../../syntax/decode';
import { assignedValue, type Environ, parseEnviron } from '../../../syntax/environ';
import { FALSE, RError, type RValue, string, TRUE } from '../../../values';
import { stringArgument } from '../../support/arguments';
import { expandPath } from '../../support/home-folder';

/** R looks at some variables only as it starts, where rscope waits for the first need. */
export class StartingVariables {
  /** Null until the environment files have been read. */
  values: Variables | null = null;
}

export function applyEnviron({ host }: Interpreter, { assignments }: Environ): void {
  for (const assignment of assignments) {
    const value = assignedValue(assignment, host.environmentVariables());
    if (value !== null) host.setEnvironmentVariable(assignment.name, value);
  }
}

export function invalidLinesReport(file: string, lines: readonly string[]): string {
  const listed = lines.map((line) => `      ${line}\n`).join('');
  return `\n   File ${file} contains invalid line(s)\n${listed}   They were ignored\n`;
}

function readRenviron(c: Invocation, path: RValue): RValue {
  if (path.type !== 'character' || path.length !== 1)
    throw new RError("argument 'x' must be a character string");
  const file = expandPath(c.r, path.at(0) ?? 'NA');
  const contents = c.r.host.readFile(file);
  if ('error' in contents) {
    c.warn(`file '${file}' cannot be opened for reading`);
    return FALSE;
  }
  const environ = parseEnviron(decodeScript(contents.value));
  applyEnviron(c.r, environ);
  if (environ.invalidLines.length > 0) c.r.warn(invalidLinesReport(file, environ.invalidLines), null);
  return TRUE;
}

export const environ: Definition[] = [
  builtin('readRenviron', 'path', readRenviron, { visibility: 'invisible' }),

  builtin('.startingVariable', 'name', ({ r }, name) => {
    const variables = r.cached(StartingVariables).values ?? r.host.environmentVariables();
    return string(variableIn(variables, stringArgument(name, 'name')) ?? '');
  }),
];
