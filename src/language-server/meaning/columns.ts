// The columns of a data frame or the elements of a list, where the text or a package shows them.
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { type CallNode, type Node, operandsOf } from '../../runtime/syntax/surface/tree';
import type { RDocument } from '../analysis/document';
import { SELF_MASKERS, setOf } from '../analysis/evaluators';
import {
  type CallSite,
  type Definition,
  isWrite,
  type Mention,
  type Scope,
  type Variable,
} from '../analysis/model';
import { argumentNamed, isCallOf, nameOf, stringOf, unnamedArguments } from '../analysis/nodes';
import type { Project } from '../project/project';
import { argumentsFor } from './arguments';
import { isPackaged } from './callees';
import { kindOf } from './kinds';
import { meaningOf } from './lookup';
import { mentionsInSightOf } from './uses';

export interface Columns {
  /** Those that it surely has. */
  readonly sure: readonly string[];
  /** Those that it is known to have at some time. */
  readonly known: readonly string[];
  /** Whether it can have no others. */
  readonly isComplete: boolean;
}

/** Data that code runs among, and whether it has a column of some name. */
export interface Mask {
  readonly scope: Pick<Scope, 'label' | 'data'>;
  readonly standing: 'column' | 'possible';
}

const UNKNOWN: Columns = { sure: [], known: [], isComplete: false };

const CONSTRUCTORS = setOf('data.frame list tibble data.table expand.grid foreach');
const OPTIONS = setOf(
  'stringsAsFactors check.names row.names .keep .by .before .after .groups .open .close .sep',
);
const ROW_VERBS = setOf(`
  filter arrange head tail slice slice_head slice_tail slice_min slice_max group_by ungroup rowwise na.omit drop_na
  unique as.data.frame as_tibble as.data.table subset`);
const ADDING_VERBS = setOf('mutate transform');

/** These keep some of their input's columns, and add those that their arguments name. */
const NARROWING_VERBS = setOf('select rename relocate distinct count transmute summarise summarize reframe');
const JOINS = setOf('merge inner_join left_join right_join full_join rbind bind_rows');

/** In these, each argument sees the columns that those before it make. */
const SEQUENTIAL_VERBS = setOf('mutate transmute summarise summarize reframe tibble lst');

const MAX_DEPTH = 20;

const exactly = (names: readonly string[]): Columns => ({ sure: names, known: names, isComplete: true });

/** The columns of a value that is one of `choices`. */
function either(choices: readonly Columns[]): Columns {
  if (choices.length === 0) return UNKNOWN;
  return {
    sure: choices[0].sure.filter((name) => choices.every(({ sure }) => sure.includes(name))),
    known: [...new Set(choices.flatMap(({ known }) => known))],
    isComplete: choices.every(({ isComplete }) => isComplete),
  };
}

function both(a: Columns, b: Columns): Columns {
  return {
    sure: [...a.sure, ...b.sure],
    known: [...new Set([...a.known, ...b.known])],
    isComplete: a.isComplete && b.isComplete,
  };
}

class ColumnFinder {
  /** In `d <- filter(d, …)`, the second `d` has the columns that the definitions before have given it. */
  private readonly pending = new Map<Variable, Columns>();

  constructor(private readonly project: Project) {}

  of(document: RDocument, node: Node | null): Columns {
    if (node === null) return UNKNOWN;
    const { siteOf, mentionOf } = document.analysis;
    const site = siteOf.get(operandsOf(node, '|>', '%>%')?.[1] ?? node);
    if (node.kind === 'call' && isSubsetOfRows(node)) return this.of(document, node.callee);
    if (site !== undefined) return isPackaged(this.project, site) ? this.ofCall(site) : UNKNOWN;
    const mention = mentionOf.get(node);
    if (mention === undefined) return UNKNOWN;
    const { variables, entry, masks } = meaningOf(this.project, mention);
    const params = variables.length === 0 && mention.name === 'params' ? document.literate?.params : null;
    if (params) return exactly(params.map(({ name }) => name));
    const packaged = entry === null || entry.columns.length === 0 ? [] : [exactly(entry.columns)];
    const found = either([...variables.map((variable) => this.ofVariable(variable)), ...packaged]);
    return masks.length > 0 ? { ...found, sure: [], isComplete: false } : found;
  }

