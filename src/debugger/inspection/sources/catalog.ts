import path from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { cryptography } from '../../../platform/node-modules';
import { Excerpt, Position, Source } from '../../../runtime/values';
import type { Client } from '../../link/client';
import type { Launch } from '../../link/messages';
import type { Place } from '../../link/custom';
import { type Coordinates, rangeOf } from './coordinates';
import { fileIdentity, fileStamp, readLaunched } from './files';
import { LineMap } from './line-map';

const nameOfText = (source: Source): string => (source instanceof Excerpt ? '<console>' : '<text>');

/** Tells the client which file a piece of code is in, and serves its text where no file has it. */
export class SourceCatalog {
  private readonly identities = new Map<string, string>();
  private readonly onDisk = new Map<string, { stamp: string; text: string | null }>();
  private readonly references = new Map<string, number>();
  private readonly reportedChanges = new Set<string>();
  /** The files that the user has reloaded, by their identities. */
  private readonly reloaded = new Set<string>();
  private readonly currentSources = new Map<string, Source>();

  constructor(
    private readonly client: Client,
    private readonly launch: Launch,
    readonly coordinates: Coordinates,
  ) {}

  identityOf(file: string): string {
    let identity = this.identities.get(file);
    if (identity === undefined) this.identities.set(file, (identity = fileIdentity(file)));
    return identity;
  }

  /** The text that the editor shows of a file, or null if it cannot be read. */
  currentText(file: string): string | null {
    const identity = this.identityOf(file);
    for (const [other, text] of this.client.unsaved) if (this.identityOf(other) === identity) return text;
    return this.savedText(file);
  }

  savedText(file: string): string | null {
    const identity = this.identityOf(file);
    const stamp = fileStamp(file);
    let seen = this.onDisk.get(identity);
    if (seen?.stamp !== stamp)
      this.onDisk.set(identity, (seen = { stamp, text: readLaunched(file, this.launch) }));
    return seen.text;
  }

  noteReload(file: string): void {
    this.reloaded.add(this.identityOf(file));
  }

  /**
   * The same code in the file as it is now, if the file is one that the user edits while it runs and all of `extent`
   * has only moved. Else it is `position` itself.
   */
  current(position: Position, extent = position.statement ?? position): Position {
    const { source } = position;
    if (source.path === null || source.isLibrary || !this.isEditedLive(source, source.path)) return position;
    const text = this.currentText(source.path);
    if (text === null || text === source.fileText) return position;
    const map = LineMap.between(source.fileText, text);
    const shift = map.shiftOf(extent);
    if (shift === null) return position;
    let now = this.currentSources.get(source.path);
    if (now?.text !== text) this.currentSources.set(source.path, (now = new Source(text, source.path)));
    return new Position(now, position.start + shift, position.end + shift);
  }

  /** Looks at the disk, so ask once for each source at a stop. */
  describe(source: Source): DebugProtocol.Source {
    if (source.path === null) return { name: nameOfText(source), sourceReference: this.referenceTo(source) };
    const file = this.editorSpelling(source.path);
    const described = { name: path.basename(file), path: this.coordinates.clientPath(file) };
    if (source.isLibrary) {
      const origin = "rscope's library";
      if (!this.launch.justMyCode) return { ...described, origin };
      return { name: described.name, sourceReference: this.referenceTo(source), origin };
    }
    if (!this.hasChanged(source, source.path)) return described;
    return {
      ...described,
      sourceReference: this.referenceTo(source),
      origin: 'as it was when it was run',
    };
  }

  /** Tells the user, once, that the file no longer holds the code that runs. */
  reportChange(source: Source): void {
    if (source.path === null || source.isLibrary || this.reportedChanges.has(source.path)) return;
    if (this.isEditedLive(source, source.path) || !this.hasChanged(source, source.path)) return;
    this.reportedChanges.add(source.path);
    this.client.remark(
      `${path.basename(source.path)} has changed since it was read. The call stack shows the text that is running; reload the file or restart to run the new one.`,
    );
  }

  /** Lets the breakpoints that are pending in `file` be verified. */
  reportLoad(file: string, source: Source): void {
    this.client.post({ type: 'loaded', path: file, text: source.fileText });
  }

  /** Undefined unless the position is in a file of the user's. */
  placeOf(position: Position | null): Place | undefined {
    if (position === null || position.source.path === null || position.source.isLibrary) return undefined;
    return { path: this.editorSpelling(position.source.path), ...rangeOf(this.current(position)) };
  }

  /** Such as `main.R:12`. */
  label(position: Position): string {
    const { source, start } = this.current(position);
    const name = source.path === null ? nameOfText(source) : path.basename(this.editorSpelling(source.path));
    return `${name}:${source.locate(start).line}`;
  }

  private editorSpelling(file: string): string {
    const identity = this.identityOf(file);
    const { program, cwd } = this.launch;
    const known = [...this.client.breakpoints.files.map((entry) => entry.path), program].flatMap(
      (name) => name ?? [],
    );
    const exact = known.find((spelling) => this.identityOf(spelling) === identity);
    if (exact !== undefined) return exact;
    // A file beside the program is reached by the same links as the program is.
    const folder = program === null ? cwd : path.dirname(program);
    const relative = path.relative(this.identityOf(folder), identity);
    const beside = path.join(folder, path.resolve(file).slice(-relative.length));
    return this.identityOf(beside) === identity ? beside : path.resolve(file);
  }

  private isEditedLive(source: Source, file: string): boolean {
    return this.launch.interactive || source instanceof Excerpt || this.reloaded.has(this.identityOf(file));
  }

  private hasChanged({ fileText }: Source, file: string): boolean {
    const current = this.currentText(file);
    // The script may have been read in another encoding, which leaves its ASCII as it is.
    const skeleton = (text: string): string => text.replace(/[^\0-\x7f]+/g, '?');
    return current === null || (current !== fileText && skeleton(current) !== skeleton(fileText));
  }

  /** The number comes from the text alone, so an editor's tab and its breakpoints still hold after a restart. */
  private referenceTo({ fileText: text, path }: Source): number {
    let reference = this.references.get(text);
    if (reference === undefined) {
      reference = cryptography().createHash('sha256').update(text).digest().readUInt32BE() >>> 1 || 1;
      this.references.set(text, reference);
      this.client.post({ type: 'text', reference, source: { text, path } });
    }
    return reference;
  }
}
