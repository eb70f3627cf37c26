import { isDefaultPackage } from '../../runtime/library/default-packages';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import type { FunctionNode } from '../../runtime/syntax/surface/tree';
import type { RDocument } from '../analysis/document';
import type { CallSite } from '../analysis/model';
import type { LibraryEntry, Parameter } from '../packages/package';
import type { Project } from '../project/project';
import { functionsOf } from './callees';

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** Most primitives match no partial names. */
  readonly matchesPartially: boolean;
}

export function parameterText({ name, defaultText }: Parameter): string {
  return defaultText === null ? backtickIfNeeded(name) : `${backtickIfNeeded(name)} = ${defaultText}`;
}

export function parametersText(parameters: readonly Parameter[]): string {
  return `(${parameters.map(parameterText).join(', ')})`;
}

export function parametersOf(document: RDocument, { formals }: FunctionNode): Parameter[] {
  return formals.map(({ name, value }) => ({
    name: name.name,
    defaultText: value === null ? null : document.summaryOf(value),
  }));
}

function packagedSignature(name: string, entry: LibraryEntry | null): Signature[] {
  return entry?.parameters
    ? [{ name, parameters: entry.parameters, matchesPartially: !entry.isPrimitive }]
    : [];
}

/** The signature of the function that a call calls, then that of its usual method if it has one. */
export function signaturesOf(project: Project, { node, name, scope }: CallSite): Signature[] {
  if (name === null) return [];
  const callees = functionsOf(project, scope.document, node.callee);
  const written = callees.findLast((callee) => callee.kind === 'written');
  if (written?.scope.owner?.kind === 'function')
    return [
      { name, parameters: parametersOf(written.scope.document, written.scope.owner), matchesPartially: true },
    ];
  const packaged = callees.find((callee) => callee.kind === 'packaged');
  if (packaged === undefined) return [];
  const { packageName } = packaged.entry;
  const methods = ['default', ...(isDefaultPackage(packageName) ? [] : ['data.frame'])].map(
    (suffix) => `${packaged.name}.${suffix}`,
  );
  const usual = methods.flatMap((method) =>
    packagedSignature(method, project.library.findIn(packageName, method)),
  );
  return [...packagedSignature(name, packaged.entry), ...usual.slice(-1)];
}

/** The innermost call whose parentheses hold `offset`, and the index of the argument there. */
export function callAt(document: RDocument, offset: number): { site: CallSite; index: number } | null {
  const around = document.analysis.calls.filter(({ node }) => node.open < offset && offset < node.end);
  const site = around.sort((a, b) => a.node.open - b.node.open).at(-1);
  if (site === undefined) return null;
  return {
    site,
    index: Math.max(
      0,
      site.node.args.findLastIndex(({ from }) => from <= offset),
    ),
  };
}
