import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { type FunctionNode, operandsOf } from '../../runtime/syntax/surface/tree';
import type { RDocument } from './document';
import type { Parameter } from './library';
import { type CallSite, functionOf } from './model';
import { nameOf } from './nodes';

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** Where it is defined, if that is in this file. */
  readonly node: FunctionNode | null;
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

/** The signature of the function that a call calls, then that of its default method if it has one. */
export function signaturesOf(document: RDocument, { node: { callee }, name }: CallSite): Signature[] {
  if (name === null) return [];
  const { analysis, library } = document;
  const variable = analysis.mentionOf.get(callee)?.variables[0];
  if (variable !== undefined) {
    const node = functionOf(variable);
    return node === null
      ? []
      : [{ name, parameters: parametersOf(document, node), node, matchesPartially: true }];
  }
  const packageName = nameOf(operandsOf(callee, '::', ':::')?.[0]);
  return [name, `${name}.default`].flatMap((candidate) => {
    const entry =
      packageName === null
        ? library.find(candidate, analysis.packages)
        : library.findIn(packageName, candidate);
    if (!entry?.parameters) return [];
    return [
      { name: candidate, parameters: entry.parameters, node: null, matchesPartially: !entry.isPrimitive },
    ];
  });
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
