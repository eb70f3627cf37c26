// The arguments of a call that run in an environment of their own, and among what data.
import { type Node, operandsOf } from '../../runtime/syntax/surface/tree';
import { BLOCK_RUNNERS, CLASS_BUILDERS, DATA_VERBS, MAPPERS, SELF_MASKERS, setOf } from './evaluators';
import { argumentFor } from './matching';
import type { CallSite, Scope } from './model';
import { argumentNamed, isCallOf, nameOf, unnamedArguments } from './nodes';

export interface Blocks {
  readonly kind: 'local' | 'data';
  readonly data: Node | null;
  includes(argument: Node): boolean;
}

/** In these verbs any name of an argument is that of a column. The others have options too. */
const COLUMN_MAKERS = setOf(`
  transform mutate transmute select summarise summarize reframe group_by count distinct rename relocate nest`);

const OPTIONS = `
  n prop with_ties replace drop into sep remove convert names_to values_to names_prefix names_sep names_pattern
  values_fill values_fn`
  .trim()
  .split(/\s+/);

/** They take their data right after the formula. Any function may take it as `data =`. */
const MODEL_FITTERS = setOf(`
  lm aov nls loess xtabs aggregate boxplot model.frame model.matrix lmer glmer coxph survfit rpart`);

function verbBlocks(site: CallSite, name: string): Blocks {
  const { node, piped } = site;
  const dot = unnamedArguments(node).find((argument) => nameOf(argument) === '.');
  const named = argumentNamed(node, name === 'subset' ? 'x' : '.data');
  const data = named ?? piped ?? dot ?? node.args[0]?.value ?? null;
  const options = COLUMN_MAKERS.has(name) ? [] : OPTIONS.map((tag) => argumentNamed(node, tag));
  return { kind: 'data', data, includes: (argument) => argument !== data && !options.includes(argument) };
}

function modelBlocks({ node, name, piped }: CallSite): Blocks | null {
  const formula = node.args.slice(0, 2).find(({ value }) => value && operandsOf(value, '~'))?.value;
  const isFitter = MODEL_FITTERS.has(name ?? '');
  if (!formula && !isFitter) return null;
  const blocks = [formula, ...['subset', 'weights', 'offset'].map((tag) => argumentNamed(node, tag))];
  const includes = (argument: Node): boolean => blocks.includes(argument);
  // What is no column is looked for where the formula was written.
  if (!formula || piped !== null) return isFitter ? { kind: 'data', data: null, includes } : null;
  const byPosition = unnamedArguments(node).find((argument) => argument !== formula);
  const data = argumentNamed(node, 'data') ?? (isFitter ? byPosition : undefined);
  return data ? { kind: 'data', data, includes } : null;
}

/** Whether the scope is an argument of a model whose formula or data is written somewhere else. */
export function isBesideForeignFormula({ kind, data, within }: Scope): boolean {
  return kind === 'data' && data === null && MODEL_FITTERS.has(within?.site.name ?? '');
}

/** Whether the scope holds the methods of a class, which run among its fields. */
export function isAmongFields({ kind, within }: Scope): boolean {
  return kind === 'data' && within !== null && classBlocks(within.site) !== null;
}

/** The data of `aes()` is that of its layer, or else of the plot that the layer is added to. */
function mappedData({ name, within }: CallSite, plotOf: ReadonlyMap<Node, CallSite>): Node | null {
  if (name !== 'aes' || within === null) return null;
  const plot = within.site.name === 'ggplot' ? within.site : plotOf.get(within.site.node);
  return argumentNamed(within.site.node, 'data') ?? (plot ? argumentFor(['data'], plot) : null);
}

function classBlocks({ node, name }: CallSite): Blocks | null {
  const hasFieldsInSight =
    CLASS_BUILDERS.has(nameOf(operandsOf(node.callee, '$')?.[1]) ?? name ?? '') ||
    (name === 'R6Class' && argumentNamed(node, 'portable') !== null);
  const holdsMethods = (argument: Node): boolean =>
    argument.kind === 'function' || isCallOf(argument, 'list');
  return hasFieldsInSight ? { kind: 'data', data: null, includes: holdsMethods } : null;
}

/** `plotOf` gives the `ggplot()` that each layer is added to. */
export function blocksOf(site: CallSite, plotOf: ReadonlyMap<Node, CallSite>): Blocks | null {
  const { node } = site;
  const name = site.name ?? '';
  const formals = BLOCK_RUNNERS.get(name);
  if (formals !== undefined) {
    const block = argumentFor(formals, site);
    const data = formals[0] === 'data' ? argumentFor(formals, site, 'data') : null;
    const isAmongData = formals[0] === 'data' || (name === 'local' && node.args.length > 1);
    return { kind: isAmongData ? 'data' : 'local', data, includes: (argument) => argument === block };
  }
  if (DATA_VERBS.has(name)) return verbBlocks(site, name);
  const hasVariables = SELF_MASKERS.has(name) && node.args.some((argument) => argument.name !== null);
  if (hasVariables || MAPPERS.has(name))
    return { kind: 'data', data: mappedData(site, plotOf), includes: () => true };
  return modelBlocks(site) ?? classBlocks(site);
}
