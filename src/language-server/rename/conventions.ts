// Names that R or a package gives a meaning to: methods, the parameters that they must have, and exports.
import { setOf } from '../analysis/evaluators';
import { enclosuresOf, isParameter, isWrite, type Text, type Variable } from '../analysis/model';
import { stringOf } from '../analysis/nodes';
import { formalsOf } from '../meaning/arguments';
import { variableHolding } from '../meaning/callees';
import { type Method, readingsAsMethod } from '../meaning/dispatch';
import { mayHoldFunction } from './clashes';
import { isGlobal, Refusal, type Target, whereCall } from './plan';

const IMPLICIT_CLASSES = setOf(`
  default numeric double integer character logical complex list function matrix array factor data.frame NULL`);

/** The patterns by which a NAMESPACE exports all names but those that start with a dot. */
const EXPORTS_ALL = /^\^(\[\[:alpha:\]\]\+?|\[\^\\?\.\])$/;

/** A string in these is a class. */
const CLASS_TAKERS = setOf('structure inherits setClass setOldClass setRefClass R6Class is');

/** The generics that a package defines first for a class of its own. */
const USUAL_GENERICS = ['print', 'format', 'summary'];

function isWrittenAsClass(text: Text): boolean {
  if (text.scope.document.kind === 'namespace') return true;
  const isAssigned = /\b(class|oldClass)\b.*(<-|=)/.test(text.scope.document.lineBefore(text.start));
  return isAssigned || enclosuresOf(text).some(({ site }) => CLASS_TAKERS.has(site.name ?? ''));
}

/** Whether objects of the class come up in the program. */
function standingOf(
  { project, documents, origin }: Target,
  { className }: Method,
): 'sure' | 'possible' | 'unseen' {
  const strings = documents.flatMap(({ analysis }) =>
    analysis.texts.filter(({ text, owner }) => owner === null && text === className),
  );
  if (IMPLICIT_CLASSES.has(className) || strings.some(isWrittenAsClass)) return 'sure';
  const isPackages = project
    .searchPathOf(origin)
    .some(({ packageName }) =>
      USUAL_GENERICS.some(
        (generic) => project.library.findIn(packageName, `${generic}.${className}`) !== null,
      ),
    );
  return isPackages || strings.length > 0 ? 'possible' : 'unseen';
}

/** For a target that no generic takes along. A function that nothing calls by name may be there for a package's class. */
export function methodCaveats(target: Target): string[] {
  const { project, name, newName, variables, mentions, origin } = target;
  if (variables.every(isParameter) || !mayHoldFunction(target)) return [];
  const isUsed = mentions.some((mention) => !isWrite(mention) && mention.scope.document.kind === 'code');
  return [name, newName].flatMap((each) =>
    readingsAsMethod(project, origin, each).flatMap((method) => {
      const role = `the method of ${method.generic}() for the class '${method.className}'`;
      const standing = standingOf(target, method);
      if (standing === 'unseen' && isUsed && method.isPackaged) return [];
      if (standing !== 'sure') return `'${each}' may be taken for ${role}.`;
      throw new Refusal(
        each === name
          ? `'${name}' is ${role}, which R finds by this name.`
          : `'${newName}' would become ${role}.`,
      );
    }),
  );
}

function parameterCaveats({ project, name, newName }: Target, { scope }: Variable): string[] {
  const holder = variableHolding(scope)?.name ?? '';
  const formals = formalsOf(scope);
  if (/<-($|\.)/.test(holder) && [name, newName].some((each) => each.startsWith('value')))
    throw new Refusal(`R passes the new value to '${holder}' by the name 'value'.`);
  const s4 = enclosuresOf(scope).find(({ site }) =>
    /^set(Generic|Method|ReplaceMethod|Validity|As)$/.test(site.name ?? ''),
  );
  if (s4 !== undefined) throw new Refusal(`${s4.site.name}() requires the parameters to keep their names.`);
  if (['input', 'output', 'session'].includes(name) && formals[0] === 'input' && formals[1] === 'output')
    return [`Shiny passes '${name}' to a server function by this name.`];
  return readingsAsMethod(project, scope.document, holder).flatMap(({ generic, isPackaged }) => {
    const entry = isPackaged ? project.entryIn(scope.document, generic) : null;
    const usual = entry && project.library.findIn(entry.packageName, `${generic}.default`);
    const shared = [entry, usual]
      .flatMap((each) => each?.parameters ?? [])
      .some((parameter) => parameter.name === name);
    return shared && name !== formals[0]
      ? `Code in packages may pass '${name}' to ${generic}() by this name.`
      : [];
  });
}

function exportCaveats(target: Target): string[] {
  const { name, newName, documents } = target;
  const directives = documents
    .filter(({ kind }) => kind === 'namespace')
    .flatMap(({ analysis }) => analysis.calls);
  return directives.flatMap((site) => {
    const isKept =
      EXPORTS_ALL.test(stringOf(site.node.args[0]?.value) ?? '') &&
      name.startsWith('.') === newName.startsWith('.');
    return site.name === 'exportPattern' && !isKept
      ? `The pattern ${whereCall(target, site)} decides by its name whether '${name}' is exported.`
      : [];
  });
}

export function conventionCaveats(target: Target): string[] {
  const ofParameters = target.variables
    .filter(isParameter)
    .flatMap((parameter) => parameterCaveats(target, parameter));
  return [...ofParameters, ...(isGlobal(target) ? exportCaveats(target) : [])];
}
