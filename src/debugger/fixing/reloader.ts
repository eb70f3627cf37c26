import { closureFor } from '../../runtime/eval/control/function-literal';
import type { Interpreter } from '../../runtime/eval/core/interpreter';
import { type Jump, Return, Withdrawal } from '../../runtime/eval/core/jumps';
import { revised } from '../../runtime/eval/top-level/prompt';
import { copyOf } from '../../runtime/eval/core/copies';
import type { Restore } from '../../runtime/eval/core/snapshot';
import type { Bookmark } from '../../runtime/eval/top-level/script';
import { type Call, type Environment, NULL, type Position, type RValue, Source } from '../../runtime/values';
import type { SourceCatalog } from '../inspection/sources/catalog';
import { statementsOf } from '../inspection/sources/statements';
import type { Level } from '../inspection/stack/level';
import { fixFunctionsIn, sparingFrames } from './closures';
import { addedFunctions, codeKey, definitionIn, statementsAsWritten } from './code';
import { type Fix, functionsAddedTo } from './revisions';
import { moveBookmark, statementsAfter } from './sequels';

export interface ReloadReport {
  /** The functions that have a new body, and those that are new, by name. */
  readonly changed: readonly string[];
  readonly added: readonly string[];
  /** The calls that go on in old code. */
  readonly outdated: readonly Call[];
  /** Whether the top level of the file is running, and goes on in the new text. */
  readonly hasSequel: boolean;
  /** To be thrown, if the statement at which the program is stopped is no longer the one to run. */
  readonly withdrawal: Jump | null;
}

/** Edit and continue: takes the new text of a file into one run. */
export class Reloader {
  /** Each text of a file that has run, with the environment of its top level. */
  private readonly homes = new Map<Source, Environment>();
  /** For each file that is being sourced and has been given a sequel. */
  private readonly bookmarks = new WeakMap<Source, Bookmark>();
  /** By file, the texts that have been run since it was last reloaded. */
  private readonly texts = new Map<string, Set<string>>();
  program: Bookmark | null = null;

  constructor(
    private readonly r: Interpreter,
    private readonly sources: Pick<SourceCatalog, 'identityOf'>,
  ) {}

  /** Whether a file that is being sourced has yet to go on in its new text. */
  get hasSequelToCome(): boolean {
    return [...this.homes.keys()].some(({ sequel }) => sequel !== null);
  }

  /** Gives a way back to now, but for the place in the program. */
  save(): Restore {
    const copies = [this.homes, this.texts, ...this.texts.values()].map(copyOf);
    return () => copies.forEach((copy) => copy.restore());
  }

  /** For each stop point heard. The first of a source is at its top level. */
  notePoint({ source }: Position, env: Environment): void {
    if (source.path === null || source.isLibrary || this.homes.has(source)) return;
    this.homes.set(source, env);
    const file = this.sources.identityOf(source.path);
    this.texts.set(file, (this.texts.get(file) ?? new Set<string>()).add(source.fileText));
  }

  /** Whether the run has taken in other code from a file than it now has. */
  isOutdated({ path, text }: Fix): boolean {
    const keyOf = (each: string): string | undefined =>
      statementsAsWritten(new Source(each, path))
        ?.map(({ expr }) => codeKey(expr))
        .join('\n');
    const key = keyOf(text);
    return [...(this.texts.get(this.sources.identityOf(path)) ?? [])].some((taken) => keyOf(taken) !== key);
  }

  /** `at` is the statement that the program is stopped before, if any. */
  reload(fix: Fix, top: Level, at: Position | null): ReloadReport {
    const { r } = this;
    r.realm.beginEra();
    const versions = [...this.homes].filter(([source]) => this.isOf(fix, source));
    const home = versions.at(-1)?.[1] ?? r.globalEnv;
    const whole = this.open(fix, home);
    whole.omitted.clear();
    const code = statementsOf(whole).map(({ expr }) => expr);
    const changed = new Set<string>();
    const outdated = sparingFrames(r, () => {
      for (const [source] of versions)
        for (const { label } of fixFunctionsIn(r, source, code, whole.text))
          changed.add(label.split(' ').at(-1) ?? '');
    });
    const added = this.defineAdded(new Map(versions), code, whole.text);
    const moves = [
      this.moveProgram(fix, top, at),
      ...[...top.downwards()].map((level) => this.giveSequel(fix, level, level === top ? at : null)),
    ];
    this.texts.set(this.sources.identityOf(fix.path), new Set([whole.text]));
    return {
      changed: [...changed].filter((name) => name !== ''),
      added,
      outdated,
      hasSequel: moves.some((move) => move !== undefined),
      withdrawal: moves.find(Boolean) ?? null,
    };
  }

  private isOf(fix: Fix, { path }: Source): boolean {
    return path !== null && this.sources.identityOf(path) === this.sources.identityOf(fix.path);
  }

  /** A source is parsed for one use alone. A fix that has since been overtaken by one of the past is read as that. */
  private open({ path, text }: Fix, home: Environment): Source {
    const source = revised(this.r, new Source(text, path));
    this.homes.set(source, home);
    return source;
  }

  /** The fixed code may call them, and their definitions may stand in the part of the file that has been passed. */
  private defineAdded(
    versions: ReadonlyMap<Source, Environment>,
    code: readonly RValue[],
    text: string,
  ): string[] {
    const homes = new Map<string, Environment>();
    const compared = new Set<string>();
    for (const [source, home] of versions) {
      const added = compared.has(source.fileText) ? [] : addedFunctions(source, text);
      compared.add(source.fileText);
      for (const name of [...added, ...functionsAddedTo(source)]) homes.set(name, home);
    }
    return code.flatMap((expr) => {
      const { name, literal } = definitionIn(expr) ?? {};
      const home = name === undefined ? undefined : homes.get(name);
      if (
        name === undefined ||
        literal === undefined ||
        home === undefined ||
        home.binding(name) !== undefined
      )
        return [];
      home.defineDespiteLocks(name, closureFor(this.r, literal, home));
      return name;
    });
  }

  /** Undefined if the file is not running, and else the jump that withdraws a statement, if one is needed. */
  private moveProgram(fix: Fix, top: Level, at: Position | null): Jump | null | undefined {
    const { program, r } = this;
    if (program === null || !this.isOf(fix, program.source)) return undefined;
    const isWithdrawn = moveBookmark(program, this.open(fix, r.globalEnv), top.kind === 'top' ? at : null);
    return isWithdrawn ? new Withdrawal() : null;
  }

  /** The same for a level at which `source()` evaluates a statement. */
  private giveSequel(
    fix: Fix,
    { position, ownFrame, host }: Level,
    at: Position | null,
  ): Jump | null | undefined {
    if (position === null || ownFrame?.args !== null || host !== null) return undefined;
    const { source } = position;
    if (!source.takesSequel || !this.isOf(fix, source)) return undefined;
    const statement = statementsAsWritten(source)?.find((each) => each.position.end >= position.end);
    if (statement === undefined) return undefined;
    const bookmark = this.bookmarks.get(source) ?? { source, offset: statement.position.end };
    this.bookmarks.set(source, bookmark);
    const isWithdrawn = moveBookmark(bookmark, this.open(fix, ownFrame.env), at);
    bookmark.source.takesSequel = true;
    source.sequel = statementsAfter(bookmark);
    return isWithdrawn ? new Return(ownFrame.env, NULL) : null;
  }
}
