import { builtin, type Definition, type Interpreter, type Invocation, primitive } from '../../../eval/native';
import {
  Environment,
  isListLike,
  isNumeric,
  list,
  NULL,
  RError,
  type RValue,
  string,
  strings,
} from '../../../values';
import {
  environmentArgument,
  integerArgument,
  invalidArgument,
  stringArgument,
} from '../../support/arguments';
import { environmentFromList } from './from-list';

export function searchPath(r: Interpreter): Environment[] {
  const path: Environment[] = [];
  for (let env = r.globalEnv; env.parent !== null; env = env.parent) path.push(env);
  return path;
}

function searchName(r: Interpreter, env: Environment): string {
  if (env === r.globalEnv) return '.GlobalEnv';
  if (env === r.baseEnv) return 'package:base';
  const name = env.attr('name');
  return (name?.type === 'character' ? name.at(0) : null) ?? '(unknown)';
}

function atPosition(c: Invocation, position: number): Environment {
  if (position === -1) {
    const frame = c.callingFrame;
    if (frame === null && c.r.now.frame === null) throw new RError('no enclosing environment');
    return frame?.caller ?? c.env;
  }
  const env = searchPath(c.r)[position - 1];
  if (env === undefined) throw invalidArgument('pos');
  return env;
}

function asEnvironment(c: Invocation, x: RValue): Environment {
  if (x.type === 'environment') return x;
  if (isNumeric(x) && x.type !== 'logical') return atPosition(c, integerArgument(x, 'pos'));
  if (isListLike(x)) return c.r.call('list2env', [x, NULL, c.r.emptyEnv]) as Environment;
  if (x.type === 'NULL') throw new RError("using 'as.environment(NULL)' is defunct");
  if (x.type === 'S4' && x.attr('.xData') !== undefined) return environmentArgument(x, 'x');
  if (x.type !== 'character') throw new RError("invalid object for 'as.environment'");
  const env = searchPath(c.r).find((candidate) => searchName(c.r, candidate) === x.at(0));
  if (env === undefined) throw new RError(`no item called "${x.at(0)}" on the search list`);
  return env;
}

export function attachEnvironment(r: Interpreter, position: number, env: Environment): void {
  if (position < 2) throw new RError("'pos=1' is not possible and has been warned about for years");
  const path = searchPath(r);
  const child = path[Math.min(position, path.length) - 2];
  env.setParent(child.parent ?? r.baseEnv);
  child.setParent(env);
}

/** Puts a new, empty environment on the search path. */
export function attachAt(r: Interpreter, position: number, name: string): Environment {
  const env = Environment.create(r.baseEnv).makeTopLevel(null).withAttr('name', string(name));
  attachEnvironment(r, position, env);
  return env;
}

export function detachAt(r: Interpreter, position: number): Environment {
  const path = searchPath(r);
  const index = position - 1;
  if (path[index] === r.baseEnv) throw new RError('detaching "package:base" is not allowed');
  if (index < 1 || index >= path.length) throw invalidArgument('pos');
  path[index - 1].setParent(path[index + 1]);
  path[index].setParent(r.baseEnv);
  return path[index];
}

export const searching: Definition[] = [
  primitive(
    'as.environment',
    'x',
    (c, x) => {
      if (!isNumeric(x) || x.length === 1) return asEnvironment(c, x);
      return list(Array.from(x.data, (position) => atPosition(c, position)));
    },
    { dispatch: 'first' },
  ),

  primitive('pos.to.env', 'x', (c, x) => atPosition(c, integerArgument(x, 'pos'))),
  builtin('search', '', (c) => strings(searchPath(c.r).map((env) => searchName(c.r, env)))),

  builtin('.attach', 'what, pos, name', (c, what, pos, name) => {
    if (!isListLike(what) && what.type !== 'environment' && what.type !== 'NULL') {
      throw new RError("'attach' only works for lists, data frames and environments");
    }
    const source = what.type === 'environment' ? what : environmentFromList(what, c.r.emptyEnv, c.call);
    const env = attachAt(c.r, integerArgument(pos, 'pos'), stringArgument(name, 'name'));
    env.call = c.callingFrame?.call ?? null;
    for (const variable of source.names()) env.define(variable, c.r.get(source, variable) as RValue);
    return env;
  }),

  builtin('.detach', 'pos', (c, pos) => detachAt(c.r, integerArgument(pos, 'pos'))),
];
