// The classes that a session knows, and how they extend one another.
import { asDoubles } from '../../../coercion';
import type { AnnouncesChanges, Interpreter } from '../../../eval/native';
import { classOf, namesOf, NULL, type RValue, string } from '../../../values';

export interface ClassInfo {
  /** The class of each slot, inherited ones too. */
  readonly slots: ReadonlyMap<string, string>;
  /** The R list that describes the class to the package's R code. */
  readonly description: RValue;
  readonly validity: RValue;
}

/** A class and all that it extends, nearest first, with their distances. */
export type Lineage = ReadonlyMap<string, number>;

const VECTORS = ['logical', 'numeric', 'character', 'complex', 'raw', 'list', 'expression'];

const S3_CLASSES = ['Date', 'POSIXt', 'difftime', 'formula', 'table', 'lm', 'anova', 'density', 'logLik'];

const BUILT_IN_PARENTS: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(VECTORS.map((name) => [name, ['vector']])),
  integer: ['double', 'numeric', 'vector', 'data.frameRowLabels'],
  character: ['vector', 'data.frameRowLabels', 'SuperClassMethod'],
  double: ['numeric'],
  matrix: ['array'],
  array: ['structure'],
  ts: ['structure', 'oldClass'],
  structure: ['vector'],
  function: ['OptionalFunction', 'PossibleMethod'],
  NULL: ['OptionalFunction', 'optionalMethod'],
  name: ['language', 'refObject'],
  call: ['language'],
  ...Object.fromEntries(['{', 'if', '<-', 'for', 'while', '('].map((name) => [name, ['language']])),
  environment: ['refObject'],
  factor: ['integer', 'oldClass'],
  ordered: ['factor'],
  'data.frame': ['list', 'oldClass'],
  POSIXct: ['POSIXt'],
  POSIXlt: ['POSIXt'],
  ...Object.fromEntries(S3_CLASSES.map((name) => [name, ['oldClass']])),
  ...Object.fromEntries(['mlm', 'glm', 'aov'].map((name) => [name, ['lm']])),
  standardGeneric: ['genericFunction'],
  genericFunction: ['function', 'OptionalFunction', 'PossibleMethod', 'optionalMethod'],
  nonstandardGenericFunction: ['genericFunction'],
  MethodDefinition: ['function'],
  listOfMethods: ['list'],
  functionWithTrace: ['function', 'traceable'],
  classGeneratorFunction: ['function'],
  refObjectGenerator: ['classGeneratorFunction'],
  refClass: ['refObject'],
  refClassRepresentation: ['classRepresentation'],
  envRefClass: ['.environment', 'refClass'],
  '.environment': ['environment'],
};

/** The built-in classes that extend no other. */
const ROOTS: ReadonlySet<string> = new Set(['ANY', 'missing', ...Object.values(BUILT_IN_PARENTS).flat()]);

export class ClassTable implements AnnouncesChanges {
  readonly announcesChanges = true;
  readonly classes = new Map<string, ClassInfo>();
  readonly parents = new Map(Object.entries(BUILT_IN_PARENTS));
  /** Changes whenever what was worked out from the table goes stale. */
  version = 0;
  private readonly lineages = new Map<string, Lineage>();
  /** What the companion has said of classes that are not defined here. Null if it has none such either. */
  private readonly foreign = new Map<string, Lineage | null>();

  constructor(private readonly r: Interpreter) {}

  /** `info` is null to remove the class. */
  define(name: string, info: ClassInfo | null): void {
    this.willChange();
    if (info === null) this.classes.delete(name);
    else this.classes.set(name, info);
  }

  setParents(name: string, parents: readonly string[]): void {
    this.willChange();
    this.parents.set(name, parents);
  }

  /** Whether the class is one that only the companion knows. */
  isForeign(name: string): boolean {
    return this.foreignLineage(name) !== null;
  }

  /** Whether it is an S4 instance of such a class, or one of R's own definitions, which ours only resemble. */
  isForeignObject(x: RValue): boolean {
    if (!x.isS4 || x.classes === null) return false;
    const isDefinition = x.attr('versionKey') !== undefined || this.r.companion.isForeign(x);
    return (isDefinition && this.r.companion.isRunning) || this.isForeign(x.classes[0]);
  }

  forgetForeign(): void {
    this.foreign.clear();
    this.lineages.clear();
  }

  lineage(name: string): Lineage {
    const known = this.lineages.get(name) ?? this.foreignLineage(name) ?? undefined;
    if (known !== undefined) return known;
    const distances = new Map([[name, 0]]);
    // Iteration takes in the entries that it adds, which makes this a breadth-first search.
    for (const [current, distance] of distances) {
      for (const parent of this.parents.get(current) ?? []) {
        if (!distances.has(parent)) distances.set(parent, distance + 1);
      }
    }
    this.lineages.set(name, distances);
    return distances;
  }

  /** Takes in every S3 class of a value, and the type of a matrix's elements. */
  lineageOf(x: RValue): Lineage {
    const classes = dispatchNames(x);
    if (classes.length === 1) return this.lineage(classes[0]);
    const merged = new Map<string, number>();
    classes.forEach((name, offset) => {
      for (const [parent, distance] of this.lineage(name)) {
        merged.set(parent, Math.min(merged.get(parent) ?? Infinity, distance + offset));
      }
    });
    return new Map([...merged].sort((a, b) => a[1] - b[1]));
  }

  is(x: RValue, name: string): boolean {
    return name === 'ANY' || classOf(x).some((own) => this.lineage(own).has(name));
  }

  private foreignLineage(name: string): Lineage | null {
    const { companion } = this.r;
    if (!companion.isRunning || this.classes.has(name) || this.parents.has(name) || ROOTS.has(name))
      return null;
    let lineage = this.foreign.get(name);
    if (lineage === undefined) {
      const answer = companion.request('classLineage', string(name));
      const distances = asDoubles(answer).data;
      lineage =
        answer === NULL ? null : new Map(namesOf(answer)?.map((parent, i) => [parent ?? '', distances[i]]));
      this.foreign.set(name, lineage);
    }
    return lineage;
  }

  private willChange(): void {
    this.r.noteEffect('change the definition of a class');
    this.lineages.clear();
    this.version++;
  }
}

/** The classes by which a value selects methods. */
export function dispatchNames(x: RValue): readonly string[] {
  if (x.classes !== null || x.attr('dim') === undefined) return classOf(x);
  return [...classOf(x), x.type === 'double' ? 'numeric' : x.type];
}
