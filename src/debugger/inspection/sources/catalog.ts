import type Crypto from 'node:crypto';
import path from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Position, Source } from '../../../runtime/values';
import type { Client } from '../../link/client';
import type { Launch } from '../../link/messages';
import type { Place } from '../../link/custom';
import { type Coordinates, rangeOf } from './coordinates';
import { fileIdentity, fileStamp, readScript } from './files';

/** Tells the client which file a piece of code is in, and serves its text where no file has it. */
export class SourceCatalog {
  private readonly identities = new Map<string, string>();
  private readonly onDisk = new Map<string, { stamp: string; text: string | null }>();
  private readonly references = new Map<string, number>();
  private readonly reportedChanges = new Set<string>();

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

  /** Looks at the disk, so ask once for each source at a stop. */
  describe(source: Source): DebugProtocol.Source {
    if (source.path === null) return { name: '<text>', sourceReference: this.referenceTo(source.text) };
    const file = this.editorSpelling(source.path);
    const described = { name: path.basename(file), path: this.coordinates.clientPath(file) };
    if (source.isLibrary) {
      const origin = "rscope's library";
      if (!this.launch.justMyCode) return { ...described, origin };
      return { name: described.name, sourceReference: this.referenceTo(source.text), origin };
    }
    if (!this.hasChanged(source, source.path)) return described;
    return {
      ...described,
      sourceReference: this.referenceTo(source.text),
      origin: 'as it was when it was run',
    };
  }

  /** Tells the user, once, that the file no longer holds the code that runs. */
  reportChange(source: Source): void {
    if (source.path === null || source.isLibrary || this.reportedChanges.has(source.path)) return;
    if (!this.hasChanged(source, source.path)) return;
    this.reportedChanges.add(source.path);
    this.client.remark(
      `${path.basename(source.path)} has changed since it was read. The call stack shows the text that is running; restart to run the new one.`,
    );
  }

  /** Undefined unless the position is in a file of the user's. */
  placeOf(position: Position | null): Place | undefined {
    if (position === null || position.source.path === null || position.source.isLibrary) return undefined;
    return { path: this.editorSpelling(position.source.path), ...rangeOf(position) };
  }

  /** Such as `main.R:12`. */
  label({ source, start }: Position): string {
    const name = source.path === null ? '<text>' : path.basename(this.editorSpelling(source.path));
    return `${name}:${source.locate(start).line}`;
  }

  private editorSpelling(file: string): string {
    const identity = this.identityOf(file);
    const { program } = this.launch;
    const known = [...this.client.breakpoints.files.flatMap((entry) => entry.path ?? []), program];
    const exact = known.find((spelling) => this.identityOf(spelling) === identity);
    if (exact !== undefined) return exact;
    // A file beside the program is reached by the same links as the program is.
    const folder = path.dirname(program);
    const relative = path.relative(this.identityOf(folder), identity);
    const beside = path.join(folder, path.resolve(file).slice(-relative.length));
    return this.identityOf(beside) === identity ? beside : path.resolve(file);
  }

  private hasChanged(source: Source, file: string): boolean {
    const stamp = fileStamp(file);
    let seen = this.onDisk.get(file);
    if (seen?.stamp !== stamp) this.onDisk.set(file, (seen = { stamp, text: readScript(file) }));
    // The script may have been read in another encoding, which leaves its ASCII as it is.
    const skeleton = (text: string): string => text.replace(/[^\0-\x7f]+/g, '?');
    return seen.text === null || (seen.text !== source.text && skeleton(seen.text) !== skeleton(source.text));
  }

  /** The number comes from the text alone, so an editor's tab and its breakpoints still hold after a restart. */
  private referenceTo(text: string): number {
    let reference = this.references.get(text);
    if (reference === undefined) {
      // Loaded only now, since it would add to the start-up of every script.
      // eslint-disable-next-line @typescript-eslint/no-require-imports
      const { createHash } = require('node:crypto') as typeof Crypto;
      reference = createHash('sha256').update(text).digest().readUInt32BE() >>> 1 || 1;
      this.references.set(text, reference);
      this.client.post({ type: 'text', reference, text });
    }
    return reference;
  }
}
