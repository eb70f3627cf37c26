// Checking a launch configuration, and the program that it names.
import fs from 'node:fs';
import path from 'node:path';
import { dialectOf } from '../../documents/outline';
import { mergeVariables, variableIn } from '../../platform/variables';
import { decodeScript } from '../../runtime/syntax/decode';
import type { Launch } from '../link/messages';
import { Refusal } from '../link/refusal';
import { survey } from '../inspection/sources/stop-points';
import { testFilesOf } from './test-files';

type Given = Readonly<Record<string, unknown>>;

const isString = (value: unknown): value is string => typeof value === 'string';
const isFlag = (value: unknown): value is boolean => typeof value === 'boolean';
const isStrings = (value: unknown): value is string[] => Array.isArray(value) && value.every(isString);
const isObject = (value: unknown): value is Given => typeof value === 'object' && !Array.isArray(value);
const isVariables = (value: unknown): value is Record<string, string | null> =>
  isObject(value) && Object.values(value).every((text) => isString(text) || text === null);

function attribute<T>(
  given: Given,
  name: string,
  isValid: (value: unknown) => value is T,
  expected: string,
): T | undefined {
  const value = given[name] ?? undefined;
  if (value === undefined || isValid(value)) return value;
  throw new Refusal(`The launch attribute "${name}" must be ${expected}.`);
}

function readProgram(program: string, encoding: string | undefined): string {
  const stats = fs.statSync(program, { throwIfNoEntry: false });
  if (stats === undefined) throw new Refusal(`Cannot run ${program}: the file does not exist.`);
  if (stats.isDirectory()) throw new Refusal(`Cannot run ${program}: it is a folder.`);
  let text: string;
  try {
    text = decodeScript(fs.readFileSync(program), encoding);
  } catch (error) {
    throw new Refusal(`Cannot read ${program}: ${(error as Error).message}`);
  }
  const { error } = survey(text, program);
  if (error !== null) throw new Refusal(`${program}:${error.line}:${error.column}: ${error.message}`);
  return text;
}

/** The program's environment variables, which also say which R it has. */
export function variablesOf(given: Given, cwd: string): Launch['env'] {
  const added = Object.entries(attribute(given, 'env', isVariables, 'an object of strings') ?? {});
  const r = attribute(given, 'r', isString, 'the path of Rscript, or "none"');
  const env = mergeVariables(
    process.env,
    Object.fromEntries(added.map(([name, value]) => [name, value ?? undefined])),
    r ? { RSCOPE_R: r } : {},
  );
  const libPaths = (attribute(given, 'libPaths', isStrings, 'an array of strings') ?? []).map((folder) =>
    path.resolve(cwd, folder),
  );
  if (libPaths.length === 0) return env;
  const folders = [...libPaths, variableIn(env, 'R_LIBS')].filter(Boolean);
  return mergeVariables(env, { R_LIBS: folders.join(path.delimiter) });
}

function encodingOf(given: Given): string | undefined {
  return attribute(given, 'encoding', isString, 'a string');
}

function paramsOf(given: Given, program: string | null): Launch['params'] {
  const params = attribute(given, 'params', isObject, 'an object') ?? {};
  if (Object.keys(params).length > 0 && dialectOf(program) === null)
    throw new Refusal(
      'The launch attribute "params" is for an R Markdown or Quarto document. Use "args" for a script.',
    );
  return params;
}

export function checkLaunch(given: Given): Launch {
  const flag = (name: string): boolean | undefined => attribute(given, name, isFlag, 'true or false');
  const named = attribute(given, 'program', isString, 'a path');
  const interactive = flag('interactive') ?? false;
  if (!named && !interactive)
    throw new Refusal('The launch configuration needs a "program": the R script to run.');
  const folder = attribute(given, 'cwd', isString, 'a path') || undefined;
  const program = named ? path.resolve(folder ?? '', named) : null;
  const encoding = encodingOf(given);
  const text = program === null ? '' : readProgram(program, encoding);
  const cwd = path.resolve(folder ?? path.dirname(program ?? ''));
  if (!fs.statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new Refusal(`The working directory ${cwd} does not exist.`);
  return {
    program,
    text,
    encoding,
    cwd,
    args: attribute(given, 'args', isStrings, 'an array of strings') ?? [],
    env: variablesOf(given, cwd),
    stopOnEntry: flag('stopOnEntry') ?? false,
    justMyCode: flag('justMyCode') ?? true,
    vanilla: flag('vanilla') ?? false,
    noDebug: flag('noDebug') ?? false,
    interactive,
    params: paramsOf(given, program),
    tests: testFilesOf(program, attribute(given, 'test', isString, 'a string'), given.tests),
  };
}
