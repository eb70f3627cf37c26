// Methods that read the code of their arguments, though no call names them.
import { childrenOf, type Node, operandsOf } from '../../runtime/syntax/surface/tree';
import { perDocument } from '../analysis/document';
import { isParameter, type Variable } from '../analysis/model';
import { formalsOf } from '../meaning/arguments';
import { callsIn, functionsHeldBy, variableHolding } from '../meaning/callees';
import { methodsOf, readingsAsMethod } from '../meaning/dispatch';
import { kindOf } from '../meaning/kinds';
import type { Project } from '../project/project';
import { readsCode } from './code-takers';
import { type Target, where, whereCall } from './plan';

const OPERATORS = ['+', '-', '*', '/', '^', '==', '!=', '<', '>', '<=', '>=', '&', '|'];

const operandsIn = perDocument(({ analysis }) => {
  const operands = new Set<Node>();
  const pending = [...analysis.statements];
  for (const node of pending) {
    operandsOf(node, ...OPERATORS)?.forEach((operand) => operands.add(operand));
    for (const child of childrenOf(node)) pending.push(child);
  }
  return operands;
});

function readsAnyCode(project: Project, method: Variable): boolean {
  return functionsHeldBy(project, method).some(
    (fn) =>
      fn.kind === 'written' && formalsOf(fn.scope).some((formal) => readsCode(project, fn.scope, formal)),
  );
}

/** The next method is passed the names of this one's parameters. */
function nextMethodCaveats(target: Target, parameter: Variable): string[] {
  const { project, name } = target;
  const { scope } = parameter;
  const site = callsIn(project, scope).find((call) => call.name === 'NextMethod');
  if (site === undefined) return [];
  const own = variableHolding(scope);
  const reader = readingsAsMethod(project, scope.document, own?.name ?? '')
    .flatMap(({ generic }) => methodsOf(project, scope.document, generic))
    .find((method) => method !== own && readsAnyCode(project, method));
  return reader === undefined
    ? []
    : [
        `NextMethod() ${whereCall(target, site)} may pass the name '${name}' to ${reader.name}(), which reads it.`,
      ];
}

/** A constructor is named for its class, as `ts()` is. A plain vector has no columns to label. */
function labellingMethodOf(project: Project, { definitions }: Variable): string | undefined {
  return definitions.flatMap(
    ({
      value,
      mention: {
        scope: { document },
      },
    }) => {
      const site = value && document.analysis.siteOf.get(value);
      if (!site?.name) return [];
      const name = `Ops.${site.name}`;
      const first = site.node.args[0]?.value;
      const home = project.entryIn(document, site.name)?.packageName;
      const isPackaged =
        home !== undefined &&
        Boolean(project.library.findIn(home, name)?.quoted.size) &&
        Boolean(first && kindOf(project, document, first) !== 'vector');
      const isWritten = project
        .globalsSeenFrom(document, name)
        .flat()
        .some((method) => readsAnyCode(project, method));
      return isPackaged || isWritten ? name : [];
    },
  )[0];
}

function operatorCaveats(target: Target, variable: Variable): string[] {
  const method = labellingMethodOf(target.project, variable);
  const operand = method && target.mentions.find(({ scope, node }) => operandsIn(scope.document).has(node));
  return operand
    ? [`${method}() may put the name '${target.name}' ${where(target, operand)} in its result.`]
    : [];
}

export function shownByMethodCaveats(target: Target): string[] {
  return target.variables.flatMap((variable) =>
    isParameter(variable) ? nextMethodCaveats(target, variable) : operatorCaveats(target, variable),
  );
}