  /** The columns that some of a call's arguments make. */
  madeBy({ node, scope, name }: CallSite, args = node.args): Columns {
    const made = args.map(({ name: tag, value }) => {
      if (tag !== null && name === 'data.frame' && isRespelled(tag.name, value))
        return { sure: [], known: [tag.name], isComplete: false };
      if (tag !== null)
        return value?.kind === 'constant' && value.value.type === 'NULL'
          ? UNKNOWN
          : exactly(OPTIONS.has(tag.name) ? [] : [tag.name]);
      if (value === null || value.kind === 'constant') return exactly([]);
      const isVector = value.kind === 'name' && kindOf(this.project, scope.document, value) === 'vector';
      return isVector ? exactly(name === 'list' ? [] : [value.name]) : UNKNOWN;
    });
    return made.reduce(both, exactly([]));
  }

  private ofCall(site: CallSite): Columns {
    const { node, piped, scope } = site;
    const name = site.name ?? '';
    if (CONSTRUCTORS.has(name)) return piped === null ? this.madeBy(site) : both(this.madeBy(site), UNKNOWN);
    if (JOINS.has(name)) return this.ofJoin(site);
    if (![ROW_VERBS, ADDING_VERBS, NARROWING_VERBS].some((verbs) => verbs.has(name))) return UNKNOWN;
    const others = node.args.slice(piped === null ? 1 : 0);
    const input = this.of(scope.document, piped ?? node.args[0]?.value ?? null);
    if (NARROWING_VERBS.has(name)) return this.narrowed(site, input, others);
    const mayDrop =
      name === 'subset'
        ? others.length > 1 || others[0]?.name?.name === 'select'
        : others.some(
            ({ name: tag, value }) =>
              tag?.name === '.keep' || (value?.kind === 'constant' && value.value.type === 'NULL'),
          );
    // Only a data frame keeps its names through these.
    if (name.startsWith('as') && input.known.length === 0) return UNKNOWN;
    const kept = mayDrop ? { ...input, sure: [] } : input;
    const adds = ADDING_VERBS.has(name)
      ? others
      : others.filter(({ name: tag }) => name === 'group_by' && tag !== null);
    return both(kept, this.madeBy(site, adds));
  }

  private narrowed(site: CallSite, input: Columns, args: CallNode['args']): Columns {
    const listed = args.flatMap(({ name, value }) =>
      name === null && value?.kind === 'name' ? value.name : [],
    );
    const isPicking = site.name === 'select' || site.name === 'relocate';
    const named = args.filter(({ name, value }) => name !== null || (!isPicking && value?.kind !== 'name'));
    const made = this.madeBy(site, named);
    const counted =
      site.name === 'count'
        ? { sure: [], known: ['n'], isComplete: !argumentNamed(site.node, 'name') }
        : exactly([]);
    const kept = { ...input, sure: input.sure.filter((name) => listed.includes(name)) };
    return [kept, made, counted].reduce(both);
  }

  /** A column that both sides have may get a suffix. */
  private ofJoin({ node, piped, scope, name }: CallSite): Columns {
    const sides = [...(piped === null ? [] : [piped]), ...unnamedArguments(node)];
    const isStacked = name === 'rbind' || name === 'bind_rows';
    const { known, isComplete } = either(
      sides.slice(0, isStacked ? undefined : 2).map((side) => this.of(scope.document, side)),
    );
    const isPlain = node.args.every(({ name: tag }) => tag === null || /^(by|all)\b/.test(tag.name));
    const suffixed = isStacked ? [] : known.flatMap((column) => [`${column}.x`, `${column}.y`]);
    return {
      sure: [],
      known: [...known, ...suffixed],
      isComplete: isComplete && isPlain && sides.length > 1,
    };
  }

  private ofVariable(variable: Variable): Columns {
    const { project, pending } = this;
    if (pending.has(variable) || pending.size > MAX_DEPTH) return pending.get(variable) ?? UNKNOWN;
    const given: Columns[] = [];
    for (const definition of variable.definitions) {
      pending.set(variable, either(given));
      given.push(...this.ofDefinition(variable, definition));
    }
    pending.delete(variable);
    return mentionsInSightOf(project, variable).reduce(
      (columns, mention) => this.afterUse(columns, mention, variable),
      either(given),
    );
  }

