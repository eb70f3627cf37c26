// What sort of value a piece of code gives, where its text shows that.
import { isDefaultPackage } from '../../runtime/library/default-packages';
import { type Node, operandsOf } from '../../runtime/syntax/surface/tree';
import type { RDocument } from '../analysis/document';
import { setOf } from '../analysis/evaluators';
import type { CallSite, Definition, Scope, Variable } from '../analysis/model';
import { resultsOf } from '../analysis/nodes';
import type { Project } from '../project/project';
import { argumentsFor } from './arguments';
import { resultsOfFunction } from './callees';
import { meaningOf } from './lookup';

/** A `vector` is atomic and has no dimensions. `data` is anything but a function. */
export type Kind = 'function' | 'vector' | 'frame' | 'data' | 'unknown';

const VECTOR_MAKERS = setOf(`
  seq seq_len seq_along rnorm runif rbinom rpois rexp numeric integer character logical paste paste0 sprintf
  as.numeric as.integer as.character as.logical length nrow ncol sum mean factor as.factor gl cut which`);

/** These give a vector if their arguments are vectors. */
const VECTOR_KEEPERS = setOf(
  'c rep rev sort sample cumsum round sqrt abs exp log unique nchar toupper tolower as.Date ifelse',
);

const FRAME_MAKERS = setOf(
  'data.frame as.data.frame tibble data.table read.csv read.table read.delim read_csv expand.grid',
);

/** These give a data frame if their first argument is one. */
const FRAME_KEEPERS = setOf('subset transform head tail rbind cbind merge filter mutate select arrange');

/** The functions of R's default packages that may give a function. */
const FUNCTION_GIVERS = setOf(`
  match.fun Vectorize Negate get get0 getFunction getExportedValue getFromNamespace getS3method getMethod
  selectMethod getOption getElement as.function approxfun splinefun stepfun ecdf colorRamp colorRampPalette deriv
  local with eval evalq switch ifelse Reduce Find do.call Recall identity invisible force structure return try
  tryCatch suppressWarnings suppressMessages withCallingHandlers readRDS unserialize dget sys.function setClass
  setRefClass new args attr slot UseMethod NextMethod unclass`);

const ARITHMETIC = [...setOf('+ - * / ^ %% %/% : == != < > <= >= ! & | && ||')];

/** A variable whose kind rests on its own adds nothing to it. */
const pending = new Set<Variable | Node>();
const MAX_PENDING = 12;

function unlessPending(subject: Variable | Node, find: () => Kind[]): Kind[] {
  if (pending.has(subject) || pending.size > MAX_PENDING) return ['unknown'];
  pending.add(subject);
  try {
    return find();
  } finally {
    pending.delete(subject);
  }
}

function merged(kinds: readonly Kind[]): Kind {
  if (kinds.length > 0 && kinds.every((kind) => kind === kinds[0])) return kinds[0];
  return kinds.length === 0 || kinds.includes('function') || kinds.includes('unknown') ? 'unknown' : 'data';
}

function kindOfCall(project: Project, site: CallSite): Kind {
  const { node, piped, scope } = site;
  const { document } = scope;
  const name = site.name ?? '';
  const callee = site.name === null ? undefined : document.analysis.mentionOf.get(node.callee);
  if (callee === undefined) return node.bracket === '[' ? 'data' : 'unknown';
  const { variables, entry } = meaningOf(project, callee);
  if (variables.length > 0)
    return merged(
      variables.flatMap(({ definitions }) => definitions.map((each) => kindOfResult(project, each))),
    );
  const given = [piped, ...node.args.map(({ value }) => value)].flatMap((value) => value ?? []);
  if (VECTOR_MAKERS.has(name)) return 'vector';
  if (FRAME_MAKERS.has(name)) return 'frame';
  if (VECTOR_KEEPERS.has(name))
    return given.every((value) => kindOf(project, document, value) === 'vector') ? 'vector' : 'data';
  if (FRAME_KEEPERS.has(name))
    return given.length > 0 && kindOf(project, document, given[0]) === 'frame' ? 'frame' : 'data';
  return entry !== null && isDefaultPackage(entry.packageName) && !FUNCTION_GIVERS.has(name)
    ? 'data'
    : 'unknown';
}

/** The kind that a call of the function in `definition` gives. */
function kindOfResult(project: Project, { kind, value, mention: { scope } }: Definition): Kind {
  if (kind !== 'assignment' || value?.kind !== 'function') return 'unknown';
  const { document } = scope;
  const results = resultsOfFunction(project, document.analysis.scopeOf.get(value) as Scope);
  return merged(unlessPending(value, () => results.map((result) => kindOf(project, document, result))));
}

export function kindOf(project: Project, document: RDocument, node: Node): Kind {
  if (node.kind === 'function') return 'function';
  if (node.kind === 'constant') return node.value.type === 'NULL' ? 'data' : 'vector';
  const { mentionOf, siteOf } = document.analysis;
  const site = siteOf.get(operandsOf(node, '|>', '%>%')?.[1] ?? node);
  if (site !== undefined) return kindOfCall(project, site);
  const mention = mentionOf.get(node);
  if (mention !== undefined) {
    const { variables, entry, masks } = meaningOf(project, mention);
    const packaged: Kind[] = entry === null ? [] : [entry.isFunction ? 'function' : 'data'];
    return masks.length > 0
      ? 'unknown'
      : merged([...variables.map((variable) => kindOfVariable(project, variable)), ...packaged]);
  }
  const operands = operandsOf(node, ...ARITHMETIC);
  if (operands !== null)
    return operands.every((operand) => kindOf(project, document, operand) === 'vector') ? 'vector' : 'data';
  const results = resultsOf(node);
  return results.includes(node)
    ? 'unknown'
    : merged(results.map((result) => kindOf(project, document, result)));
}

function kindsGiven(project: Project, variable: Variable, { kind, value, mention }: Definition): Kind[] {
  const own = value === null ? [] : [kindOf(project, mention.scope.document, value)];
  if (kind === 'loop') return [own[0] === 'vector' ? 'vector' : 'unknown'];
  if (kind === 'assignment') return value === null ? ['unknown'] : own;
  const passed = argumentsFor(project, variable);
  return passed === null
    ? ['unknown']
    : [...own, ...passed.map(({ document, node }) => kindOf(project, document, node))];
}

function kindsOfVariable(project: Project, variable: Variable): Kind[] {
  return unlessPending(variable, () =>
    variable.definitions.flatMap((each) => kindsGiven(project, variable, each)),
  );
}

export function kindOfVariable(project: Project, variable: Variable): Kind {
  return merged(kindsOfVariable(project, variable));
}

/** Whether it surely holds something other than a function at times. A default, such as NULL, does not count. */
export function isGivenData(project: Project, variable: Variable): boolean {
  const kinds = kindsOfVariable(project, variable).slice(variable.definitions[0].value === null ? 0 : 1);
  return kinds.some((kind) => kind !== 'function' && kind !== 'unknown');
}
