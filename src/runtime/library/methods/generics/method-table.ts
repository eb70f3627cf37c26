// The methods of each generic, and the choice among them. No environment holds any of this, so
// calling a generic changes nothing that the side-effect guard would refuse.
import type { AnnouncesChanges, Interpreter } from '../../../eval/native';
import type { Environment, RFunction, RValue } from '../../../values';
import { ClassTable, type Lineage } from '../classes/class-table';
import { accessMember } from '../reference-classes/members';
import { dispatchInCompanion, dispatchPrimitive } from './dispatch';
import { builtInFormals, withGroups } from './groups';

export interface Method {
  readonly fn: RFunction;
  /** A class for each argument of the signature. Those left out are ANY. */
  readonly signature: readonly string[];
  /** The `where` of its definition. */
  readonly home: Environment;
}

/** Further than any class that an argument really extends. */
const ANY_DISTANCE = 1000;

/** For the classes of a call's arguments: the methods that apply, best first. */
type Choices = ReadonlyMap<string, readonly Method[]>;

const NO_CHOICES: Choices = new Map();

export class Generic implements AnnouncesChanges {
  readonly announcesChanges = true;
  readonly methods = new Map<string, Method>();
  /** Those whose methods it takes: itself and its groups. */
  sources: readonly Generic[] = [];
  /** How many arguments its methods tell apart. */
  width = 0;
  version = -1;

  constructor(
    readonly name: string,
    readonly formals: readonly string[],
    readonly signature: readonly string[] = formals.filter((formal) => formal !== '...'),
  ) {}
}

export class MethodTable {
  readonly generics = new Map<string, Generic>();
  readonly classes: ClassTable;
  private changes = 0;
  /** `showMethods()` lists them, so they are state and no mere cache. */
  private readonly choices = new Map<Generic, Choices>();
  private versionOfChoices = -1;

  constructor(private readonly r: Interpreter) {
    this.classes = r.state.part(ClassTable);
  }

  /** Changes with any class, generic or method. */
  get version(): number {
    return this.changes + this.classes.version;
  }

  /** Makes primitives and S3 dispatch heed S4. Until then it costs them nothing. */
  activate(): void {
    this.r.state.s4 ??= {
      classesOf: (value): string[] => [...this.classes.lineageOf(value).keys()],
      dispatch: (name, args, call, env): RValue | undefined =>
        dispatchInCompanion(this.r, name, args, call, env) ??
        dispatchPrimitive(this.r, this.generic(name), args, call, env) ??
        accessMember(this.r, name, args, call),
    };
  }

  /** Call it before changing a generic or its methods. */
  willChange(): void {
    this.r.noteEffect('change the methods of a generic function');
    this.activate();
    this.changes++;
  }

  /** The generic of this name, with nothing stale in its cache. */
  generic(name: string): Generic {
    const generic = this.entry(name);
    const { version } = this;
    if (generic.version === version) return generic;
    generic.version = version;
    generic.sources = withGroups(name).map((each) => this.entry(each));
    const widths = generic.sources.flatMap(({ methods }) =>
      [...methods.values()].map((m) => m.signature.length),
    );
    generic.width = Math.max(0, ...widths);
    return generic;
  }

  choicesOf(generic: Generic): Choices {
    if (this.versionOfChoices !== this.version) this.choices.clear();
    this.versionOfChoices = this.version;
    return this.choices.get(generic) ?? NO_CHOICES;
  }

  noteChoice(generic: Generic, classes: string, ranked: readonly Method[]): void {
    this.choices.set(generic, Object.freeze(new Map(this.choicesOf(generic)).set(classes, ranked)));
  }

  private entry(name: string): Generic {
    let generic = this.generics.get(name);
    if (generic === undefined) this.generics.set(name, (generic = new Generic(name, builtInFormals(name))));
    return generic;
  }
}

function distancesTo({ signature }: Method, lineages: readonly Lineage[]): number[] {
  return Array.from({ length: Math.max(signature.length, lineages.length) }, (_, i) => {
    const wanted = signature[i] ?? 'ANY';
    return wanted === 'ANY' ? ANY_DISTANCE : (lineages[i]?.get(wanted) ?? Infinity);
  });
}

/** The methods that apply, nearest first. A tie goes to the one that is nearer in an earlier argument. */
export function rankMethods(generic: Generic, lineages: readonly Lineage[]): Method[] {
  const candidates = generic.sources.flatMap(({ methods }) =>
    [...methods.values()].map((method) => {
      const distances = distancesTo(method, lineages);
      const places = lineages.map((lineage, i) =>
        [...lineage.keys(), 'ANY'].indexOf(method.signature[i] ?? 'ANY'),
      );
      return { method, places, total: distances.reduce((sum, distance) => sum + distance, 0) };
    }),
  );
  return candidates
    .filter(({ total }) => total < Infinity)
    .sort((a, b) => a.total - b.total || (a.places.map((place, i) => place - b.places[i]).find(Boolean) ?? 0))
    .map(({ method }) => method);
}

/** The methods that are as near as the best one over all, and nearer in some argument. */
export function rivalsOfBest([best, ...others]: readonly Method[], lineages: readonly Lineage[]): Method[] {
  if (others.length === 0) return [];
  const own = distancesTo(best, lineages);
  return others.filter((other) => {
    const excess = distancesTo(other, lineages).map((distance, i) => distance - own[i]);
    return excess.some((each) => each < 0) && excess.reduce((sum, each) => sum + each) === 0;
  });
}
