import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Coordinates } from '../inspection/sources/coordinates';
import { readLaunched } from '../inspection/sources/files';
import type { Launch, SourceText } from '../link/messages';

/** The text that each of the protocol's sources stands for, known without asking a busy engine. */
export class Texts {
  launch: Pick<Launch, 'program' | 'encoding'> | null = null;
  /** Those that the editor has not saved, by path. */
  readonly unsaved = new Map<string, string>();
  /** Those that no file holds, by their `sourceReference`. */
  readonly referenced = new Map<number, SourceText>();

  constructor(private readonly coordinates: Coordinates) {}

  /** The file that a source is. A reference outranks a path, since the file may no longer hold that text. */
  fileOf({ path, sourceReference }: Dap.Source): string | null {
    return sourceReference || path === undefined ? null : this.coordinates.ownPath(path);
  }

  /** Null for a file that cannot be read, or an unknown reference. */
  read(source: Dap.Source): SourceText | null {
    const path = this.fileOf(source);
    if (path === null) return this.referenced.get(source.sourceReference ?? 0) ?? null;
    const text = this.unsaved.get(path) ?? readLaunched(path, this.launch);
    return text === null ? null : { text, path };
  }
}
