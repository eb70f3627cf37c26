// Decides which variables a mention of a name may mean, in its own file and in those that it sees.
import { REMOVERS } from '../analysis/evaluators';
import {
  chainOf,
  type Definition,
  enclosuresOf,
  functionAround,
  isParameter,
  isWrite,
  type Mention,
  receiverOf,
  type Scope,
  touches,
  type Variable,
} from '../analysis/model';
import type { LibraryEntry } from '../packages/package';
import { type Project, remembered } from '../project/project';
import { parametersNamedBy } from './arguments';
import { isPackaged, memberFunctionsIn } from './callees';
import { columnStanding, type Mask } from './columns';
import { tableMask } from './data-tables';
import { isGivenData, kindOfVariable } from './kinds';

export interface Meaning {
  /** Nearest first. There are several where an assignment may not have run, or files share a name. */
  readonly variables: readonly Variable[];
  /** Variables that a call finds only if they hold a function, which cannot be told. */
  readonly shadows: readonly Variable[];
  /** What a package binds to the name, if the lookup may get that far. */
  readonly entry: LibraryEntry | null;
  /** The data that the lookup passes through and that may have such a column. If one surely has, it is the last. */
  readonly masks: readonly Mask[];
}

const NOTHING: Meaning = { variables: [], shadows: [], entry: null, masks: [] };

export function isColumn({ masks }: Meaning): boolean {
  return masks.at(-1)?.standing === 'column';
}

function isUnconditional({ definitions, scope }: Variable): boolean {
  return definitions.some(({ covers }) => covers.end === scope.end);
}

const removalsOf = remembered((_, { name, scope }: Variable) => {
  const { mentionsNamed } = scope.document.analysis;
  const named = [...REMOVERS].some((remover) => mentionsNamed.has(remover)) ? mentionsNamed.get(name) : [];
  return named?.filter((each) => each.scope === scope && REMOVERS.has(receiverOf(each)?.name ?? '')) ?? [];
});

/** Whether `rm()` takes the variable away after its last assignment before `offset`. */
export function isRemovedBefore(project: Project, variable: Variable, offset: number): boolean {
  const removal = removalsOf(project, variable).findLast(({ end }) => end < offset);
  return (
    removal !== undefined &&
    !variable.definitions.some(({ covers }) => removal.end < covers.start && touches(covers, offset))
  );
}

/** The offsets at which the code of a variable's own scope may run a function that the scope defines. */
const localCallsAround = remembered((_, { scope }: Variable) =>
  [...scope.variables.values()]
    .filter(({ definitions }) => definitions.some(({ value }) => value?.kind === 'function'))
    .flatMap(({ name }) => scope.document.analysis.mentionsNamed.get(name) ?? [])
    .filter((mention) => !isWrite(mention) && functionAround(mention.scope) === functionAround(scope))
    .map(({ start }) => start),
);

class Lookup {
  private readonly variables: Variable[] = [];
  private readonly shadows: Variable[] = [];
  private readonly masks: Mask[] = [];
  /** A function's body runs later than it is written, by when all that is around it may have run. */
  private runsLater: boolean;

  constructor(
    private readonly project: Project,
    private readonly mention: Mention,
  ) {
    this.runsLater = mention.isDeferred || mention.spelling === 'string' || mention.use.startsWith('outer');
  }

  run(): Meaning {
    const { project, mention, variables, shadows, masks } = this;
    const isFound = this.searchScopes() || this.searchFiles();
    const entry = isFound ? null : project.entryIn(mention.scope.document, mention.name);
    const fits =
      entry !== null && (mention.use !== 'call' || entry.isFunction) && mention.use !== 'outer write';
    return { variables, shadows, masks, entry: fits ? entry : null };
  }

  private searchScopes(): boolean {
    const { project, mention } = this;
    const chain = chainOf(mention.scope).slice(0, -1);
    if (this.searchTables(mention)) return true;
    for (const scope of chain.slice(mention.use.startsWith('outer') ? 1 : 0)) {
      if (this.consider(scope.variables.get(mention.name))) return true;
      this.runsLater ||= scope.kind === 'function';
      const mask =
        scope.kind === 'data' && this.mayBeMember() ? columnStanding(project, scope, mention.name) : null;
      if (mask !== null) this.masks.push(mask);
      if (mask?.standing === 'column' || (scope.kind === 'function' && this.searchTables(scope))) return true;
    }
    return false;
  }

  /** A call passes over columns, but not over the functions in a list or the methods of a class. */
  private mayBeMember(): boolean {
    const {
      project,
      mention: { use, name, scope },
    } = this;
    return (
      use !== 'call' ||
      project
        .documentsMentioning(name)
        .some(
          (document) =>
            project.sees(scope.document, document) && memberFunctionsIn(document, name).length > 0,
        )
    );
  }

  private searchTables(inner: Mention | Scope): boolean {
    if (this.mention.use !== 'read') return false;
    return enclosuresOf(inner).some((enclosure) => {
      const mask = tableMask(this.project, enclosure, this.mention);
      if (mask !== null) this.masks.push(mask);
      return mask?.standing === 'column';
    });
  }

