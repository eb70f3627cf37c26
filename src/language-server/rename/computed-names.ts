// What a name that a program computes may be.
import type { Node } from '../../runtime/syntax/surface/tree';
import { FUNCTIONALS } from '../analysis/evaluators';
import { argumentFor } from '../analysis/matching';
import { chainOf, isParameter, type Scope, type Variable } from '../analysis/model';
import { isCallOf, stringOf, unnamedArguments } from '../analysis/nodes';
import { argumentsFor, formalsOf } from '../meaning/arguments';
import { meaningOf } from '../meaning/lookup';
import { pathsOf } from '../project/paths';
import type { Project } from '../project/project';

/** Whether code such as `paste0("x", i)` may give `name`. Null if nothing shows how it starts or ends. */
export function mayBuild(node: Node, scope: Scope, name: string, depth = 0): boolean | null {
  // It names the generic that is running, which is never renamed without its methods.
  if (node.kind === 'name' && node.name === '.Generic') return false;
  if (node.kind === 'name' && depth < 3) {
    const variable = chainOf(scope)
      .find(({ variables }) => variables.has(node.name))
      ?.variables.get(node.name);
    const answers = variable?.definitions.map(
      ({ value, mention }) => value && mayBuild(value, mention.scope, name, depth + 1),
    ) ?? [null];
    return answers.includes(true) || (answers.includes(null) ? null : false);
  }
  if (!isCallOf(node, 'paste', 'paste0', 'sprintf', 'glue', 'str_c', 'str_glue')) return null;
  const pieces = unnamedArguments(node).map((piece) => stringOf(piece) ?? '%s');
  const [first, ...rest] = (isCallOf(node, 'sprintf') ? (pieces[0] ?? '') : pieces.join('')).split(
    /%[-\d.]*[a-z]|\{.*?\}/,
  );
  const start = /[\w.]*$/.exec(first)?.[0] ?? '';
  const end = /^[\w.]*/.exec(rest.at(-1) ?? '')?.[0] ?? '';
  return start === '' && end === '' ? null : name.startsWith(start) && name.endsWith(end);
}

/** What `lapply()` or its like runs over, if the parameter gets its elements. */
function sequenceFor({ name, scope }: Variable): Node | null {
  const site = scope.within?.site;
  const formals = FUNCTIONALS.get(site?.name ?? '');
  return site && formals?.[0] === 'X' && formalsOf(scope)[0] === name
    ? argumentFor(formals, site, 'X')
    : null;
}

/** Whether all the strings that `node` may give are written in the program. */
export function isWrittenOut(project: Project, scope: Scope, node: Node, depth = 0): boolean {
  const mention = scope.document.analysis.mentionOf.get(node);
  const [variable] = mention?.spelling === 'symbol' ? meaningOf(project, mention).variables : [];
  if (variable === undefined || !isParameter(variable)) return pathsOf(node, scope).length > 0;
  if (depth > 2 || variable.definitions.length > 1) return false;
  const sequence = sequenceFor(variable);
  if (sequence !== null) return isWrittenOut(project, variable.scope.parent as Scope, sequence, depth + 1);
  const passed = argumentsFor(project, variable);
  return passed !== null && passed.every((argument) => stringOf(argument.node) !== null);
}
