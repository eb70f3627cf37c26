// S3 generics and their methods, which are tied by nothing but their names.
import { RESERVED_WORDS } from '../../runtime/syntax/spelling/names';
import type { Node } from '../../runtime/syntax/surface/tree';
import { perDocument, type RDocument } from '../analysis/document';
import { setOf } from '../analysis/evaluators';
import { argumentFor } from '../analysis/matching';
import { functionAround, type Scope, type Variable } from '../analysis/model';
import { stringOf } from '../analysis/nodes';
import { type Project, remembered } from '../project/project';
import { type Callee, callsIn, functionsHeldBy, functionsOf, variableHolding } from './callees';

/** They dispatch from inside, or are no function at all. */
const INTERNAL_GENERICS = setOf(`
  Ops Math Summary Complex matrixOps cbind rbind unlist as.vector nchar lengths rep_len rep.int is.unsorted`);

/** The name that a function dispatches on, if it is an S3 generic. */
export function genericNameOf(project: Project, callee: Callee): string | null {
  if (callee.kind === 'unknown') return null;
  if (callee.kind === 'packaged')
    return callee.entry.isGeneric || callee.entry.isPrimitive ? callee.name : null;
  const dispatch = callsIn(project, callee.scope).find(({ name }) => name === 'UseMethod');
  return dispatch === undefined
    ? null
    : (stringOf(argumentFor(['generic'], dispatch)) ?? callee.scope.label.slice(0, -2));
}

/** Whether a package's function of this name dispatches on classes. */
export function isPackagedGeneric(project: Project, document: RDocument, name: string): boolean {
  const entry = project.entryIn(document, name);
  if (RESERVED_WORDS.has(name)) return false;
  if (entry === null || INTERNAL_GENERICS.has(name)) return INTERNAL_GENERICS.has(name);
  return (
    entry.isGeneric ||
    entry.isPrimitive ||
    project.library.findIn(entry.packageName, `${name}.default`) !== null
  );
}

function mayBeFunction({ definitions }: Variable): boolean {
  return definitions.some(({ kind, value }) => kind === 'assignment' && value?.kind !== 'constant');
}

const dottedNamesIn = perDocument(({ analysis }) =>
  analysis.scopes
    .flatMap(({ variables }) => [...variables.values()])
    .filter((variable) => variable.name.includes('.') && mayBeFunction(variable)),
);

const namedLikeMethods = remembered((project, _: null) => {
  const byGeneric = new Map<string, Variable[]>();
  for (const variable of project.documents.flatMap(dottedNamesIn)) {
    const { name } = variable;
    for (let dot = name.indexOf('.', 1); dot > 0; dot = name.indexOf('.', dot + 1)) {
      const namesakes = byGeneric.get(name.slice(0, dot));
      if (namesakes === undefined) byGeneric.set(name.slice(0, dot), [variable]);
      else namesakes.push(variable);
    }
  }
  return byGeneric;
});

/** The variables named like methods of `generic`, in files that may run with `document`. */
export function methodsOf(project: Project, document: RDocument, generic: string): Variable[] {
  return (namedLikeMethods(project, null).get(generic) ?? []).filter(
    ({ scope }) => project.sees(document, scope.document) || project.sees(scope.document, document),
  );
}

/** The functions that a call of `node` may run: those that it gives, and their methods in the project. */
export function calleesOf(project: Project, document: RDocument, node: Node): Callee[] {
  return functionsOf(project, document, node).flatMap((callee) => {
    const generic = genericNameOf(project, callee);
    const methods = generic === null ? [] : methodsOf(project, document, generic);
    return [
      callee,
      ...methods
        .flatMap((method) => functionsHeldBy(project, method))
        .filter(({ kind }) => kind === 'written'),
    ];
  });
}

export interface Method {
  readonly generic: string;
  readonly className: string;
  /** Whether the generic is a package's, which calls its methods in ways that the project does not show. */
  readonly isPackaged: boolean;
}

const dispatchedNames = remembered(
  (project, _: null) =>
    new Set(
      project.mentionsNamed('UseMethod').flatMap(({ scope }) => {
        const fn = functionAround(scope);
        return (fn && genericNameOf(project, { kind: 'written', scope: fn })) ?? [];
      }),
    ),
);

/** Each way to read `name` as that of a method. */
export function readingsAsMethod(project: Project, document: RDocument, name: string): Method[] {
  return [...name.matchAll(/(?<=.)\.(?=.)/g)].flatMap(({ index }) => {
    const generic = name.slice(0, index);
    const isPackaged = isPackagedGeneric(project, document, generic);
    return isPackaged || dispatchedNames(project, null).has(generic)
      ? { generic, className: name.slice(index + 1), isPackaged }
      : [];
  });
}

export function mayBeMethod(project: Project, fn: Scope): boolean {
  return readingsAsMethod(project, fn.document, variableHolding(fn)?.name ?? '').length > 0;
}