  private searchFiles(): boolean {
    const { project, mention } = this;
    const { document } = mention.scope;
    return project.globalsSeenFrom(document, mention.name).some((layer) => {
      const own = layer.find(({ scope }) => scope.document === document);
      const isOwn = this.consider(own);
      if (isOwn && mention.use !== 'outer write') return true;
      return layer.filter((variable) => variable !== own && this.consider(variable)).length > 0 || isOwn;
    });
  }

  /** Notes a variable that the lookup comes to, and tells whether it surely ends there. */
  private consider(variable: Variable | undefined): boolean {
    if (variable === undefined || !this.mayBeBound(variable)) return false;
    if (this.mention.use === 'call') {
      const standing = this.standingAsFunction(variable);
      if (standing === 'unknown') this.shadows.push(variable);
      if (standing !== 'function') return false;
    }
    this.variables.push(variable);
    return this.isSurelyBound(variable);
  }

  private mayBeBound({ scope, definitions }: Variable): boolean {
    const { start, scope: from } = this.mention;
    return (
      this.runsLater ||
      scope.document !== from.document ||
      definitions.some(({ visibleFrom }) => visibleFrom <= start)
    );
  }

  private isSurelyBound(variable: Variable): boolean {
    const { project, mention, runsLater } = this;
    const { scope, definitions } = variable;
    if (scope.document !== mention.scope.document) {
      const first = runsLater
        ? undefined
        : project.sourcingsOf(mention.scope.document).find(({ runs }) => runs(scope.document));
      return isUnconditional(variable) && (first === undefined || first.site.node.start < mention.start);
    }
    if (definitions.some((each) => touches(each.covers, mention.start) && this.isForced(each)))
      return !isRemovedBefore(project, variable, mention.start);
    if (functionAround(mention.scope) === functionAround(scope) || !isUnconditional(variable)) return false;
    const boundAt = definitions.find(({ covers }) => covers.end === scope.end)?.statement.start ?? 0;
    return !localCallsAround(project, variable).some((offset) => mention.end < offset && offset < boundAt);
  }

  /** A function of the project may never evaluate the argument that an assignment is written in. */
  private isForced({ mention: written }: Definition): boolean {
    return enclosuresOf(written).every(
      ({ site }) =>
        site.name === null || touches(site.node, this.mention.start) || isPackaged(this.project, site),
    );
  }

  /** A call passes over variables that are no functions, as `c(c, 1)` does. */
  private standingAsFunction(variable: Variable): 'function' | 'other' | 'unknown' {
    const { project, mention } = this;
    const isWrittenAs = (kind: string): boolean =>
      variable.definitions.every(
        (definition) => definition.kind === 'assignment' && definition.value?.kind === kind,
      );
    if (isWrittenAs('function')) return 'function';
    if (isWrittenAs('constant')) return 'other';
    if (!this.hasRival(variable)) return 'function';
    const kind = kindOfVariable(project, variable);
    if (kind !== 'unknown') return kind === 'function' ? kind : 'other';
    if (isGivenData(project, variable)) return 'unknown';
    // Nobody declares a parameter in order never to use it.
    const { start, end } = variable.scope;
    const inside = variable.scope.document.analysis.mentionsNamed
      .get(mention.name)
      ?.filter((other) => start <= other.start && other.end <= end);
    const isOnlyCalled = inside?.every(
      (other) => other.use === 'call' || isWrite(other) || other.use === 'argument name',
    );
    return isParameter(variable) && isOnlyCalled && variable.definitions.length === 1
      ? 'function'
      : 'unknown';
  }

  /** Whether anything further out could take the call. */
  private hasRival({ scope, name }: Variable): boolean {
    const { document } = this.mention.scope;
    const outer = scope.kind === 'global' ? [] : chainOf(scope).slice(1, -1);
    return (
      outer.some(({ variables }) => variables.has(name)) ||
      (scope.kind !== 'global' && this.project.globalsSeenFrom(document, name).flat().length > 0) ||
      Boolean(this.project.entryIn(document, name)?.isFunction)
    );
  }
}

function meaningOfWrite(project: Project, { scope, name }: Mention): Meaning {
  const own = scope.variables.get(name) as Variable;
  const shared = scope.kind === 'global' ? project.globalsSeenFrom(scope.document, name)[0] : [];
  return { ...NOTHING, variables: [own, ...shared.filter((variable) => variable !== own)] };
}

export const meaningOf: (project: Project, mention: Mention) => Meaning = remembered((project, mention) => {
  const { packageName, name, use } = mention;
  if (use === 'write') return meaningOfWrite(project, mention);
  if (use === 'argument name') return { ...NOTHING, variables: parametersNamedBy(project, mention) };
  if (packageName === null) return new Lookup(project, mention).run();
  const variables = project.globalsOfPackage(packageName, name) ?? [];
  return {
    ...NOTHING,
    variables,
    entry: variables.length > 0 ? null : project.library.findIn(packageName, name),
  };
});
