import type { RDocument } from '../analysis/document';
import type { Mention, Variable } from '../analysis/model';
import type { Attachment, Library } from '../packages/library';
import type { LibraryEntry } from '../packages/package';
import type { Graph, Surroundings } from './graph';
import { type Sourcing, sourcingsOf } from './links';
import type { NameIndex } from './name-index';

/** A sourcing with the files that it runs itself. It has none if they cannot be found. */
export interface ResolvedSourcing extends Sourcing {
  readonly targets: readonly RDocument[];
  /** Whether it runs a file, itself or through others. */
  runs(document: RDocument): boolean;
}

/** A function whose answer for each subject holds as long as the project stays as it is. */
export function remembered<Subject, Answer>(
  compute: (project: Project, subject: Subject) => Answer,
): (project: Project, subject: Subject) => Answer {
  const answersIn = new WeakMap<Project, Map<Subject, Answer>>();
  return (project, subject) => {
    let answers = answersIn.get(project);
    if (answers === undefined) answersIn.set(project, (answers = new Map<Subject, Answer>()));
    const known = answers.get(subject);
    if (known !== undefined || answers.has(subject)) return known as Answer;
    const answer = compute(project, subject);
    answers.set(subject, answer);
    return answer;
  };
}

const globalsNamed = remembered((project, name: string) =>
  project.documentsMentioning(name).flatMap(({ analysis }) => analysis.scopes[0].variables.get(name) ?? []),
);

const mentionsNamed = remembered((project, name: string) =>
  project.documentsMentioning(name).flatMap(({ analysis }) => analysis.mentionsNamed.get(name) ?? []),
);

const searchPathIn = remembered(({ library }, { imports, attaches }: Surroundings) => [
  ...imports,
  ...library.searchPath(attaches),
]);

const entriesIn = remembered((project, surroundings: Surroundings) =>
  remembered((_, name: string) => project.library.find(name, searchPathIn(project, surroundings))),
);

/** All the files at one moment. Any change makes another project, and this one is then of no more use. */
export class Project {
  readonly documents: readonly RDocument[];
  private readonly keys: ReadonlyMap<RDocument, string>;
  private readonly ranks: ReadonlyMap<RDocument, number>;
  private readonly sourcings = new Map<RDocument, ResolvedSourcing[]>();

  constructor(
    private readonly byKey: ReadonlyMap<string, RDocument>,
    private readonly names: NameIndex,
    private readonly graph: Graph,
    readonly library: Library,
  ) {
    this.documents = [...byKey.values()];
    this.ranks = new Map(this.documents.map((document, rank) => [document, rank]));
    this.keys = new Map([...byKey].map(([key, document]) => [document, key]));
  }

  documentAt(key: string): RDocument | undefined {
    return this.byKey.get(key);
  }

  /** The top-level variables of this name that a file sees: a list for each environment, its own first. */
  globalsSeenFrom(document: RDocument, name: string): Variable[][] {
    const variables = globalsNamed(this, name);
    if (variables.length === 0) return [];
    return this.surroundingsOf(document).layers.map((layer) =>
      variables.filter(({ scope }) => layer.has(this.keyOf(scope.document))),
    );
  }

  /** Null unless the package is developed here. */
  globalsOfPackage(packageName: string, name: string): Variable[] | null {
    const files = this.graph.filesOfPackage(packageName);
    return files && globalsNamed(this, name).filter(({ scope }) => files.has(this.keyOf(scope.document)));
  }

  filesOfPackage(packageName: string): RDocument[] | null {
    const files = this.graph.filesOfPackage(packageName);
    return files && this.documentsAt(files);
  }

  /** The files whose top-level names a file sees, itself first. */
  seenFrom(document: RDocument): RDocument[] {
    const others = this.surroundingsOf(document).layers.flatMap((layer) => this.documentsAt(layer));
    return [...new Set([document, ...others])];
  }

  sees(viewer: RDocument, document: RDocument): boolean {
    return this.surroundingsOf(viewer).layers.some((layer) => layer.has(this.keyOf(document)));
  }

  /** The files that may run in one program with any of `documents`. */
  around(documents: readonly RDocument[]): RDocument[] {
    const layersOf = (document: RDocument): readonly ReadonlySet<string>[] =>
      this.surroundingsOf(document).layers;
    const seen = [...new Set(documents.flatMap(layersOf))];
    const keys = documents.map((document) => this.keyOf(document));
    const holdsAny = remembered((_, layer: ReadonlySet<string>) => keys.some((key) => layer.has(key)));
    return this.documents.filter(
      (other) =>
        seen.some((layer) => layer.has(this.keyOf(other))) ||
        layersOf(other).some((layer) => holdsAny(this, layer)),
    );
  }

  /** In the order of `documents`. */
  documentsMentioning(name: string): RDocument[] {
    const rankOf = (document: RDocument): number => this.ranks.get(document) ?? 0;
    return [...this.names.mentioning(name)].sort((a, b) => rankOf(a) - rankOf(b));
  }

  mentionsNamed(name: string): readonly Mention[] {
    return mentionsNamed(this, name);
  }

  sourcingsOf(document: RDocument): ResolvedSourcing[] {
    const key = this.keyOf(document);
    const resolve = (sourcing: Sourcing, index: number): ResolvedSourcing => {
      let run: ReadonlySet<string> | undefined;
      const runs = (other: RDocument): boolean =>
        (run ??= this.graph.runBy(key, index)).has(this.keyOf(other));
      return { ...sourcing, targets: this.documentsAt(this.graph.targetsOf(key, index)), runs };
    };
    const found = this.sourcings.get(document) ?? sourcingsOf(document).map(resolve);
    this.sourcings.set(document, found);
    return found;
  }

  /** The packages that a file's program attaches or imports, in the order of lookup. */
  searchPathOf(document: RDocument): readonly Attachment[] {
    return searchPathIn(this, this.surroundingsOf(document));
  }

  /** What a name means in a file, if nothing in the project binds it. */
  entryIn(document: RDocument, name: string): LibraryEntry | null {
    return entriesIn(this, this.surroundingsOf(document))(this, name);
  }

  private keyOf(document: RDocument): string {
    return this.keys.get(document) ?? '';
  }

  private documentsAt(keys: Iterable<string>): RDocument[] {
    return [...keys].flatMap((key) => this.byKey.get(key) ?? []);
  }

  private surroundingsOf(document: RDocument): Surroundings {
    return this.graph.surroundingsOf(this.keyOf(document));
  }
}