  private ofDefinition(variable: Variable, { kind, value, mention }: Definition): Columns[] {
    const own = kind === 'loop' ? UNKNOWN : this.of(mention.scope.document, value);
    if (kind !== 'parameter') return [own];
    const passed = argumentsFor(this.project, variable)?.map(({ document, node }) => this.of(document, node));
    return passed === undefined ? [own, UNKNOWN] : [...passed, ...(value === null ? [] : [own])];
  }

  /** `d$x <- v` adds a column or removes it. After `names(d) <- v` or `d[, x := v]`, nothing is sure. */
  private afterUse(columns: Columns, mention: Mention, variable: Variable): Columns {
    const { document } = mention.scope;
    const target = document.analysis.targetOf.get(mention);
    const isUpdated =
      !isWrite(mention) && /^\s*(\[[^\n]*:=|%<>%)/.test(document.text.slice(mention.end, mention.end + 200));
    if (
      (target === undefined && !isUpdated) ||
      !meaningOf(this.project, mention).variables.includes(variable)
    )
      return columns;
    const name = target === undefined ? null : memberChanged(target, mention.node);
    if (name === null) return { ...columns, sure: [], isComplete: false };
    const isRemoved = /^\s*(<<?-|=)\s*NULL\b/.test(document.text.slice(target?.end, (target?.end ?? 0) + 20));
    const sure = isRemoved ? columns.sure.filter((other) => other !== name) : columns.sure;
    return { ...columns, sure, known: [...new Set([...columns.known, name])] };
  }
}

/** data.frame() mends a name that is not syntactic, and makes several columns of a table. */
function isRespelled(tag: string, value: Node | null): boolean {
  return (
    backtickIfNeeded(tag) !== tag ||
    (value !== null && isCallOf(value, 'list', 'data.frame', 'matrix', 'cbind', 'table'))
  );
}

/** Such as `d[keep, ]`. */
function isSubsetOfRows({ bracket, args }: CallNode): boolean {
  return bracket === '[' && args.length === 2 && args[1].value === null;
}

/** The `a` of `d$a[1]` or `d[["a"]]`, where `owner` is the `d`. */
function memberChanged(target: Node, owner: Node): string | null {
  const [inner, member] = operandsOf(target, '$') ?? [];
  if (inner !== undefined) return inner === owner ? nameOf(member) : memberChanged(inner, owner);
  if (target.kind !== 'call' || target.bracket === '(') return null;
  return target.callee === owner ? stringOf(target.args.at(-1)?.value) : memberChanged(target.callee, owner);
}

export function columnsOf(project: Project, document: RDocument, data: Node | null): Columns {
  return new ColumnFinder(project).of(document, data);
}

/** All that the code of a `data` scope runs among. */
export function columnsAround(project: Project, scope: Scope): Columns {
  const { document, data, within } = scope;
  if (within === null) return columnsOf(project, document, data);
  const { site, index } = within;
  const name = site.name ?? '';
  if (site.name !== null && !isPackaged(project, site)) return exactly([]);
  const finder = new ColumnFinder(project);
  const input = SELF_MASKERS.has(name) ? exactly([]) : finder.of(document, data);
  const isTemplate = name.includes('glue') && site.node.args[index].name === null;
  if (!SEQUENTIAL_VERBS.has(name) && !isTemplate) return input;
  const earlier = isTemplate ? site.node.args : site.node.args.slice(0, index);
  return both(
    input,
    finder.madeBy(
      site,
      earlier.filter(({ name: tag }) => tag !== null),
    ),
  );
}

export function maskAmong(
  { sure, known, isComplete }: Columns,
  scope: Mask['scope'],
  name: string,
): Mask | null {
  if (sure.includes(name)) return { scope, standing: 'column' };
  return isComplete && !known.includes(name) ? null : { scope, standing: 'possible' };
}

/** A function that passes its own result to itself would be asked about for ever. */
const pendingScopes = new Set<Scope>();

/** Null if the data has no column of that name. */
export function columnStanding(project: Project, scope: Scope, name: string): Mask | null {
  if (pendingScopes.has(scope)) return { scope, standing: 'possible' };
  pendingScopes.add(scope);
  try {
    return maskAmong(columnsAround(project, scope), scope, name);
  } finally {
    pendingScopes.delete(scope);
  }
}
